// Refunds of purchases that were imported, or recorded through the API, before the shop was connected.
import { and, eq, isNull } from "drizzle-orm";
import { entitlementStatusCondition } from "../../licensing/entitlement-status.js";
import { entitlementKind } from "../../licensing/entitlements.js";
import { DEFAULT_SOURCE } from "../../licensing/sources.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { entitlements } from "../../platform/db/tables/access.js";
import { shopGrants, type GrantState } from "../../platform/db/tables/shops.js";
import type { Write } from "../../platform/records/record-kind.js";
import { paymentRef } from "./facts.js";
import type { Finding } from "./findings.js";
import { findChanges } from "./grant-changes.js";
import type { Refund } from "./payments.js";
import type { Purchase } from "./purchases.js";
import type { Shop } from "./shops.js";

/** Under this, a shop notes what it did to an entitlement that it didn't make. */
export const earlierRef = (ref: string) => `earlier-${ref}`;

/**
 * Revokes each entitlement of the earlier source whose external id is a refunded payment's, and undoes that if the money
 * comes back. Answers with the full refunds that found an entitlement.
 */
export async function refundEarlierPurchases(write: Write, shop: Shop, refunds: Refund[]): Promise<Set<Refund>> {
  const found = new Set<Refund>();
  if (!shop.earlierSource || refunds.length === 0) return found;
  const byId = new Map(refunds.flatMap((refund) => refund.ids.map((id) => [id, refund] as const)));
  const rows = await write.tx
    .select({ held: entitlements, grant: shopGrants })
    .from(entitlements)
    .leftJoin(shopGrants, eq(shopGrants.entitlementId, entitlements.id))
    .where(and(eq(entitlements.source, shop.earlierSource), isAnyOf(entitlements.externalId, byId.keys())));
  for (const { held, grant } of rows) {
    const refund = byId.get(held.externalId ?? "");
    const purchase = earlierRef(paymentRef(held.externalId ?? ""));
    if (!refund || (grant && (grant.shopId !== shop.id || grant.purchase !== purchase))) continue;
    if (refund.at !== null) found.add(refund);
    const revoked = refund.at === null ? null : ({ at: refund.at, reason: "refund" } as const);
    const { accessLevel, maxSites, renews } = held;
    const written: GrantState = grant?.written ?? { accessLevel, maxSites, renews, expiresAt: null, revoked: null };
    if (written.revoked?.at === revoked?.at) continue;
    const wanted = { ...written, revoked };
    const { input } = findChanges(held, written, wanted);
    if (input.revokedAt === undefined) continue;
    const saved = await write.save(entitlementKind, { before: held, input }, revoked ? "revoke" : undefined);
    if (!saved.ok) found.delete(refund);
    else if (grant) await write.tx.update(shopGrants).set({ written: wanted }).where(eq(shopGrants.id, grant.id));
    else
      await write.tx.insert(shopGrants).values({ shopId: shop.id, purchase, entitlementId: held.id, written: wanted });
  }
  return found;
}

const MAY_BE_IMPORTED =
  "This was paid before the shop was connected, and the customer has other access to its level. If that is the same purchase, revoke it by hand.";

/** WooCommerce's refund repeats its order, so nothing else shows that the purchase may be recorded a second time. */
export async function findUnmatchedRefunds(
  { tx, now }: Write,
  shop: Shop,
  customerId: number,
  purchases: Purchase[],
): Promise<Finding[]> {
  const refunded = purchases
    .filter(({ paidAt }) => paidAt < shop.createdAt.getTime())
    .flatMap(({ ref, grants }) =>
      grants.flatMap((grant) => (grant.revoked?.reason === "refund" ? { ref, ...grant } : [])),
    );
  if (refunded.length === 0) return [];
  const running = await tx
    .select({ accessLevel: entitlements.accessLevel })
    .from(entitlements)
    .leftJoin(shopGrants, eq(shopGrants.entitlementId, entitlements.id))
    .where(
      and(
        eq(entitlements.customerId, customerId),
        isAnyOf(entitlements.source, [DEFAULT_SOURCE, shop.earlierSource ?? DEFAULT_SOURCE]),
        entitlementStatusCondition("active", now),
        isNull(shopGrants.id),
      ),
    );
  return refunded
    .filter(({ accessLevel }) => running.some((held) => held.accessLevel === accessLevel))
    .map(({ ref }) => ({ ref, status: "waiting", note: MAY_BE_IMPORTED }));
}
