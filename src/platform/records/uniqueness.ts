import type { Db } from "../db/database.js";
import { columnOf, matchesAnyRow } from "../db/row-sets.js";
import type { PendingRecord, RecordKind, StoredRecord } from "./record-kind.js";

/** Refuses each draft that would share a unique value with a stored record, or with an earlier draft. */
export async function refuseDuplicates<Row extends StoredRecord>(
  db: Db,
  kind: RecordKind<Row>,
  batch: PendingRecord<Row, unknown>[],
) {
  for (const unique of kind.unique ?? []) {
    const { fields } = unique;
    const claims = batch.filter(
      (pending) =>
        pending.errors.length === 0 &&
        fields.some((field) => pending.changes(field)) &&
        fields.every((field) => pending.row[field] !== null),
    );
    if (claims.length === 0) continue;

    const keyOf = (row: object) => fields.map((field) => (row as Row)[field]).join("\0");
    const claimedRows = claims.map((pending) => pending.row);
    const holders = await db
      .select(Object.fromEntries(fields.map((field) => [field, columnOf(kind.table, field)])))
      .from(kind.table)
      .where(matchesAnyRow(kind.table, fields, claimedRows));
    const taken = new Set(holders.map(keyOf));
    for (const pending of claims) {
      const key = keyOf(pending.row);
      if (taken.has(key)) pending.refuse("TAKEN", fields.at(-1) ?? "id", unique.message(pending.row));
      taken.add(key);
    }
  }
}
