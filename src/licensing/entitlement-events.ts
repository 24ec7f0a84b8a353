import { and, asc, eq, gt, isNull, lte, not, notExists, or, sql } from "drizzle-orm";
import type { Db } from "../platform/db/database.js";
import { insertStatement } from "../platform/db/row-sets.js";
import { entitlements } from "../platform/db/tables/access.js";
import { announcedEnds } from "../platform/db/tables/events.js";
import type { JobKind } from "../platform/jobs/job-kind.js";
import type { EventPayloads } from "../platform/records/events.js";
import { systemActor } from "../platform/records/permissions.js";
import type { PendingRecord, Write } from "../platform/records/record-kind.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { success } from "../platform/records/result.js";
import { DAY_MS } from "../runtime/clock.js";

type Entitlement = typeof entitlements.$inferSelect;

const EXPIRING_MS = 14 * DAY_MS;
/** An end that passed while the server was down is announced late, up to this age. */
const OLDEST_END_MS = 30 * DAY_MS;
const LOOK_EVERY_MS = 30_000;
/** Many entitlements may end at one moment. This spreads their events and mails over time. */
const ENDS_AT_ONCE = 250;

const endOf = ({ expiresAt }: Entitlement) => expiresAt?.getTime() ?? Infinity;

function payloadOf(row: Entitlement): EventPayloads["entitlement.created"] {
  const { id, customerId, accessLevel, source, externalId, renews, revokedReason } = row;
  const [startsAt = null, expiresAt = null] = [row.startsAt?.toISOString(), row.expiresAt?.toISOString()];
  return { entitlementId: id, customerId, accessLevel, source, externalId, startsAt, expiresAt, renews, revokedReason };
}

/** Notes that nothing more is to be said of these ends, until they pass or change. */
async function markEnds({ tx, now }: Write, rows: Entitlement[]): Promise<void> {
  if (rows.length === 0) return;
  const marks = rows.map((row) => ({ entitlementId: row.id, endsAt: row.expiresAt, hasPassed: endOf(row) <= +now }));
  await tx.execute(sql`${insertStatement(announcedEnds, ["entitlementId", "endsAt", "hasPassed"], marks)}
    on conflict (entitlement_id) do update set ends_at = excluded.ends_at, has_passed = excluded.has_passed`);
}

export async function announceEntitlements(write: Write, batch: PendingRecord<Entitlement, unknown>[]): Promise<void> {
  const now = write.now.getTime();
  const announced: Entitlement[] = [];
  for (const { before, row } of batch) {
    const payload = payloadOf(row);
    if (!before) write.emit("entitlement.created", payload);
    if (row.revokedAt) {
      if (!before?.revokedAt) write.emit("entitlement.revoked", payload);
      continue;
    }
    const end = endOf(row);
    if (before && !before.revokedAt && end === endOf(before) && before.renews === row.renews) continue;
    if (before && end > now && (before.revokedAt || end > endOf(before))) write.emit("entitlement.renewed", payload);
    const wasRunning = before ? !before.revokedAt && endOf(before) > now : !write.isHistory;
    if (end <= now && wasRunning) write.emit("entitlement.expired", payload);
    // An end that is near when an import brings it gets no reminder, because imports send no mail.
    const isNearOnImport = write.isHistory && !row.renews && end <= now + EXPIRING_MS;
    const isNewEnd = !before || before.revokedAt !== null || end !== endOf(before);
    if (end <= now ? isNewEnd && end > now - OLDEST_END_MS : isNearOnImport) announced.push(row);
  }
  await markEnds(write, announced);
}

function findDueEnds(db: Db, now: Date): Promise<Entitlement[]> {
  const { id, customerId, startsAt, expiresAt, renews, revokedAt } = entitlements;
  const hasPassed = lte(expiresAt, now);
  // So that a pass for a week isn't called expiring on the day that it is bought.
  const isHalfOver = or(
    isNull(startsAt),
    sql`${startsAt} + (${expiresAt} - ${startsAt}) / 2 <= ${now.toISOString()}::timestamptz`,
  );
  const isMarked = and(
    eq(announcedEnds.entitlementId, id),
    eq(announcedEnds.endsAt, expiresAt),
    or(announcedEnds.hasPassed, not(hasPassed)),
  );
  const isDue = and(
    gt(expiresAt, new Date(+now - OLDEST_END_MS)),
    lte(expiresAt, new Date(+now + EXPIRING_MS)),
    isNull(revokedAt),
    or(hasPassed, and(not(renews), isHalfOver)),
    notExists(db.select().from(announcedEnds).where(isMarked)),
  );
  // A customer's ends stand together, so that they share a reminder.
  return db
    .select()
    .from(entitlements)
    .where(isDue)
    .orderBy(asc(expiresAt), asc(customerId), asc(id))
    .limit(ENDS_AT_ONCE);
}

/** Announces the ends that time has brought near, or past. */
export function entitlementEndsJob(store: RecordStore): JobKind {
  async function announceEnds(write: Write) {
    const due = await findDueEnds(write.tx, write.now);
    for (const row of due)
      write.emit(endOf(row) <= +write.now ? "entitlement.expired" : "entitlement.expiring", payloadOf(row));
    await markEnds(write, due);
    return success(null);
  }
  return {
    name: "entitlement-ends",
    everyMs: LOOK_EVERY_MS,
    async run() {
      // Mostly there is none, and that needs no lock.
      if ((await findDueEnds(store.db, new Date(store.clock()))).length === 0) return;
      await store.write(systemActor("entitlement ends"), announceEnds, { locks: ["customers"] });
    },
  };
}
