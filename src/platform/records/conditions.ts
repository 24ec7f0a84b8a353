// The parts of a filter. Each gives no condition for a value that was left out.
import { arrayContains, eq, gte, ilike, isNotNull, isNull, lt, or, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { parseId } from "./field-schemas.js";

export type Condition = SQL | undefined;

/** Every field of a filter may be left out, or null. */
export type Filter<Fields> = { [Field in keyof Fields]?: Fields[Field] | null };

export function ifPresent<Value>(value: Value | null | undefined, condition: (value: Value) => Condition): Condition {
  return value === null || value === undefined ? undefined : condition(value);
}

export const equals = (column: PgColumn, value: string | number | boolean | null | undefined) =>
  ifPresent(value, (wanted) => eq(column, wanted));

export const refersTo = (column: PgColumn, id: string | number | null | undefined) =>
  ifPresent(id, (wanted) => eq(column, parseId(wanted)));

export const listContains = (list: PgColumn, value: string | null | undefined) =>
  ifPresent(value, (wanted) => arrayContains(list, [wanted]));

export const isSet = (column: PgColumn, value: boolean | null | undefined) =>
  ifPresent(value, (wanted) => (wanted ? isNotNull(column) : isNull(column)));

export const since = (column: PgColumn, date: Date | null | undefined) => ifPresent(date, (from) => gte(column, from));

export const before = (column: PgColumn, date: Date | null | undefined) => ifPresent(date, (to) => lt(column, to));

/** Any of the columns contains the text, in either letter case. `%` and `_` mean themselves. */
export const textSearch = (columns: (PgColumn | SQL)[], search: string | null | undefined) =>
  ifPresent(search?.trim() || null, (text) =>
    or(...columns.map((column) => ilike(column, `%${text.replace(/[\\%_]/g, "\\$&")}%`))),
  );
