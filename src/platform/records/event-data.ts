import { mapValues } from "es-toolkit";
import type { Db } from "../db/database.js";
import { isAnyOf } from "../db/row-sets.js";
import { customers } from "../db/tables/access.js";
import type { RecordEvent } from "./events.js";

export const customerIdOf = ({ payload }: RecordEvent) => ("customerId" in payload ? payload.customerId : null);

/**
 * Each event's data as webhooks and plugins get it: with the API's ids, and its customer's address and name. An event
 * whose customer is gone has none.
 */
export async function loadEventData(
  db: Db,
  events: RecordEvent[],
  isImport: boolean,
): Promise<Map<RecordEvent, object>> {
  const { id, email, name } = customers;
  const ids = events.flatMap((event) => customerIdOf(event) ?? []);
  const found = ids.length > 0 ? await db.select({ id, email, name }).from(customers).where(isAnyOf(id, ids)) : [];
  const people = new Map(found.map(({ id, ...person }) => [id, person]));
  const data = new Map<RecordEvent, object>();
  for (const event of events) {
    const customerId = customerIdOf(event);
    const person = customerId === null ? {} : people.get(customerId);
    if (!person) continue;
    const fields = mapValues({ ...event.payload }, (value: unknown, field: string) =>
      field.endsWith("Id") && typeof value === "number" ? String(value) : value,
    );
    data.set(event, { ...fields, ...person, ...(isImport && { imported: true }) });
  }
  return data;
}
