import { and, isNull } from "drizzle-orm";
import { withCure } from "../platform/records/cures.js";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { entitlements } from "../platform/db/tables/access.js";
import type { PendingRecord } from "../platform/records/record-kind.js";
import { groupBy } from "../runtime/group-by.js";
import { loadBundles } from "./level-bundles.js";
import { ARS_SOURCE } from "./sources.js";

type Entitlement = typeof entitlements.$inferSelect;

/** Warns of each new end date that will have no effect, because the customer also holds that level with no end. */
export async function warnOfOutlasting(db: Db, batch: PendingRecord<Entitlement, unknown>[]): Promise<void> {
  const standing = batch.filter(({ row, errors }) => errors.length === 0 && !row.revokedAt);
  const ending = standing.filter(
    ({ before, row }) => row.expiresAt && row.expiresAt.getTime() !== before?.expiresAt?.getTime(),
  );
  if (ending.length === 0) return;
  const customerIds = ending.map(({ row }) => row.customerId);
  const stored = await db
    .select()
    .from(entitlements)
    .where(
      and(
        isAnyOf(entitlements.customerId, customerIds),
        isNull(entitlements.expiresAt),
        isNull(entitlements.revokedAt),
      ),
    );
  const changing = new Set(batch.map(({ row }) => row.id));
  const endless = [
    ...stored.filter(({ id }) => !changing.has(id)),
    ...standing.flatMap(({ row }) => (row.expiresAt ? [] : row)),
  ];
  if (endless.length === 0) return;

  const endlessOf = groupBy(endless, (row) => row.customerId);
  const bundles = await loadBundles(db);
  for (const pending of ending) {
    const { customerId, accessLevel } = pending.row;
    const other = endlessOf.get(customerId)?.find((row) => bundles.get(row.accessLevel)?.has(accessLevel));
    if (!other) continue;
    const cause = `The customer keeps "${accessLevel}" past this end, through an entitlement with no end from the source "${other.source}". End or revoke that one, unless it is meant for life.`;
    pending.warn(
      "OUTLASTED",
      other.source === ARS_SOURCE
        ? withCure(cause, "takeOver", "An import of the shop's file with --take-over-from-ars does so for everyone.")
        : cause,
      { entitlementId: other.id ? String(other.id) : null, source: other.source },
    );
  }
}
