import { sql } from "drizzle-orm";
import { boolean, index, integer, jsonb, pgTable, text, uniqueIndex, uuid } from "drizzle-orm/pg-core";
import { moment, recordId } from "./columns.js";

/** Work that is still to be done. A row goes when its work is done, unless that work repeats. */
export const jobs = pgTable(
  "jobs",
  {
    id: recordId(),
    kind: text().notNull(),
    /** The jobs of one queue run one at a time, the oldest first. */
    queue: text().notNull(),
    payload: jsonb().$type<object>().notNull().default({}),
    repeats: boolean().notNull().default(false),
    createdAt: moment().notNull(),
    /** Null once the job has used up its tries. */
    runAt: moment(),
    /** How many tries in a row have failed. */
    failures: integer().notNull().default(0),
    lastError: text(),
    /** Names the try that is under way. */
    claim: uuid(),
    /** By the database's clock. The node that runs the job keeps moving it on, so it passes only when that node dies. */
    claimedUntil: moment(),
  },
  (table) => [
    index("jobs_claimed")
      .on(table.queue)
      .where(sql`${table.claim} is not null`),
    index("jobs_due").on(table.runAt),
    uniqueIndex("jobs_repeating")
      .on(table.kind)
      .where(sql`${table.repeats}`),
  ],
);

/** One row at most. While it is there, the jobs that act outside this server wait. */
export const restoreHold = pgTable("restore_hold", {
  backupCreatedAt: moment().notNull(),
  restoredAt: moment().primaryKey(),
});
