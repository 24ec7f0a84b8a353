import { sql } from "drizzle-orm";
import { date, index, pgTable, primaryKey, text } from "drizzle-orm/pg-core";
import { moment, recordId, wideInteger } from "./columns.js";

export const refusals = [
  "missing-key",
  "unknown-key",
  "disabled-key",
  "blocked-customer",
  "expired",
  "not-entitled",
  "site-limit",
] as const;

export const downloadOutcomes = ["allowed", ...refusals] as const;

/** The causes that share a refusal's code with another. */
export const finerReasons = [
  "broken-link",
  "expired-link",
  "replaced-key",
  "limited-key",
  "not-started",
  "ended",
  "revoked",
] as const;

export type FinerReason = (typeof finerReasons)[number];

// No foreign keys: a row outlives what it names, and a batch must not fail for a record deleted meanwhile.
export const downloads = pgTable(
  "downloads",
  {
    id: recordId(),
    at: moment().notNull(),
    outcome: text({ enum: downloadOutcomes }).notNull(),
    categoryId: wideInteger(),
    releaseId: wideInteger(),
    itemId: wideInteger(),
    version: text(),
    filename: text(),
    customerId: wideInteger(),
    downloadIdId: wideInteger(),
    address: text(),
    userAgent: text(),
    /** The host that a request with a known key named. */
    site: text(),
    reason: text({ enum: finerReasons }),
  },
  (table) => [
    index("downloads_at").on(table.at, table.id),
    index("downloads_customer").on(table.customerId),
    // So that clearing old rows never reads those that were cleared before.
    index("downloads_personal")
      .on(table.at)
      .where(sql`${table.address} is not null or ${table.userAgent} is not null`),
  ],
);

/** A request past the limit on refusals is only counted, and has no row in the log. */
export const countedOutcomes = [...downloadOutcomes, "throttled"] as const;

/** Kept apart from the log, so that neither its retention nor its overflow changes a figure. */
export const downloadTallies = pgTable(
  "download_tallies",
  {
    day: date().notNull(),
    categoryId: wideInteger().notNull(),
    releaseId: wideInteger().notNull(),
    outcome: text({ enum: countedOutcomes }).notNull(),
    count: wideInteger().notNull(),
  },
  (table) => [primaryKey({ columns: [table.day, table.releaseId, table.outcome] })],
);

export const updateCheckTallies = pgTable(
  "update_check_tallies",
  {
    day: date().notNull(),
    categoryId: wideInteger().notNull(),
    streamId: wideInteger().notNull(),
    /** Major and minor, or empty for a client that isn't Joomla. */
    joomla: text().notNull(),
    count: wideInteger().notNull(),
  },
  (table) => [primaryKey({ columns: [table.day, table.streamId, table.joomla] })],
);

/** The update checks that named their installed version. */
export const installedTallies = pgTable(
  "installed_tallies",
  {
    day: date().notNull(),
    streamId: wideInteger().notNull(),
    /** Empty for all that are no release of the stream's category, since anyone can make one up. */
    version: text().notNull(),
    count: wideInteger().notNull(),
  },
  (table) => [primaryKey({ columns: [table.day, table.streamId, table.version] })],
);
