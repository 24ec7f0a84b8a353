// Read from PostgreSQL's own catalogue, so that a backup takes in every table without being told of it.
import { sql } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";

export interface TableLayout {
  name: string;
  columns: { name: string; type: string }[];
}

export async function loadTableLayouts(db: Db): Promise<TableLayout[]> {
  const tables = await db.execute<{ name: string; columns: string }>(sql`
    select relname as name,
      json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) order by attnum)::text as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where relnamespace = current_schema()::regnamespace and relkind = 'r'
      and attnum > 0 and not attisdropped and attgenerated = ''
      and not exists (select from pg_depend where objid = pg_class.oid and deptype = 'e')
    group by relname order by relname`);
  return tables.map(({ name, columns }) => ({ name, columns: JSON.parse(columns) as TableLayout["columns"] }));
}

export async function loadSequenceValues(db: Db): Promise<Record<string, string>> {
  const sequences = await db.execute<{ name: string; value: string }>(sql`
    select sequencename as name, last_value::text as value
    from pg_sequences where schemaname = current_schema() and last_value is not null`);
  return Object.fromEntries(sequences.map(({ name, value }) => [name, value]));
}

export function loadForeignKeys(db: Db) {
  return db.execute<{ table: string; target: string; name: string; definition: string }>(sql`
    select relname as table, confrelid::regclass::text as target, conname as name, pg_get_constraintdef(pg_constraint.oid) as definition
    from pg_constraint join pg_class on pg_class.oid = conrelid
    where contype = 'f' and connamespace = current_schema()::regnamespace`);
}
