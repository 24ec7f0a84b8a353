import { and, eq, or, sql } from "drizzle-orm";
import { entitlementStatusCondition } from "../../licensing/entitlement-status.js";
import type { LevelBundles } from "../../licensing/level-bundles.js";
import { customers, downloadIds, entitlements } from "../../platform/db/tables/access.js";
import { arsUsers } from "../../platform/db/tables/ars.js";
import { categories, items, releases } from "../../platform/db/tables/catalogue.js";
import type { Write } from "../../platform/records/record-kind.js";
import { isUnusualShare } from "../../transfer/unusual-share.js";

/** The keys and entitlements that came from ARS and work now. */
export async function loadWorkingAccess({ tx, now }: Write) {
  const isImportedKey = sql`jsonb_exists(${arsUsers.imported} -> 'keys', ${downloadIds.key})`;
  const keys = await tx
    .select({ id: downloadIds.id })
    .from(downloadIds)
    .innerJoin(arsUsers, eq(arsUsers.customerId, downloadIds.customerId))
    .innerJoin(customers, eq(customers.id, downloadIds.customerId))
    .where(and(eq(downloadIds.enabled, true), eq(customers.blocked, false), isImportedKey));
  const isImported = sql`jsonb_path_query_array(${arsUsers.imported}, '$.entitlements.*.id') @> to_jsonb(${entitlements.id})`;
  const isCurrent = or(entitlementStatusCondition("active", now), entitlementStatusCondition("pending", now));
  const held = await tx
    .select({ id: entitlements.id, accessLevel: entitlements.accessLevel })
    .from(entitlements)
    .innerJoin(arsUsers, eq(arsUsers.customerId, entitlements.customerId))
    .where(and(isCurrent, isImported));
  return { keys, entitlements: held };
}

type WorkingAccess = Awaited<ReturnType<typeof loadWorkingAccess>>;

async function loadGuardingLevels({ tx }: Write): Promise<string[]> {
  const levelsOf = (table: typeof categories | typeof releases | typeof items) =>
    tx.select({ level: table.accessLevel }).from(table);
  const rows = await levelsOf(categories).union(levelsOf(releases)).union(levelsOf(items));
  return rows.map((row) => row.level);
}

/** A table that was dumped without its rows looks just like a site that everyone has left. */
export async function confirmCutOffs(write: Write, before: WorkingAccess, bundles: LevelBundles): Promise<void> {
  if (before.keys.length + before.entitlements.length === 0) return;
  const after = await loadWorkingAccess(write);
  const guarding = await loadGuardingLevels(write);
  // Nobody misses an entitlement to a level that no longer guards anything.
  const opening = before.entitlements.filter(({ accessLevel }) =>
    guarding.some((level) => bundles.get(accessLevel)?.has(level)),
  );

  function check(effect: string, verb: string, noun: string, then: { id: number }[], now: { id: number }[]): void {
    const kept = new Set(now.map(({ id }) => id));
    const count = then.filter(({ id }) => !kept.has(id)).length;
    if (!isUnusualShare(count, then.length)) return;
    const message = `This import would ${verb} ${count} of the ${then.length} ${noun} that came from ARS. Check that the dump is whole.`;
    write.needsConfirmation({ effect, count, message });
  }
  check("disable-download-ids", "cut off", "working Download IDs", before.keys, after.keys);
  check("revoke-entitlements", "revoke", "entitlements", opening, after.entitlements);
}
