import type { Query } from "../../delivery/offers/site-query.js";

/** The text fields of a parsed query or form. Of several with one name the last counts. */
export function fieldsOf(parsed: unknown): Query {
  const fields: Query = {};
  for (const [name, value] of Object.entries((parsed ?? {}) as Record<string, string | string[]>))
    fields[name] = Array.isArray(value) ? (value.at(-1) ?? "") : value;
  return fields;
}
