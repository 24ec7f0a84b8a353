import { isAnyOf } from "../db/row-sets.js";
import type { Draft, FieldOf, GuardedTable, Write } from "./record-kind.js";

/** Refuses each draft whose `field` refers to a record that doesn't exist. */
export async function checkReferences<Row, Target>(
  write: Write,
  drafts: Draft<Row, unknown>[],
  field: FieldOf<Row>,
  { table, noun }: Pick<GuardedTable<Target>, "table" | "noun">,
): Promise<void> {
  const referring = drafts.filter((draft) => draft.row[field] !== null);
  if (referring.length === 0) return;
  const ids = referring.map((draft) => draft.row[field] as number);
  const rows = await write.tx.select({ id: table.id }).from(table).where(isAnyOf(table.id, ids));
  const found = new Set(rows.map((row) => row.id));
  for (const draft of referring) {
    if (!found.has(draft.row[field])) draft.refuse("NOT_FOUND", field, `No ${noun} has the id in ${field}.`);
  }
}
