// An entitlement from ARS stands for a user group, and has no end. Once the groups are a shop, that shop ends it.
import { and, eq } from "drizzle-orm";
import { entitlementKind } from "../../../licensing/entitlements.js";
import { loadBundles } from "../../../licensing/level-bundles.js";
import { ARS_SOURCE } from "../../../licensing/sources.js";
import { entitlements } from "../../../platform/db/tables/access.js";
import type { Write } from "../../../platform/records/record-kind.js";
import { Refusal } from "../../../platform/records/result.js";
import { isEndlessFromArs } from "../../../transfer/import/ars-takeover.js";
import { buyerRef, type MemberFact } from "../facts.js";
import type { Finding } from "../findings.js";
import type { ProductMap } from "../products.js";
import type { Grant } from "../purchases.js";
import type { Shop } from "../shops.js";

/** Public and Registered, which nearly every user has. */
const COMMON_GROUPS = ["1", "2"];

const UNMAPPED =
  "Some users keep their access from ARS until each of their groups is mapped, to an access level or to nothing.";
const NOT_SOLD = "Some users keep access from ARS that will never end, since no group is mapped to its level.";

interface Member {
  fact: MemberFact;
  customerId: number;
  /** What their groups give now. */
  grants: Grant[];
}

/** Hands over to the shop the entitlements that the member's groups still give, and revokes those that they don't. */
export async function takeOverFromArs(write: Write, shop: Shop, map: ProductMap, member: Member): Promise<Finding[]> {
  const { tx, now } = write;
  const { fact, customerId, grants } = member;
  if (shop.earlierSource !== ARS_SOURCE) return [];
  const isTheirs = eq(entitlements.customerId, customerId);
  const fromArs = await tx.select().from(entitlements).where(and(isTheirs, isEndlessFromArs));
  if (fromArs.length === 0) return [];

  const identity = { source: shop.source, externalId: fact.buyer };
  const own = await tx
    .select()
    .from(entitlements)
    .where(and(isTheirs, eq(entitlements.source, shop.source), eq(entitlements.externalId, fact.buyer)));
  const taken = new Set(own.map(({ accessLevel }) => accessLevel));
  const bundles = await loadBundles(tx);
  const opens = (level: string | null | undefined, wanted: string) => bundles.get(level ?? "")?.has(wanted);
  const unmapped = fact.groups
    .filter((group) => !COMMON_GROUPS.includes(group) && !map.find([group]))
    .map((group) => ({ products: [group], quantity: 1, title: `User group ${group}` }));

  const ref = buyerRef(fact.buyer);
  const findings: Finding[] = [];
  for (const before of fromArs) {
    const level = map.aliases.get(before.accessLevel) ?? before.accessLevel;
    const isStillHeld = grants.some(({ accessLevel }) => opens(accessLevel, level));
    // One of those groups may be what gave it.
    if (!isStillHeld && unmapped.length > 0) findings.push({ ref, status: "unmapped", note: UNMAPPED, unmapped });
    else if (!shop.products.some(({ externalId }) => opens(map.find([externalId])?.accessLevel, level)))
      findings.push({ ref, status: "applied", note: NOT_SOLD });
    else {
      const heir = taken.has(level) ? undefined : grants.find(({ accessLevel }) => accessLevel === level);
      taken.add(level);
      const saved = heir
        ? await write.save(entitlementKind, { before, input: { ...identity, maxSites: heir.maxSites } })
        : await write.save(entitlementKind, { before, input: { revokedAt: now, revokedReason: "missing" } }, "revoke");
      if (!saved.ok) throw new Refusal(saved);
    }
  }
  return findings;
}
