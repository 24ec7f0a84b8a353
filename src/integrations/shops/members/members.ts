// What sets a site's users apart from buyers: most of them were there before the shop was connected.
import { and, eq } from "drizzle-orm";
import { lookUpCustomers } from "../../../licensing/customer-directory.js";
import { toSourceId } from "../../../licensing/sources.js";
import type { Db } from "../../../platform/db/database.js";
import { isAnyOf } from "../../../platform/db/row-sets.js";
import { shopBuyers } from "../../../platform/db/tables/shops.js";
import type { Write } from "../../../platform/records/record-kind.js";
import { messageOf } from "../../../platform/records/result.js";
import { buyerRef, ofType, type MemberFact } from "../facts.js";
import type { Finding } from "../findings.js";
import { loadFactsAbout } from "../ledger.js";
import { linkBuyer, matchMember } from "../shop-customers.js";
import type { Shop } from "../shops.js";

const OTHER_PERSON =
  "Some users have neither the address nor the name of the earlier customer with their id, and were taken for other people.";

/**
 * Links the users who are customers already, whatever their groups: one who has left a group must lose what they had, and
 * one who has lapsed must still reach their account.
 */
export async function linkEarlierCustomers(write: Write, shop: Shop, members: MemberFact[]) {
  const { earlierSource } = shop;
  const linked: string[] = [];
  const findings: Finding[] = [];
  if (!earlierSource || members.length === 0) return { linked, findings };
  const ids = members.map(({ buyer }) => buyer);
  const buyers = await write.tx
    .select({ id: shopBuyers.externalId })
    .from(shopBuyers)
    .where(and(eq(shopBuyers.shopId, shop.id), isAnyOf(shopBuyers.externalId, ids)));
  const known = new Set(buyers.map(({ id }) => id));
  const sourceIds = ids.filter((id) => !known.has(id)).map((id) => toSourceId(earlierSource, id));
  const { bySourceId } = await lookUpCustomers(write.tx, { sourceIds });

  for (const member of members) {
    const { buyer, at } = member;
    const ref = buyerRef(buyer);
    const customer = bySourceId.get(toSourceId(earlierSource, buyer));
    if (!customer || known.has(buyer)) continue;
    if (!matchMember(shop, customer, member)) {
      if (member.email) findings.push({ ref, status: "applied", note: OTHER_PERSON });
      continue;
    }
    known.add(buyer);
    const link = await linkBuyer(write, shop, [{ ref, buyer, paidAt: at, grants: [] }], [member]);
    if (link.ok) linked.push(ref);
    else findings.push({ ref, status: "failed", note: messageOf(link.errors) });
  }
  return { linked, findings };
}

/**
 * The ids of the users who have just joined a group, and so may get a welcome. Ask before the facts are stored. The first
 * list, and a group that is mapped later, must not mail a whole site.
 */
export async function findJoiners(tx: Db, shopId: number, members: MemberFact[], isFirstList: boolean) {
  const refs = members.map(({ buyer }) => buyerRef(buyer));
  const stored = (await loadFactsAbout(tx, shopId, refs)).map(({ fact }) => fact);
  const before = new Map(ofType(stored, "member").map(({ buyer, groups }) => [buyer, groups]));
  const joiners = members.filter(({ buyer, groups }) => {
    const had = before.get(buyer);
    return had ? groups.some((group) => !had.includes(group)) : !isFirstList;
  });
  return new Set(joiners.map(({ buyer }) => buyer));
}
