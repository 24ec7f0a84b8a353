import { sql, type SQL } from "drizzle-orm";
import {
  bigint,
  index,
  integer,
  jsonb,
  pgSequence,
  text,
  timestamp,
  type ExtraConfigColumn,
  type PgColumn,
} from "drizzle-orm/pg-core";

// One sequence makes ids unique across types. It starts above any id that a vendor can bring from elsewhere.
export const recordIds = pgSequence("record_ids", { startWith: 1_000_000_000 });

export const wideInteger = () => bigint({ mode: "number" });

export const moment = () => timestamp({ withTimezone: true, precision: 3 });

export const textList = () => text().array().notNull().default([]);

export const recordId = () =>
  wideInteger()
    .primaryKey()
    .default(sql`nextval('record_ids')`);

/** The columns of every record that passes the write path. */
export const recordColumns = () => ({
  id: recordId(),
  revision: integer().notNull().default(1),
  createdAt: moment().notNull().defaultNow(),
  updatedAt: moment().notNull().defaultNow(),
});

export const customColumn = () => jsonb().$type<Record<string, unknown>>().notNull().default({});

/** Partial, so that records with no custom values cost it nothing. */
export const customIndex = (name: string, column: ExtraConfigColumn) =>
  index(name)
    .using("gin", column.op("jsonb_path_ops"))
    // With a pending list, the planner shuns the index from an import until the next vacuum.
    .with({ fastupdate: false })
    .where(sql`${column} <> '{}'`);

export function isOneOf(column: PgColumn, values: readonly string[]): SQL {
  return sql`${column} in (${sql.raw(values.map((value) => `'${value}'`).join(", "))})`;
}
