// Takes an erased customer out of what shops have sent, and keeps a repeat of it from bringing them back.
import { and, arrayOverlaps, eq, sql } from "drizzle-orm";
import { emailsOf } from "../../licensing/customer-directory.js";
import type { Customer } from "../../licensing/customers.js";
import { idsIn } from "../../licensing/sources.js";
import type { Db } from "../../platform/db/database.js";
import { lockCall } from "../../platform/db/locks.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { shopBuyers, shopErasures, shopEvents, shopFacts, shopGrants, shops } from "../../platform/db/tables/shops.js";
import type { Write } from "../../platform/records/record-kind.js";
import { digestOf } from "../../runtime/signing.js";
import { findPurchaseRefs, forgetEarlierErasures, loadEarlierErasures, noteForLaterShops } from "./earlier-erasures.js";
import { earlierRef } from "./earlier-purchases.js";
import { buyerRef, emailRef, ofType, refsOf, searchRefsOf, type Fact, type PaymentFact } from "./facts.js";
import { loadFactsAbout, loadLinkedFacts } from "./ledger.js";
import { sourcesOf } from "./shop-customers.js";
import type { Shop } from "./shops.js";

const erasureDigest = (shopId: number, ref: string) => digestOf(`${shopId} ${ref}`);

const isErasureOf = (shopId: number, refs: string[]) =>
  and(
    eq(shopErasures.shopId, shopId),
    isAnyOf(
      shopErasures.digest,
      refs.map((ref) => erasureDigest(shopId, ref)),
    ),
  );

/** The facts of one event that are about nobody who was erased. Only a new purchase makes such a person a customer again. */
export async function withoutErased(db: Db, shop: Shop, facts: Fact[]): Promise<Fact[]> {
  const erasures = await db
    .select()
    .from(shopErasures)
    .where(isErasureOf(shop.id, searchRefsOf(facts)));
  const earlier = await loadEarlierErasures(db, shop, facts);
  if (erasures.length === 0 && earlier.size === 0) return facts;
  const times = new Map(erasures.map((erasure) => [erasure.digest, erasure.erasedAt.getTime()]));
  const erasedAt = (ref: string) => times.get(erasureDigest(shop.id, ref)) ?? earlier.get(ref);
  const isOfErasedPurchase = (fact: Fact) =>
    refsOf(fact).some((ref) => erasedAt(ref) && !("buyer" in fact && ref === buyerRef(fact.buyer)));

  const isErased = (buyer: string) => {
    const payments = ofType(facts, "payment").filter((payment) => payment.buyer === buyer);
    const statement = ofType(facts, "buyer").find((fact) => fact.buyer === buyer);
    const byId = erasedAt(buyerRef(buyer));
    const time = byId ?? (statement && erasedAt(emailRef(statement.email)));
    if (!time) return false;
    const isNew = (payment: PaymentFact) =>
      (payment.orderedAt ?? payment.paidAt) > time && !isOfErasedPurchase(payment);
    if (payments.length > 0) return !payments.some(isNew);
    // A new account in the shop, with the old address.
    return byId !== undefined || (statement?.at ?? 0) <= time;
  };
  return facts.filter((fact) => !isOfErasedPurchase(fact) && !("buyer" in fact && isErased(fact.buyer)));
}

/** For facts that have passed `withoutErased`: whoever has bought again is no longer kept out. */
export async function readmitBuyers(tx: Db, shop: Shop, facts: Fact[]): Promise<void> {
  const refs = ofType(facts, "payment").map(({ buyer }) => buyerRef(buyer));
  if (refs.length === 0) return;
  await tx.delete(shopErasures).where(isErasureOf(shop.id, refs));
  await forgetEarlierErasures(tx, shop, refs);
}

/** Their buyers, and those with their address who have not become another customer. */
async function findBuyerIds(tx: Db, shop: Shop, customer: Customer, emails: string[]): Promise<string[]> {
  const ofShop = eq(shopBuyers.shopId, shop.id);
  const own = await tx
    .select()
    .from(shopBuyers)
    .where(and(ofShop, eq(shopBuyers.customerId, customer.id)));
  const stated = await loadFactsAbout(tx, shop.id, emails);
  const unread = await tx
    .select({ facts: shopEvents.facts })
    .from(shopEvents)
    .where(and(eq(shopEvents.shopId, shop.id), arrayOverlaps(shopEvents.refs, emails)));
  const candidates = [...stated.map(({ fact }) => fact), ...unread.flatMap(({ facts }) => facts as Fact[])]
    .filter((fact) => searchRefsOf([fact]).some((ref) => emails.includes(ref)))
    .flatMap((fact) => ("buyer" in fact ? fact.buyer : []))
    .concat(sourcesOf(shop).flatMap((source) => idsIn(customer, source)));
  const linked = await tx
    .select()
    .from(shopBuyers)
    .where(and(ofShop, isAnyOf(shopBuyers.externalId, candidates)));
  const free = candidates.filter((id) => !linked.some(({ externalId }) => externalId === id));
  return [...own.map(({ externalId }) => externalId), ...free];
}

async function eraseFromShop({ tx, now }: Write, shop: Shop, customer: Customer): Promise<void> {
  const emails = emailsOf(customer).map(emailRef);
  const buyers = (await findBuyerIds(tx, shop, customer, emails)).map(buyerRef);
  const { refs } = await loadLinkedFacts(tx, shop.id, buyers);
  const earlier = shop.earlierSource ? await findPurchaseRefs(tx, customer, shop.earlierSource, sourcesOf(shop)) : [];
  refs.push(...earlier.filter((ref) => !refs.includes(ref)));
  const all = [...refs, ...emails];
  await tx
    .insert(shopErasures)
    .values(all.map((ref) => ({ shopId: shop.id, digest: erasureDigest(shop.id, ref), erasedAt: now })))
    .onConflictDoUpdate({ target: [shopErasures.shopId, shopErasures.digest], set: { erasedAt: now } });
  await tx.delete(shopFacts).where(and(eq(shopFacts.shopId, shop.id), arrayOverlaps(shopFacts.refs, all)));
  await tx
    .delete(shopGrants)
    .where(and(eq(shopGrants.shopId, shop.id), isAnyOf(shopGrants.purchase, [...refs, ...refs.map(earlierRef)])));

  const isAboutThem = and(eq(shopEvents.shopId, shop.id), arrayOverlaps(shopEvents.refs, all));
  const gone = new Set(all);
  for (const event of await tx.select().from(shopEvents).where(isAboutThem)) {
    // One event may be about many people.
    const facts = (event.facts as Fact[]).filter((fact) => !searchRefsOf([fact]).some((ref) => gone.has(ref)));
    const isEvent = eq(shopEvents.id, event.id);
    if (facts.length === 0) await tx.delete(shopEvents).where(isEvent);
    else
      await tx
        .update(shopEvents)
        .set({ facts, refs: searchRefsOf(facts) })
        .where(isEvent);
  }
}

export async function eraseFromShops(write: Write, customer: Customer): Promise<void> {
  const all = await write.tx.select().from(shops);
  // Or an event that is being applied just now could leave its facts behind.
  if (all.length > 0) await write.tx.execute(sql`select ${lockCall("customers")}`);
  for (const shop of all) await eraseFromShop(write, shop, customer);
  await noteForLaterShops(write, customer);
}
