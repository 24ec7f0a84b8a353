// Conditions for the WHERE of a list. Each gives no condition for a value that was left out.
import { eq, or, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Db } from "../db/database.js";
import { isAnyOf, type TableWithId } from "../db/row-sets.js";
import { parseId } from "./field-schemas.js";

export type Condition = SQL | undefined;

export interface FilterContext {
  db: Db;
  now: Date;
  /** The rows that the list is chosen from. */
  scope: Condition;
  /** The values of all the filters that were given. */
  given: Record<string, unknown>;
}

/** One way to narrow a list: a column that must equal the given value, or a function from that value to a condition. */
export type Filter = PgColumn | ((value: never, context: FilterContext) => Condition | Promise<Condition>);

export function applyFilter(filter: Filter, value: unknown, context: FilterContext) {
  if (typeof filter === "function") return filter(value as never, context);
  return eq(filter, filter.getSQLType() === "bigint" ? parseId(value as string) : value);
}

export function ifPresent<Value>(value: Value | null | undefined, condition: (value: Value) => Condition): Condition {
  return value === null || value === undefined ? undefined : condition(value);
}

export const equals = (column: PgColumn, value: string | number | boolean | null | undefined) =>
  ifPresent(value, (wanted) => eq(column, wanted));

export const refersTo = (column: PgColumn, id: string | number | null | undefined) =>
  ifPresent(id, (wanted) => eq(column, parseId(wanted)));

/** Any of the columns contains the text, in either letter case. A migration defines `slipway_lower` for every locale. */
export const textSearch = (columns: (PgColumn | SQL)[], search: string | null | undefined) =>
  ifPresent(search?.trim() || null, (text) =>
    or(...columns.map((column) => sql`strpos(slipway_lower(${column}), slipway_lower(${text})) > 0`)),
  );

/** The filter for text in any of these columns. */
export const searchIn =
  (...columns: (PgColumn | SQL)[]) =>
  (text: string) =>
    textSearch(columns, text);

/** For a search: a value of the record that a column refers to, such as the title of a release's category. */
export const lookedUp = (value: PgColumn | SQL, key: PgColumn, reference: PgColumn) =>
  sql`(select ${value} from ${key.table} where ${key} = ${reference})`;

/** For a search: several values as one text, as a list shows them. */
export const joined = (...parts: (PgColumn | SQL)[]) => sql`concat_ws(' ', ${sql.join(parts, sql`, `)})`;

/** For a search: a list's entries as one text. */
export const asWords = (list: PgColumn) => sql`array_to_string(${list}, ' ')`;

const FEW_IDS = 1000;

/**
 * The column refers to a row of a large table that meets the condition. A log is read in many slices, so a few such
 * rows are found once, beforehand. Where there are many, each row of the slice looks up its own.
 */
export async function refersToAny(db: Db, column: PgColumn, table: TableWithId, condition: Condition): Promise<SQL> {
  const found = await db
    .select({ id: table.id })
    .from(table)
    .where(condition)
    .limit(FEW_IDS + 1);
  if (found.length > FEW_IDS) return sql`(select ${condition ?? true} from ${table} where ${table.id} = ${column})`;
  return isAnyOf(
    column,
    found.map(({ id }) => id as number),
  );
}
