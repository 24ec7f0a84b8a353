// Entitlements from ARS have no end, because Joomla keeps no dates. A shop's file can replace them with dated ones.
import { and, eq, isNull } from "drizzle-orm";
import { entitlementStatusCondition } from "../../licensing/entitlement-status.js";
import type { Entitlement } from "../../licensing/entitlements.js";
import type { LevelBundles } from "../../licensing/level-bundles.js";
import { ARS_SOURCE } from "../../licensing/sources.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { entitlements } from "../../platform/db/tables/access.js";
import type { Write } from "../../platform/records/record-kind.js";
import { groupBy } from "../../runtime/group-by.js";
import type { Report } from "./report.js";

export const isEndlessFromArs = and(
  eq(entitlements.source, ARS_SOURCE),
  isNull(entitlements.expiresAt),
  isNull(entitlements.revokedAt),
);

/** Of entitlements that were just revoked, those whose level the customer now holds in no other way. */
export async function findWithoutSuccessor(
  { tx, now }: Write,
  revoked: Entitlement[],
  bundles: LevelBundles,
): Promise<Entitlement[]> {
  const customerIds = revoked.map(({ customerId }) => customerId);
  const running = await tx
    .select()
    .from(entitlements)
    .where(and(isAnyOf(entitlements.customerId, customerIds), entitlementStatusCondition("active", now)));
  const heldBy = groupBy(running, ({ customerId }) => customerId);
  return revoked.filter(
    ({ customerId, accessLevel }) =>
      !heldBy.get(customerId)?.some((other) => bundles.get(other.accessLevel)?.has(accessLevel)),
  );
}

export async function reportTakeover({ tx }: Write, report: Report, replaced: number, lost: number): Promise<void> {
  await report.addNotice(
    `Entitlements from ARS that had no end: ${replaced} replaced by a running one, ${lost} revoked with none in its place.`,
  );
  const left = await tx
    .selectDistinct({ level: entitlements.accessLevel })
    .from(entitlements)
    .where(isEndlessFromArs)
    .orderBy(entitlements.accessLevel);
  if (left.length === 0) return;
  const levels = left.map(({ level }) => `"${level}"`).join(", ");
  await report.addNotice(
    `Some entitlements from ARS to ${levels} still have no end. Only the file's levels are taken over, and a rejected row spares its customer.`,
  );
}
