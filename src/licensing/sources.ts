// A source is where customers and purchases come from. An external id means something only within its source.
import { DEFAULT_SOURCE } from "../platform/db/tables/access.js";
import { requiredText } from "../platform/records/field-schemas.js";

export { DEFAULT_SOURCE };
export const ARS_SOURCE = "ars";

export const source = requiredText(110)
  .toLowerCase()
  .regex(/^[a-z0-9][a-z0-9.-]*$/, "may hold only a-z, 0-9, . and -");

export const sourceId = requiredText(366).regex(
  /^[a-z0-9][a-z0-9.-]*:\S/,
  "must be a source, a colon and an id, such as ars:42",
);

export interface HasIds {
  externalId: string | null;
  sourceIds: string[];
}

export const toSourceId = (source: string, id: string | number) => `${source}:${id}`;

/** WooCommerce and Joomla give every guest the id 0, so it names nobody. */
export const GUEST_ID = "0";

/** Every id of a customer, as `source:id`. */
export function allIdsOf({ externalId, sourceIds }: HasIds): string[] {
  return externalId === null ? sourceIds : [toSourceId(DEFAULT_SOURCE, externalId), ...sourceIds];
}

/** A customer has several in one source only after a merge. */
export function idsIn(customer: HasIds, source: string): string[] {
  const prefix = toSourceId(source, "");
  return allIdsOf(customer).flatMap((id) => (id.startsWith(prefix) ? id.slice(prefix.length) : []));
}

/** The input that gives a customer, or a new one, this id beside those that they have. */
export function withId(customer: HasIds | null, source: string, id: string): Partial<HasIds> {
  if (customer && idsIn(customer, source).includes(id)) return {};
  if (source === DEFAULT_SOURCE && !customer?.externalId) return { externalId: id };
  return { sourceIds: [...(customer?.sourceIds ?? []), toSourceId(source, id)] };
}
