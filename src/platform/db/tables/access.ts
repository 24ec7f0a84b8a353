import { sql } from "drizzle-orm";
import { boolean, check, index, integer, pgTable, text, uniqueIndex } from "drizzle-orm/pg-core";
import { customColumn, customIndex, moment, recordColumns, textList, wideInteger } from "./columns.js";

export const accessLevels = pgTable("access_levels", {
  ...recordColumns(),
  alias: text().notNull().unique(),
  title: text().notNull(),
  includes: textList(),
  formerAliases: textList(),
});

/** The source of whatever names none: the vendor's own shop, through the API or an import. */
export const DEFAULT_SOURCE = "default";

export const accessLevelAlias = () => text().references(() => accessLevels.alias, { onUpdate: "cascade" });

export const customers = pgTable(
  "customers",
  {
    ...recordColumns(),
    email: text().notNull().unique(),
    name: text(),
    /** Their id in the default source. */
    externalId: text().unique("customers_external_id_unique"),
    /** Every other id of theirs, as `source:id`. */
    sourceIds: textList(),
    /** Where they came from. Only that source may change their email address, or be told their key. */
    source: text().notNull().default(DEFAULT_SOURCE),
    /** The addresses of customers who were merged into this one. */
    otherEmails: textList(),
    blocked: boolean().notNull().default(false),
    /** For mail that answers no request of theirs. */
    language: text(),
    custom: customColumn(),
  },
  (table) => [
    index("customers_created").on(table.createdAt, table.id),
    customIndex("customers_custom", table.custom),
    index("customers_source_ids").using("gin", table.sourceIds).with({ fastupdate: false }),
    index("customers_other_emails").using("gin", table.otherEmails).with({ fastupdate: false }),
  ],
);

/** The column of a row that belongs to a customer. Merging and erasing customers find such rows by it. */
export const customerId = () =>
  wideInteger()
    .notNull()
    .references(() => customers.id, { onDelete: "cascade" });

/** Only what was revoked as `missing` from its source's list comes back by itself. */
export const revocationReasons = ["manual", "refund", "missing"] as const;

export const entitlements = pgTable(
  "entitlements",
  {
    ...recordColumns(),
    customerId: customerId(),
    accessLevel: accessLevelAlias().notNull(),
    externalId: text(),
    startsAt: moment(),
    expiresAt: moment(),
    /** Its shop will charge for the next period by itself. */
    renews: boolean().notNull().default(false),
    keepsPastReleases: boolean().notNull().default(false),
    /** Null for any number. */
    maxSites: integer(),
    revokedAt: moment(),
    revokedReason: text({ enum: revocationReasons }),
    source: text().notNull().default(DEFAULT_SOURCE),
    /**
     * Whether an import was the last to confirm it. Only then may a later import revoke it for being absent from the
     * file.
     */
    fromImport: boolean().notNull().default(false),
  },
  (table) => [
    uniqueIndex("entitlements_order").on(table.customerId, table.accessLevel, table.source, table.externalId),
    index("entitlements_end").on(table.expiresAt),
    index("entitlements_external_id").on(table.externalId),
    check("entitlements_period", sql`${table.startsAt} < ${table.expiresAt}`),
  ],
);

export const downloadIds = pgTable(
  "download_ids",
  {
    ...recordColumns(),
    customerId: customerId(),
    key: text().notNull().unique(),
    label: text(),
    primary: boolean().notNull().default(false),
    enabled: boolean().notNull().default(true),
    /** Of a disabled key: the customer disabled it, or it has never worked. Any other may have leaked. */
    customerMayEnable: boolean().notNull().default(false),
    accessLevel: accessLevelAlias(),
    replacedAt: moment(),
    lastUsedAt: moment(),
    /** True of a customer's first key until any door shows it. */
    neverShown: boolean().notNull().default(false),
    custom: customColumn(),
  },
  (table) => [
    index("download_ids_customer").on(table.customerId),
    uniqueIndex("download_ids_one_primary")
      .on(table.customerId)
      .where(sql`${table.primary}`),
    customIndex("download_ids_custom", table.custom),
    check("download_ids_replaced", sql`${table.replacedAt} is null or not ${table.enabled}`),
  ],
);

export const roles = ["read", "publish", "customers", "admin"] as const;

export const apiTokens = pgTable("api_tokens", {
  ...recordColumns(),
  name: text().notNull(),
  secretHash: text().notNull().unique("api_tokens_secret_hash_unique"),
  roles: text({ enum: roles }).array().notNull(),
  /** Null for every category. The id of a deleted category stays, so that a limit never widens. */
  categoryIds: wideInteger().array(),
  expiresAt: moment(),
  revokedAt: moment(),
  lastUsedAt: moment(),
});
