import { boolean, index, jsonb, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { customerId } from "./access.js";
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

/** A Joomla menu item that led to ARS. It stays when it is gone from the site, since its URL is still in packages. */
export const arsMenuItems = pgTable(
  "ars_menu_items",
  {
    path: text().notNull(),
    /** The prefix of its language in URLs, and empty for all languages. */
    language: text().notNull(),
    /** Joomla's `Itemid`. Null once the menu item has moved to another path. */
    menuId: wideInteger(),
    /** What it supplies to a URL that leaves it out, as a query string. */
    query: text().notNull(),
    /** The site's front page, whose path URLs leave out. */
    home: boolean().notNull(),
  },
  (table) => [primaryKey({ columns: [table.path, table.language] })],
);

/** A Joomla user as last imported. */
export interface ImportedUser {
  email: string;
  name: string;
  blocked: boolean;
  /** `disabledHere` marks a key that had been disabled here before ARS lost it, so that its return leaves it so. */
  keys: Record<string, { label: string; enabled: boolean; disabledHere?: boolean }>;
  /** By view level. `id` is null where the customer had an entitlement of their own. */
  entitlements: Record<string, { id: number | null; withdrawn: boolean }>;
}

export const arsUsers = pgTable(
  "ars_users",
  {
    /** Not unique: two users share a customer once they are merged. */
    customerId: customerId(),
    userId: wideInteger().primaryKey(),
    imported: jsonb().$type<ImportedUser>().notNull(),
  },
  (table) => [index("ars_users_customer").on(table.customerId)],
);

/** A user whose customer was erased, by a hash of their id. */
export const arsErasures = pgTable("ars_erasures", {
  digest: text().primaryKey(),
  /** Those that they have had ever since. Another one is a new purchase. */
  viewLevels: jsonb().$type<number[]>().notNull(),
});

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
