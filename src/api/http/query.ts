import type { Query } from "../../delivery/offers/site-query.js";

/** The text fields of a parsed query or form. Of several with one name the last counts. */
export function fieldsOf(parsed: unknown): Query {
  const fields: Query = {};
  const given = (parsed ?? {}) as Record<string, string | string[]>;
  // Every download comes here, and Object.entries is several times slower on such an object.
  for (const name in given) {
    const value = given[name];
    fields[name] = (Array.isArray(value) ? value.at(-1) : value) ?? "";
  }
  return fields;
}
