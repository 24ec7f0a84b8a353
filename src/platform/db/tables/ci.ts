import { index, jsonb, pgTable, text, uniqueIndex } from "drizzle-orm/pg-core";
import { categories, releases } from "./catalogue.js";
import { moment, recordColumns, recordId, wideInteger } from "./columns.js";

export const ciProviders = ["github", "gitlab"] as const;

/** One run of a CI service, as its ID token describes it. */
export interface CiRun {
  repository: string;
  commit: string;
  ref: string;
  runId: string;
  url: string;
}

export const trustedPublishers = pgTable(
  "trusted_publishers",
  {
    ...recordColumns(),
    categoryId: wideInteger()
      .notNull()
      .references(() => categories.id, { onDelete: "cascade" }),
    provider: text({ enum: ciProviders }).notNull(),
    issuer: text().notNull(),
    repository: text().notNull(),
    repositoryId: text(),
    ownerId: text(),
    workflow: text(),
    environment: text(),
    refPattern: text(),
    lastUsedAt: moment(),
  },
  (table) => [index("trusted_publishers_category").on(table.categoryId)],
);

/** What jobs have traded their ID tokens for. A row stays until its ID token has expired, so that nobody else can use that. */
export const publishTokens = pgTable(
  "publish_tokens",
  {
    id: recordId(),
    secretHash: text().notNull().unique("publish_tokens_secret_hash_unique"),
    /** It reaches the categories of those of these that still exist. */
    publisherIds: wideInteger().array().notNull(),
    run: jsonb().$type<CiRun>().notNull(),
    expiresAt: moment().notNull(),
    /** Of the ID token's issuer and id. */
    idTokenHash: text().notNull(),
    /** Of the key that the job made up, by which its later commands are known. */
    jobKeyHash: text().notNull(),
    keptUntil: moment().notNull(),
  },
  (table) => [index("publish_tokens_id_token").on(table.idTokenHash)],
);

/** The runs that made a release, gave it a file or published it. */
export const releaseRuns = pgTable(
  "release_runs",
  {
    id: recordId(),
    releaseId: wideInteger()
      .notNull()
      .references(() => releases.id, { onDelete: "cascade" }),
    categoryId: wideInteger().notNull(),
    repository: text().notNull(),
    commit: text().notNull(),
    ref: text().notNull(),
    runId: text().notNull(),
    url: text().notNull(),
    at: moment().notNull(),
  },
  (table) => [uniqueIndex("release_runs_once").on(table.releaseId, table.url)],
);
