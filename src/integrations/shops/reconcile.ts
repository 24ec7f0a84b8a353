// The one piece of code that turns a shop's facts into customers and entitlements.
import { and, eq, inArray } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { shopBuyers } from "../../platform/db/tables/shops.js";
import type { Write } from "../../platform/records/record-kind.js";
import { messageOf } from "../../platform/records/result.js";
import { groupBy } from "../../runtime/group-by.js";
import { requestWelcome } from "../mail/mail-jobs.js";
import { findUnmatchedRefunds, refundEarlierPurchases } from "./earlier-purchases.js";
import { buyerRef, idIn, ofType, type Fact } from "./facts.js";
import { findGaps, type Finding } from "./findings.js";
import { GrantWriter } from "./grants.js";
import { loadLinkedFacts, saveFacts } from "./ledger.js";
import { takeOverFromArs } from "./members/ars-takeover.js";
import { findPayments, findRefunds } from "./payments.js";
import { fixTerms, type ProductMap } from "./products.js";
import { findPurchases, type Purchase } from "./purchases.js";
import { findById, followBuyer, isEarlierCustomer, linkBuyer, type Buyer } from "./shop-customers.js";
import type { Shop } from "./shops.js";

const NO_BUYER =
  "The shop hasn't sent this buyer's email address, and no customer has their id. Give a customer that external id, and replay this event.";

/** The buyers in these facts who are customers, and the same customers' other buyers in this shop. */
function loadBuyers(tx: Db, shop: Shop, facts: Fact[]): Promise<Buyer[]> {
  const ids = facts.flatMap((fact) => ("buyer" in fact ? fact.buyer : []));
  const ofShop = eq(shopBuyers.shopId, shop.id);
  const customerIds = tx
    .select({ id: shopBuyers.customerId })
    .from(shopBuyers)
    .where(and(ofShop, isAnyOf(shopBuyers.externalId, ids)));
  return tx
    .select()
    .from(shopBuyers)
    .where(and(ofShop, inArray(shopBuyers.customerId, customerIds)));
}

async function loadPurchases(tx: Db, shop: Shop, start: string[], map: ProductMap) {
  const { refs, rows } = await loadLinkedFacts(tx, shop.id, start);
  const facts = rows.map(({ fact }) => fact);
  const fixed = fixTerms(facts, map);
  await saveFacts(
    tx,
    rows.filter(({ fact }) => fixed.has(fact)),
  );
  const payments = findPayments(facts, map);
  return { refs, facts, payments, purchases: findPurchases(facts, payments, map) };
}

async function linkNewBuyers(write: Write, shop: Shop, purchases: Purchase[], facts: Fact[]): Promise<Finding[]> {
  const known = new Set((await loadBuyers(write.tx, shop, facts)).map(({ externalId }) => externalId));
  const findings: Finding[] = [];
  for (const [buyer, theirs] of groupBy(purchases, (purchase) => purchase.buyer)) {
    if (known.has(buyer)) continue;
    const linked = await linkBuyer(write, shop, theirs, facts);
    if (linked.ok && linked.value) continue;
    const note = linked.ok ? NO_BUYER : messageOf(linked.errors);
    for (const { ref } of theirs) findings.push({ ref, status: linked.ok ? "waiting" : "failed", note });
  }
  return findings;
}

/**
 * Brings everything that is linked to `start` up to date with all of its facts. Answers with what it covered, and with
 * what stands in the way. Of a site's users, only the `joiners` are welcomed.
 */
export async function reconcile(write: Write, shop: Shop, map: ProductMap, start: string[], joiners?: Set<string>) {
  const { tx } = write;
  const first = await loadPurchases(tx, shop, start, map);
  const unlinked = await linkNewBuyers(write, shop, first.purchases, first.facts);
  const buyers = await loadBuyers(tx, shop, first.facts);
  // A guest is a new buyer with each order, and one order's days are added to another's.
  const others = buyers.map(({ externalId }) => buyerRef(externalId)).filter((ref) => !first.refs.includes(ref));
  const { refs, facts, payments, purchases } =
    others.length > 0 ? await loadPurchases(tx, shop, [...first.refs, ...others], map) : first;

  const findings = [...unlinked];
  for (const buyer of buyers) {
    const note = await followBuyer(write, shop, buyer, facts);
    if (note) findings.push({ ref: buyerRef(buyer.externalId), status: "applied", note });
  }

  const buyerOf = new Map(buyers.map((buyer) => [buyer.externalId, buyer]));
  for (const fact of ofType(facts, "member")) {
    const buyer = buyerOf.get(fact.buyer);
    if (!buyer || !isEarlierCustomer(buyer)) continue;
    const grants = purchases.find((purchase) => purchase.buyer === fact.buyer)?.grants ?? [];
    findings.push(...(await takeOverFromArs(write, shop, map, { fact, customerId: buyer.customerId, grants })));
  }

  const earlier = await refundEarlierPurchases(write, shop, findRefunds(facts, payments));
  const earlierIds = [...earlier].flatMap(({ ids }) => ids);
  const grants = new GrantWriter(write, shop, map.aliases);
  await grants.load(refs);
  const byCustomer = groupBy(purchases, ({ buyer }) => buyerOf.get(buyer)?.customerId);
  for (const [customerId, theirs] of byCustomer) {
    if (customerId === undefined) continue;
    const isFirstSale = await grants.writeFor(customerId, theirs);
    const unmatched = await findUnmatchedRefunds(write, shop, customerId, theirs);
    findings.push(...unmatched.filter(({ ref }) => !earlierIds.includes(idIn(ref))));
    const isNews = theirs.some(({ ref, buyer }) => ref !== buyerRef(buyer) || joiners?.has(buyer));
    // Someone who is matched by their id was a customer before the shop was connected.
    if (!isFirstSale || !isNews || isEarlierCustomer(buyerOf.get(theirs[0].buyer))) continue;
    const language = ofType(facts, "buyer").find((fact) => fact.buyer === theirs[0].buyer && fact.language)?.language;
    requestWelcome(write, { customerId, source: shop.source, language });
  }
  await grants.withdrawRest((byCustomer.get(undefined) ?? []).map(({ ref }) => ref));

  for (const gap of findGaps(facts, payments, earlierIds, map)) {
    if (!gap.unlessKnown || !(await findById(tx, shop, gap.unlessKnown, [gap.ref]))) findings.push(gap);
  }
  return { refs, findings: [...findings, ...grants.findings] };
}
