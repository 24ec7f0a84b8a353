import { sql } from "drizzle-orm";
import { boolean, check, index, integer, jsonb, pgTable, text, uniqueIndex } from "drizzle-orm/pg-core";
import { clients, extensionTypes } from "../../../joomla/identity.js";
import type { Manifest } from "../../../joomla/manifest.js";
import type { ChangelogEntry } from "../../../joomla/changelog/changelog-section.js";
import { maturities } from "../../../joomla/version.js";
import { accessLevelAlias } from "./access.js";
import { customColumn, customIndex, isOneOf, moment, recordColumns, textList, wideInteger } from "./columns.js";

const guardColumns = () => ({
  accessLevel: accessLevelAlias().notNull().default("public"),
  noAccessUrl: text(),
});

export const categories = pgTable(
  "categories",
  {
    ...recordColumns(),
    alias: text().notNull().unique(),
    formerAliases: textList(),
    title: text().notNull(),
    description: text(),
    published: boolean().notNull().default(true),
    supported: boolean().notNull().default(true),
    ordering: integer().notNull().default(0),
    ...guardColumns(),
    showLinksWithoutAccess: boolean().notNull().default(false),
    bleedingEdge: boolean().notNull().default(false),
    keepReleases: integer(),
    keepDays: integer(),
    custom: customColumn(),
  },
  (table) => [customIndex("categories_custom", table.custom)],
);

const categoryId = () =>
  wideInteger()
    .notNull()
    .references(() => categories.id, { onDelete: "cascade" });

export const releaseStatuses = ["draft", "published", "yanked"] as const;
export const notesFormats = ["html", "markdown"] as const;

export const releases = pgTable(
  "releases",
  {
    ...recordColumns(),
    categoryId: categoryId(),
    version: text().notNull(),
    versionKey: text().notNull(),
    maturity: text({ enum: maturities }).notNull(),
    status: text({ enum: releaseStatuses }).notNull().default("draft"),
    releasedAt: moment(),
    notes: text(),
    notesSource: text(),
    notesFormat: text({ enum: notesFormats }),
    securityLevel: integer().notNull().default(0),
    changelog: jsonb().$type<ChangelogEntry[]>().notNull().default([]),
    availableToLapsed: boolean().notNull().default(false),
    /** The percentage of sites that are offered it. */
    rollout: integer().notNull().default(100),
    /** A site below it is offered nothing above it. */
    required: boolean().notNull().default(false),
    /** It exists only for keys that hold this level. Null for everyone. */
    audience: accessLevelAlias(),
    ...guardColumns(),
    showLinksWithoutAccess: boolean(),
    custom: customColumn(),
  },
  (table) => [
    uniqueIndex("releases_version").on(table.categoryId, table.version),
    index("releases_order").on(table.categoryId, table.versionKey),
    // Each batch of an import asks which of its categories have a closed release.
    index("releases_closed")
      .on(table.categoryId)
      .where(sql`${table.audience} is not null`),
    customIndex("releases_custom", table.custom),
    check("releases_maturity", isOneOf(table.maturity, maturities)),
    check("releases_status", isOneOf(table.status, releaseStatuses)),
    check("releases_security_level", sql`${table.securityLevel} between 0 and 4`),
    check("releases_rollout", sql`${table.rollout} between 0 and 100`),
    check("releases_dated", sql`${table.status} <> 'published' or ${table.releasedAt} is not null`),
  ],
);

export const updateStreams = pgTable(
  "update_streams",
  {
    ...recordColumns(),
    categoryId: categoryId(),
    alias: text().notNull().unique(),
    formerAliases: textList(),
    name: text().notNull(),
    type: text({ enum: extensionTypes }).notNull(),
    element: text().notNull(),
    folder: text(),
    client: text({ enum: clients }).notNull(),
    pattern: text(),
    enabled: boolean().notNull().default(true),
    listed: boolean().notNull().default(false),
  },
  (table) => [
    index("update_streams_category").on(table.categoryId),
    uniqueIndex("update_streams_one_listed")
      .on(table.type, sql`lower(${table.element})`, sql`lower(coalesce(${table.folder}, ''))`, table.client)
      .where(sql`${table.listed}`),
    check("update_streams_type", isOneOf(table.type, extensionTypes)),
    check("update_streams_client", isOneOf(table.client, clients)),
    check("update_streams_folder", sql`(${table.type} = 'plugin') = (${table.folder} is not null)`),
  ],
);

export const environments = pgTable("environments", {
  ...recordColumns(),
  key: text().notNull().unique(),
  title: text().notNull(),
});

export const items = pgTable(
  "items",
  {
    ...recordColumns(),
    releaseId: wideInteger()
      .notNull()
      .references(() => releases.id, { onDelete: "cascade" }),
    /** The release's category, which never changes. */
    categoryId: categoryId(),
    filename: text().notNull(),
    url: text(),
    /** The bytes are in storage, under their `sha256`. */
    stored: boolean().notNull().default(false),
    title: text(),
    description: text(),
    environments: textList(),
    size: wideInteger(),
    md5: text(),
    sha1: text(),
    sha256: text(),
    sha384: text(),
    sha512: text(),
    manifest: jsonb().$type<Manifest>(),
    published: boolean().notNull().default(true),
    /** It was withdrawn from a published release. A release script or an import doesn't bring it back. */
    yanked: boolean().notNull().default(false),
    ordering: integer().notNull().default(0),
    streamId: wideInteger().references(() => updateStreams.id),
    excludedFromStreams: boolean().notNull().default(false),
    ...guardColumns(),
    showLinksWithoutAccess: boolean(),
    /** It is public on purpose, in an edition that stays paid. */
    givenAway: boolean().notNull().default(false),
    /** Its edition is free from this version on. */
    freeFromNowOn: boolean().notNull().default(false),
    downloadCount: wideInteger().notNull().default(0),
    custom: customColumn(),
  },
  (table) => [
    uniqueIndex("items_filename").on(table.releaseId, table.filename),
    index("items_category").on(table.categoryId),
    index("items_stream").on(table.streamId),
    index("items_stored")
      .on(table.sha256)
      .where(sql`${table.stored}`),
    customIndex("items_custom", table.custom),
    check("items_source", sql`${table.stored} = (${table.url} is null)`),
    check("items_stored_address", sql`not ${table.stored} or ${table.sha256} is not null`),
    check("items_pinned_or_excluded", sql`${table.streamId} is null or not ${table.excludedFromStreams}`),
  ],
);

export const itemDefaults = pgTable(
  "item_defaults",
  {
    ...recordColumns(),
    categoryId: categoryId(),
    pattern: text().notNull(),
    title: text(),
    description: text(),
    environments: textList(),
    accessLevel: accessLevelAlias(),
    showLinksWithoutAccess: boolean(),
    noAccessUrl: text(),
    ordering: integer().notNull().default(0),
  },
  (table) => [uniqueIndex("item_defaults_pattern").on(table.categoryId, table.pattern)],
);
