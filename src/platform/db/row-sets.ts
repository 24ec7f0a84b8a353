// Statements that take many rows as one JSON parameter. It loads several times faster than a list of values,
// and has no limit on the number of parameters.
import { getTableColumns, sql, type Placeholder, type SQL } from "drizzle-orm";
import { toSnakeCase } from "drizzle-orm/casing";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import type { Db } from "./database.js";

export type TableWithId = PgTable & { id: PgColumn };

export function columnOf(table: PgTable, field: string): PgColumn {
  const column = getTableColumns(table)[field];
  if (!column) throw new Error(`The table has no column for ${field}.`);
  return column;
}

const sqlNames = new WeakMap<PgColumn, string>();

function sqlName(table: PgTable, field: string): string {
  const column = columnOf(table, field);
  const name = sqlNames.get(column) ?? (column.keyAsName ? toSnakeCase(column.name) : column.name);
  sqlNames.set(column, name);
  return name;
}

function nameList(table: PgTable, fields: readonly string[]): SQL {
  return sql.raw(fields.map((field) => `"${sqlName(table, field)}"`).join(", "));
}

/** These fields of the rows, as a set with the table's column types. */
export function rowSet(table: PgTable, fields: readonly string[], rows: readonly object[]): SQL {
  const all = rows as readonly Record<string, unknown>[];
  const [first = {}] = all;
  const asRecords = (chosen: string[]) => {
    const names = chosen.map((field) => [field, sqlName(table, field)] as const);
    return (row: Record<string, unknown>) => {
      const record: Record<string, unknown> = {};
      for (const [field, name] of names) {
        const value = row[field];
        // JSON.stringify is several times slower when it has to call toJSON.
        record[name] = value instanceof Date ? value.toISOString() : (value ?? undefined);
      }
      return record;
    };
  };
  // Most columns of a batch hold one value throughout, such as a default. That is sent and parsed once.
  const shared = fields.filter((field) => all.every((row) => row[field] === first[field]));
  const base = JSON.stringify(asRecords(shared)(first));
  const records = JSON.stringify(all.map(asRecords(fields.filter((field) => !shared.includes(field)))));
  return sql`jsonb_populate_recordset(jsonb_populate_record(null::${table}, ${base}::jsonb), ${records}::jsonb)`;
}

/** True of the stored rows that equal one of `rows` in all these fields. */
export function matchesAnyRow(table: PgTable, fields: readonly string[], rows: readonly object[]): SQL {
  const names = nameList(table, fields);
  return sql`(${names}) in (select ${names} from ${rowSet(table, fields, rows)})`;
}

/** True where the column holds one of the values. */
export function isAnyOf(column: PgColumn, values: Iterable<string | number>): SQL {
  return isInJsonList(column, JSON.stringify([...new Set(values)]));
}

export function isInJsonList(column: PgColumn, list: string | Placeholder): SQL {
  return sql`${column} = any(array(select jsonb_array_elements_text(${list}::jsonb))::${sql.raw(column.getSQLType())}[])`;
}

export function insertStatement(table: PgTable, fields: readonly string[], rows: readonly object[]): SQL {
  const names = nameList(table, fields);
  return sql`insert into ${table} (${names}) select ${names} from ${rowSet(table, fields, rows)}`;
}

const ROWS_WORTH_NEW_PLANS = 50;

/** Returns the new ids in the order of the rows. */
export async function insertRows(db: Db, table: TableWithId, fields: readonly string[], rows: readonly object[]) {
  if (rows.length === 0) return [];
  // A connection keeps the plan of a foreign key's check. One made for a tiny table would scan it for every row.
  if (rows.length >= ROWS_WORTH_NEW_PLANS) await db.execute(sql`discard plans`);
  const inserted = await db.execute<{ id: string }>(sql`${insertStatement(table, fields, rows)} returning id`);
  return inserted.map(({ id }) => Number(id));
}

export async function updateRows(
  db: Db,
  table: TableWithId,
  fields: readonly string[],
  rows: readonly { id: number }[],
) {
  if (rows.length === 0) return;
  const assignments = fields.map((field) => {
    const name = sql.identifier(sqlName(table, field));
    return sql`${name} = given.${name}`;
  });
  await db.execute(sql`update ${table} set ${sql.join(assignments, sql`, `)}
    from ${rowSet(table, ["id", ...fields], rows)} as given where ${table.id} = given.id`);
}

/** Some of a table's columns, for a `select`. */
export function someColumns<Table extends PgTable, Field extends keyof Table["_"]["columns"]>(
  table: Table,
  fields: readonly Field[],
): Pick<Table["_"]["columns"], Field> {
  const columns = getTableColumns(table);
  return Object.fromEntries(fields.map((field) => [field, columns[field]])) as Pick<Table["_"]["columns"], Field>;
}
