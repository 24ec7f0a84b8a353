import { index, integer, jsonb, pgTable, primaryKey, text, uniqueIndex } from "drizzle-orm/pg-core";
import { customerId, downloadIds } from "./access.js";
import { moment, recordColumns, recordId, wideInteger } from "./columns.js";

/** An access level that a site has downloaded with. Places go by `since`, in milliseconds, which no two sites share. */
export interface LevelUse {
  level: string;
  since: number;
}

// Keys and streams are named with no foreign key, so that a batch of traffic neither waits for one nor fails without it.
export const sites = pgTable(
  "sites",
  {
    ...recordColumns(),
    customerId: customerId(),
    host: text().notNull(),
    firstSeenAt: moment().notNull(),
    lastSeenAt: moment().notNull(),
    /** The key that it last sent. */
    downloadIdId: wideInteger(),
    /** Major and minor. */
    joomla: text(),
    levels: jsonb().$type<LevelUse[]>().notNull().default([]),
  },
  (table) => [uniqueIndex("sites_customer_host").on(table.customerId, table.host)],
);

export const siteStreams = pgTable(
  "site_streams",
  {
    siteId: wideInteger()
      .notNull()
      .references(() => sites.id, { onDelete: "cascade" }),
    streamId: wideInteger().notNull(),
    version: text(),
    lastSeenAt: moment().notNull(),
  },
  (table) => [primaryKey({ columns: [table.siteId, table.streamId] })],
);

/** The networks and sites that each key has come from. It is kept apart from the log, which may be short. */
export const keyOrigins = pgTable(
  "key_origins",
  {
    downloadIdId: wideInteger().notNull(),
    kind: text({ enum: ["network", "site"] }).notNull(),
    /** Tells one key's origins apart when `name` has been cleared. For a network it is too short to give that back. */
    fingerprint: wideInteger().notNull(),
    name: text(),
    customerId: customerId(),
    firstSeenAt: moment().notNull(),
    lastSeenAt: moment().notNull(),
    /** What came with a suspected leak never counts as usual, unless the vendor accepts it. */
    standing: text({ enum: ["plain", "suspect", "accepted"] })
      .notNull()
      .default("plain"),
  },
  (table) => [
    primaryKey({ columns: [table.downloadIdId, table.kind, table.fingerprint] }),
    index("key_origins_customer").on(table.customerId),
  ],
);

/** One episode of unusual use, with its evidence. */
export const suspectKeys = pgTable(
  "suspect_keys",
  {
    id: recordId(),
    downloadIdId: wideInteger()
      .notNull()
      .unique("suspect_keys_download_id_unique")
      .references(() => downloadIds.id, { onDelete: "cascade" }),
    customerId: customerId(),
    since: moment().notNull(),
    lastSeenAt: moment().notNull(),
    newNetworks: integer().notNull(),
    newSites: integer().notNull(),
    usualNetworks: integer().notNull(),
    usualSites: integer().notNull(),
    maxSites: wideInteger(),
  },
  (table) => [index("suspect_keys_customer").on(table.customerId)],
);
