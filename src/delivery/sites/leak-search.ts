import { and, eq, gte, isNotNull, isNull, lt, min, ne, or, sql } from "drizzle-orm";
import { entitlementStatus } from "../../licensing/entitlement-status.js";
import { truncateAddress } from "../../platform/auth/client-address.js";
import type { Db } from "../../platform/db/database.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { downloadIds, entitlements } from "../../platform/db/tables/access.js";
import { downloads } from "../../platform/db/tables/downloads.js";
import { keyOrigins, suspectKeys } from "../../platform/db/tables/sites.js";
import type { Write } from "../../platform/records/record-kind.js";
import { networkFingerprint } from "./key-origins.js";
import { ALWAYS_USUAL, EPISODE_MS, isUnusual, NEW_FOR_MS, WHOLE_HISTORY_MS, type Evidence } from "./leak-rule.js";

const MAX_LOGGED_ADDRESSES = 5000;

type Candidate = Pick<Evidence, "newNetworks" | "newSites"> & { downloadIdId: number; customerId: number };

const countOf = (kind: "network" | "site") =>
  sql`count(distinct ${keyOrigins.fingerprint}) filter (where ${keyOrigins.kind} = ${kind})`.mapWith(Number);

const newSince = (now: Date) => new Date(now.getTime() - NEW_FOR_MS);
const isNew = (now: Date) => and(gte(keyOrigins.firstSeenAt, newSince(now)), ne(keyOrigins.standing, "accepted"));

/** Sites go on asking while no entitlement is active, so the largest of the others counts then. */
async function loadMaxSites({ tx, now }: Write, customerId: number): Promise<number | null> {
  const held = await tx
    .select()
    .from(entitlements)
    .where(and(eq(entitlements.customerId, customerId), isNull(entitlements.revokedAt)));
  const active = held.filter((each) => entitlementStatus(each, now.getTime()) === "active");
  const places =
    active.length > 0
      ? active.reduce((total, { maxSites }) => total + (maxSites ?? Infinity), 0)
      : held.reduce((most, { maxSites }) => Math.max(most, maxSites ?? Infinity), 0);
  return places === Infinity ? null : places;
}

/** Whether it is known where the customer's keys came from long ago. */
async function hasWholeHistory({ tx, now }: Write, customerId: number): Promise<boolean> {
  const longAgo = new Date(now.getTime() - WHOLE_HISTORY_MS);
  const isOldOrigin = and(eq(keyOrigins.customerId, customerId), lt(keyOrigins.firstSeenAt, longAgo));
  const isOldRow = and(eq(downloads.customerId, customerId), lt(downloads.at, longAgo), isNotNull(downloads.address));
  const [origin] = await tx.select({ at: keyOrigins.firstSeenAt }).from(keyOrigins).where(isOldOrigin).limit(1);
  return Boolean(origin ?? (await tx.select({ at: downloads.at }).from(downloads).where(isOldRow).limit(1))[0]);
}

/** The networks in the download log from before any origin was kept, such as those of ARS or an earlier Slipway. */
async function countEarlierNetworks(tx: Db, customerId: number, keyIds: number[]): Promise<number> {
  const firstKept = tx
    .select({ at: min(keyOrigins.firstSeenAt) })
    .from(keyOrigins)
    .where(eq(keyOrigins.customerId, customerId));
  const rows = await tx
    .selectDistinct({ address: downloads.address })
    .from(downloads)
    .where(
      and(
        eq(downloads.customerId, customerId),
        or(isAnyOf(downloads.downloadIdId, keyIds), isNull(downloads.downloadIdId)),
        lt(downloads.at, sql`(${firstKept})`),
      ),
    )
    .limit(MAX_LOGGED_ADDRESSES);
  return new Set(rows.flatMap(({ address }) => (address ? networkFingerprint(truncateAddress(address)) : []))).size;
}

/** A key's history includes that of the customer's replaced keys, since their sites all move to the new one at once. */
async function gatherEvidence(write: Write, { downloadIdId, customerId, ...counts }: Candidate): Promise<Evidence> {
  const { tx, now } = write;
  const replaced = await tx
    .select({ id: downloadIds.id })
    .from(downloadIds)
    .where(and(eq(downloadIds.customerId, customerId), isNotNull(downloadIds.replacedAt)));
  const keyIds = [downloadIdId, ...replaced.map(({ id }) => id)];
  const isSettled = and(eq(keyOrigins.standing, "plain"), lt(keyOrigins.firstSeenAt, newSince(now)));
  const [usual = { usualNetworks: 0, usualSites: 0 }] = await tx
    .select({ usualNetworks: countOf("network"), usualSites: countOf("site") })
    .from(keyOrigins)
    .where(and(isAnyOf(keyOrigins.downloadIdId, keyIds), or(isSettled, eq(keyOrigins.standing, "accepted"))));
  const evidence = { ...counts, ...usual, maxSites: await loadMaxSites(write, customerId) };
  if (!isUnusual(evidence, true)) return evidence;
  return {
    ...evidence,
    usualNetworks: Math.max(usual.usualNetworks, await countEarlierNetworks(tx, customerId, keyIds)),
  };
}

async function updateEpisode(write: Write, candidate: Candidate): Promise<void> {
  const { tx, now } = write;
  const { downloadIdId, customerId, newNetworks, newSites } = candidate;
  const ofKey = eq(suspectKeys.downloadIdId, downloadIdId);
  const [last] = await tx.select().from(suspectKeys).where(ofKey);
  const episode = last && now.getTime() - last.lastSeenAt.getTime() < EPISODE_MS ? last : undefined;
  const evidence = episode ? { ...episode, newNetworks, newSites } : await gatherEvidence(write, candidate);
  if (!isUnusual(evidence, true)) return;
  if (!isUnusual(evidence, await hasWholeHistory(write, customerId))) return;

  await tx
    .update(keyOrigins)
    .set({ standing: "suspect" })
    .where(and(eq(keyOrigins.downloadIdId, downloadIdId), isNew(now), eq(keyOrigins.standing, "plain")));
  if (episode) return void (await tx.update(suspectKeys).set({ newNetworks, newSites, lastSeenAt: now }).where(ofKey));
  if (last) await tx.delete(suspectKeys).where(ofKey);
  await tx.insert(suspectKeys).values({ downloadIdId, customerId, since: now, lastSeenAt: now, ...evidence });
  write.emit("download_id.suspect", { customerId, downloadIdId, sites: newSites, networks: newNetworks });
}

/** Opens or prolongs an episode for each of these keys whose use is unusual. It needs the lock `traffic`. */
export async function findLeaks(write: Write, keyIds: number[]): Promise<void> {
  if (keyIds.length === 0) return;
  const busy = await write.tx
    .select({ downloadIdId: keyOrigins.downloadIdId })
    .from(keyOrigins)
    .where(and(isAnyOf(keyOrigins.downloadIdId, keyIds), isNew(write.now)))
    .groupBy(keyOrigins.downloadIdId)
    .having(sql`count(*) > ${ALWAYS_USUAL}`);
  for (const { downloadIdId } of busy) {
    const [candidate] = await write.tx
      .select({ customerId: downloadIds.customerId, newNetworks: countOf("network"), newSites: countOf("site") })
      .from(keyOrigins)
      .innerJoin(downloadIds, eq(downloadIds.id, keyOrigins.downloadIdId))
      .where(and(eq(keyOrigins.downloadIdId, downloadIdId), isNew(write.now)))
      .groupBy(downloadIds.customerId);
    if (candidate) await updateEpisode(write, { downloadIdId, ...candidate });
  }
}
