import { and, eq, isNotNull, lt, lte } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { jobs } from "../../platform/db/tables/jobs.js";
import { DAY_MS, HOUR_MS } from "../../runtime/clock.js";

const OLD_WELCOME =
  "This welcome was waiting in the backup and is over a day old, so the former server may have sent it. Run it to send it.";

/** For a restored server that goes live. A reminder needs nothing here, since it checks that its end is still to come. */
export async function setAsideOldMail(tx: Db, backupCreatedAt: Date, now: Date): Promise<void> {
  const isOlder = (kind: string, ms: number) =>
    and(eq(jobs.kind, kind), lt(jobs.createdAt, new Date(now.getTime() - ms)));
  // Nobody is waiting for these links any more.
  await tx.delete(jobs).where(isOlder("mail:lost-download-id", 2 * HOUR_MS));
  await tx
    .update(jobs)
    .set({ runAt: null, claim: null, claimedUntil: null, lastError: OLD_WELCOME })
    .where(and(isOlder("mail:welcome", DAY_MS), lte(jobs.createdAt, backupCreatedAt), isNotNull(jobs.runAt)));
}
