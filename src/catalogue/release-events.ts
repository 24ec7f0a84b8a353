import { and, eq, gt, sql } from "drizzle-orm";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { categories, releases } from "../platform/db/tables/catalogue.js";
import { jobs } from "../platform/db/tables/jobs.js";
import type { JobKind } from "../platform/jobs/job-kind.js";
import { systemActor } from "../platform/records/permissions.js";
import type { PendingRecord, Write } from "../platform/records/record-kind.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { success } from "../platform/records/result.js";
import { DAY_MS } from "../runtime/clock.js";
import type { Release } from "./rows.js";

/** A release has such a job for as long as it is published and not yet announced. */
const SCHEDULED = "scheduled-release";
const scheduledReleaseId = sql<string>`${jobs.payload} ->> 'releaseId'`;

/** Answers with the ids of the releases that had a job. */
export async function unschedule(tx: Db, releaseIds: number[]): Promise<Set<number>> {
  if (releaseIds.length === 0) return new Set();
  const isTheirs = sql`${JSON.stringify(releaseIds.map(String))}::jsonb ? (${scheduledReleaseId})`;
  const removed = await tx
    .delete(jobs)
    .where(and(eq(jobs.kind, SCHEDULED), isTheirs))
    .returning({ releaseId: scheduledReleaseId });
  return new Set(removed.map(({ releaseId }) => Number(releaseId)));
}

const isAhead = ({ status, releasedAt }: Release, now: Date) =>
  status === "published" && releasedAt !== null && releasedAt > now;

/** Announces each release as it stands, or writes the job that will when its time comes. */
async function announce(write: Write, rows: Release[]): Promise<void> {
  if (rows.length === 0) return;
  const categoryIds = rows.map(({ categoryId }) => categoryId);
  const parents = await write.tx
    .select({ id: categories.id, alias: categories.alias })
    .from(categories)
    .where(isAnyOf(categories.id, categoryIds));
  const aliases = new Map(parents.map(({ id, alias }) => [id, alias]));
  for (const row of rows) {
    const { id: releaseId, categoryId, version, status, releasedAt, audience } = row;
    const event = {
      categoryId,
      category: aliases.get(categoryId) ?? "",
      releaseId,
      version,
      ...(audience && { audience }),
    };
    if (isAhead(row, write.now))
      write.addJob({ kind: SCHEDULED, payload: { releaseId }, runAt: releasedAt ?? undefined });
    else write.emit(status === "yanked" ? "release.yanked" : "release.published", event);
  }
}

/** A closed release that is opened to everyone is published once more. */
const isOpened = ({ before, row }: PendingRecord<Release, unknown>) =>
  row.status === "published" && Boolean(before?.audience) && !row.audience;

export async function announceReleases(write: Write, batch: PendingRecord<Release, unknown>[]): Promise<void> {
  const moved = batch.filter(
    (pending) =>
      pending.changes("status") ||
      isOpened(pending) ||
      pending.before?.releasedAt?.getTime() !== pending.row.releasedAt?.getTime(),
  );
  const wereScheduled = await unschedule(
    write.tx,
    moved.flatMap(({ before }) => (before?.status === "published" ? before.id : [])),
  );
  // A new date in the past, for a release that is out already, is no news.
  const isNews = (pending: PendingRecord<Release, unknown>) =>
    pending.changes("status") ||
    isOpened(pending) ||
    wereScheduled.has(pending.row.id) ||
    isAhead(pending.row, write.now);
  await announce(
    write,
    moved.filter((pending) => pending.row.status !== "draft" && isNews(pending)).map(({ row }) => row),
  );
}

export function scheduledReleaseJobs(store: RecordStore): JobKind[] {
  // No lock is needed: of this and an edit of the release, only one gets to delete the job.
  const run = (work: (write: Write) => Promise<void>) =>
    store.write(systemActor("scheduled releases"), (write) => work(write).then(() => success(null)), { locks: [] });

  const announceWhenDue = ({ releaseId }: { releaseId: number }) =>
    run(async (write) => {
      if ((await unschedule(write.tx, [releaseId])).size === 0) return;
      const isPublished = and(eq(releases.id, releaseId), eq(releases.status, "published"));
      await announce(write, await write.tx.select().from(releases).where(isPublished));
    });

  /** For the releases that 0.1.0 scheduled. */
  async function addMissingJobs() {
    const lacksJob = and(
      eq(releases.status, "published"),
      gt(releases.releasedAt, new Date(store.clock())),
      sql`${releases.id}::text not in (select ${scheduledReleaseId} from ${jobs} where ${eq(jobs.kind, SCHEDULED)})`,
    );
    const found = await store.db.select().from(releases).where(lacksJob);
    if (found.length > 0) await run((write) => announce(write, found));
  }

  return [
    { name: SCHEDULED, run: announceWhenDue },
    { name: "find-scheduled-releases", everyMs: DAY_MS, run: addMissingJobs },
  ];
}
