import { eq } from "drizzle-orm";
import type { Entitlement } from "../../licensing/entitlements.js";
import { expandBundles, type LevelBundles } from "../../licensing/level-bundles.js";
import type { Db } from "../../platform/db/database.js";
import { accessLevels, entitlements } from "../../platform/db/tables/access.js";
import type { Reminder } from "./mail-jobs.js";

/** Whether the customer keeps the level past this end, as after buying again. */
function isFollowed(level: string, end: Date, held: Entitlement[], bundles: LevelBundles): boolean {
  return held.some(
    ({ accessLevel, startsAt, expiresAt, revokedAt, renews }) =>
      !revokedAt &&
      bundles.get(accessLevel)?.has(level) &&
      (!startsAt || startsAt <= end) &&
      (!expiresAt || expiresAt > end || (renews && expiresAt >= end)),
  );
}

/** Those of a reminder's entitlements that will still run out as announced, and leave the customer without their level. */
export async function loadLapsing(db: Db, { customerId, ends }: Reminder, now: Date) {
  const held = await db.select().from(entitlements).where(eq(entitlements.customerId, customerId));
  const levels = await db.select().from(accessLevels);
  const bundles = expandBundles(levels);
  return held.flatMap(({ id, accessLevel, expiresAt, revokedAt }) => {
    const isAsAnnounced = expiresAt && expiresAt.toISOString() === ends[id] && expiresAt > now && !revokedAt;
    if (!isAsAnnounced || isFollowed(accessLevel, expiresAt, held, bundles)) return [];
    return { accessLevel, title: levels.find(({ alias }) => alias === accessLevel)?.title, expiresAt };
  });
}
