// The migrations say which tables are Slipway's, and PostgreSQL's catalogue says what is in them. So a backup takes in
// a new table without being told of it, and leaves another program's tables alone.
import { sql, type SQL } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { loadOwnNames } from "../../platform/db/migrate.js";

export interface TableLayout {
  name: string;
  columns: { name: string; type: string }[];
}

/** A condition on a row of `pg_class`. */
async function loadIsOwn(db: Db): Promise<SQL> {
  const names = JSON.stringify(await loadOwnNames(db));
  return sql`relnamespace = (select oid from pg_namespace where nspname = current_schema())
    and ${names}::jsonb ? relname`;
}

export async function loadTableLayouts(db: Db): Promise<TableLayout[]> {
  const tables = await db.execute<{ name: string; columns: string }>(sql`
    select relname as name,
      json_agg(json_build_object('name', attname, 'type', format_type(atttypid, atttypmod)) order by attnum)::text as columns
    from pg_class join pg_attribute on attrelid = pg_class.oid
    where ${await loadIsOwn(db)} and relkind = 'r'
      and attnum > 0 and not attisdropped and attgenerated = ''
    group by relname order by relname`);
  return tables.map(({ name, columns }) => ({ name, columns: JSON.parse(columns) as TableLayout["columns"] }));
}

export async function loadSequenceValues(db: Db): Promise<Record<string, string>> {
  const sequences = await db.execute<{ name: string; value: string }>(sql`
    select sequencename as name, last_value::text as value
    from pg_sequences join pg_class on relname = sequencename
    where schemaname = current_schema() and ${await loadIsOwn(db)} and last_value is not null`);
  return Object.fromEntries(sequences.map(({ name, value }) => [name, value]));
}

export async function loadForeignKeys(db: Db) {
  return db.execute<{ table: string; target: string; name: string; definition: string }>(sql`
    select relname as table, confrelid::regclass::text as target, conname as name, pg_get_constraintdef(pg_constraint.oid) as definition
    from pg_constraint join pg_class on pg_class.oid = conrelid
    where contype = 'f' and ${await loadIsOwn(db)}`);
}
