import { withCure } from "./cures.js";
import { isAnyOf } from "../db/row-sets.js";
import type { PendingRecord, FieldOf, GuardedTable, Write } from "./record-kind.js";

/** Refuses each record whose `field` refers to a record that doesn't exist. */
export async function checkReferences<Row, Target>(
  write: Write,
  batch: PendingRecord<Row, unknown>[],
  field: FieldOf<Row>,
  { table, noun }: Pick<GuardedTable<Target>, "table" | "noun">,
): Promise<void> {
  const referring = batch.filter((pending) => pending.row[field] !== null);
  if (referring.length === 0) return;
  const ids = referring.map((pending) => pending.row[field] as number);
  const rows = await write.tx.select({ id: table.id }).from(table).where(isAnyOf(table.id, ids));
  const found = new Set(rows.map((row) => row.id));
  for (const pending of referring) {
    if (!found.has(pending.row[field]))
      pending.refuse("NOT_FOUND", field, withCure("", "chooseAgain", `No ${noun} has the id in ${field}.`));
  }
}
