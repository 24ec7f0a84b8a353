import { sql } from "drizzle-orm";
import { index, jsonb, pgTable, text, uniqueIndex } from "drizzle-orm/pg-core";
import { moment, recordColumns, recordId, textList, wideInteger } from "./columns.js";

/** The latest writes, numbered without gaps, so that a node can tell what it has missed. */
export const changeNotices = pgTable("change_notices", {
  serial: wideInteger().primaryKey(),
  tags: text("topics").array().notNull().default([]),
});

/** Keys that every node must share. */
export const secrets = pgTable("secrets", {
  name: text().primaryKey(),
  value: text().notNull(),
});

export interface FieldChange {
  field: string;
  from: string | null;
  to: string | null;
}

// No foreign keys: an entry outlives its token and its record.
export const auditEntries = pgTable(
  "audit_entries",
  {
    id: recordId(),
    at: moment().notNull(),
    tokenId: wideInteger(),
    tokenName: text().notNull(),
    action: text().notNull(),
    recordId: wideInteger(),
    label: text(),
    changes: jsonb().$type<FieldChange[]>().notNull(),
    /** On the first entry of a write whose caller gave an idempotency key: a hash of the caller and that key. */
    callHash: text(),
  },
  (table) => [
    index("audit_entries_record").on(table.recordId),
    index("audit_entries_at").on(table.at, table.id),
    uniqueIndex("audit_entries_call")
      .on(table.callHash)
      .where(sql`${table.callHash} is not null`),
  ],
);

/** One row at most. */
export const vendorSettings = pgTable("site_settings", {
  ...recordColumns(),
  name: text().notNull().default("Downloads"),
  description: text(),
  renewalUrl: text(),
  stagingHosts: textList(),
  /** The patterns that were taken out of `stagingHosts`, each with that time in milliseconds, oldest first. */
  formerStagingHosts: jsonb().$type<{ pattern: string; until: number }[]>().notNull().default([]),
  languages: text().array().notNull().default(["en"]),
});

/** Settings whose default has changed since this installation was made. It keeps the old one until its admin chooses. */
export const formerDefaults = pgTable("former_defaults", {
  setting: text().primaryKey(),
});
