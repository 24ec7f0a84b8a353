// Each table's own index finds equal values. A range needs them in order, so a searchable number or date gets its own.
import { sql, type SQL } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { FieldDefinition } from "./custom-field.js";
import { loadDefinitions } from "./custom-fields.js";
import { tables } from "./stored-values.js";

const PREFIX = "custom_range_";

/**
 * The key as an SQL literal. An index can have no parameter, and a statement uses it only if it has the same
 * expression.
 */
export const keyLiteral = (key: string): SQL => sql.raw(`'${key.replaceAll("'", "''")}'`);

export function hasRanges({ valueType }: FieldDefinition): boolean {
  return valueType === "number" || valueType === "date";
}

const nameOf = ({ id }: FieldDefinition) => PREFIX + id;

async function differences(db: Db) {
  const wanted = (await loadDefinitions(db)).filter((field) => field.searchable && hasRanges(field));
  const rows = await db.execute<{ name: string }>(sql`
    select indexname as name from pg_indexes where schemaname = current_schema() and starts_with(indexname, ${PREFIX})`);
  const present = rows.map(({ name }) => name);
  return {
    missing: wanted.filter((field) => !present.includes(nameOf(field))),
    spare: present.filter((name) => !wanted.some((field) => nameOf(field) === name)),
  };
}

/** Makes the indexes follow the definitions. Call it under the catalogue's and the customers' locks. */
export async function matchRangeIndexes(tx: Db): Promise<void> {
  const { missing, spare } = await differences(tx);
  for (const name of spare) await tx.execute(sql`drop index ${sql.identifier(name)}`);
  for (const field of missing) {
    const table = tables[field.recordKind];
    await tx.execute(
      sql`create index ${sql.identifier(nameOf(field))} on ${table} ((custom -> ${keyLiteral(field.key)}))`,
    );
    await tx.execute(sql`analyze ${table}`);
  }
}

export async function dropRangeIndex(tx: Db, field: FieldDefinition): Promise<void> {
  await tx.execute(sql`drop index if exists ${sql.identifier(nameOf(field))}`);
}

/** A restored backup has the definitions, but not their indexes. */
export async function addMissingRangeIndexes({ db, transactions }: RecordStore): Promise<void> {
  if ((await differences(db)).missing.length > 0) await transactions.run(["catalogue", "customers"], matchRangeIndexes);
}
