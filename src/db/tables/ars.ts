import { index, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { customers } from "./access.js";
import { categories } from "./catalogue.js";
import { moment, wideInteger } from "./columns.js";

export const arsKinds = [
  "category",
  "release",
  "item",
  "updateStream",
  "itemDefault",
  "environment",
  "accessLevel",
] as const;

/** What ARS called a record. No foreign key: ids are never used twice, so a row that outlives its record finds nothing. */
export const arsRecords = pgTable(
  "ars_records",
  {
    kind: text({ enum: arsKinds }).notNull(),
    arsId: wideInteger().notNull(),
    recordId: wideInteger().notNull(),
    categoryId: wideInteger(),
    alias: text(),
    /** A fingerprint of each field as it was last imported, which tells a change in ARS from one made here. */
    imported: jsonb().$type<Record<string, string>>().notNull().default({}),
  },
  (table) => [primaryKey({ columns: [table.kind, table.arsId] })],
);

/** A Joomla user as last imported. */
export interface ImportedUser {
  email: string;
  name: string;
  blocked: boolean;
  keys: Record<string, { label: string; enabled: boolean }>;
  /** By view level. `id` is null where the customer had an entitlement of their own. */
  entitlements: Record<string, { id: number | null; withdrawn: boolean }>;
}

export const arsUsers = pgTable(
  "ars_users",
  {
    /** Not unique: two users share a customer once they are merged. */
    customerId: wideInteger()
      .notNull()
      .references(() => customers.id, { onDelete: "cascade" }),
    userId: wideInteger().primaryKey(),
    imported: jsonb().$type<ImportedUser>().notNull(),
  },
  (table) => [index("ars_users_customer").on(table.customerId)],
);

/** One row at most: how far ARS's log has been imported. */
export const arsLogMarks = pgTable("ars_log_marks", {
  lastId: wideInteger().primaryKey(),
  lastAt: moment().notNull(),
});

export const arsDirectories = pgTable("ars_directories", {
  categoryId: wideInteger()
    .primaryKey()
    .references(() => categories.id, { onDelete: "cascade" }),
  /** Relative to SLIPWAY_IMPORT_DIR. */
  directory: text().notNull(),
});
