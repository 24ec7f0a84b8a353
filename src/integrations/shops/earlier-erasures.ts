// What a shop must know of the customers who were erased before it was connected.
import { and, eq, lte, ne } from "drizzle-orm";
import { emailsOf, findHeldEmails } from "../../licensing/customer-directory.js";
import type { Customer } from "../../licensing/customers.js";
import { allIdsOf, idsIn } from "../../licensing/sources.js";
import type { Db } from "../../platform/db/database.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { entitlements } from "../../platform/db/tables/access.js";
import { earlierErasures, shopBuyers } from "../../platform/db/tables/shops.js";
import type { Write } from "../../platform/records/record-kind.js";
import { digestOf } from "../../runtime/signing.js";
import { buyerRef, emailRef, ofType, paymentRef, searchRefsOf, subscriptionRef, type Fact } from "./facts.js";
import { sourcesOf } from "./shop-customers.js";
import type { Shop } from "./shops.js";

/** An address is the same everywhere, but an id means something only in its source. */
const digestIn = (source: string, ref: string) => digestOf(ref.startsWith(emailRef("")) ? ref : `${source} ${ref}`);

const refsByDigest = (shop: Shop, refs: string[]) =>
  new Map(sourcesOf(shop).flatMap((source) => refs.map((ref) => [digestIn(source, ref), ref] as const)));

/** Their orders and subscriptions in `source`, which no fact may name yet. `sources` are those where others may share one. */
export async function findPurchaseRefs(
  tx: Db,
  customer: Customer,
  source: string,
  sources = [source],
): Promise<string[]> {
  const held = await tx
    .select({ id: entitlements.externalId })
    .from(entitlements)
    .where(and(eq(entitlements.customerId, customer.id), eq(entitlements.source, source)));
  const ids = held.flatMap(({ id }) => id ?? []);
  // A team's order goes on for its other seats.
  const shared = await tx
    .select({ id: entitlements.externalId })
    .from(entitlements)
    .where(
      and(
        ne(entitlements.customerId, customer.id),
        isAnyOf(entitlements.source, sources),
        isAnyOf(entitlements.externalId, ids),
      ),
    );
  return ids
    .filter((id) => !shared.some((other) => other.id === id))
    .flatMap((id) => [paymentRef(id), subscriptionRef(id)]);
}

export async function noteForLaterShops({ tx, now }: Write, customer: Customer): Promise<void> {
  const held = await tx.select().from(entitlements).where(eq(entitlements.customerId, customer.id));
  const idSources = allIdsOf(customer).map((id) => id.slice(0, id.indexOf(":")));
  const digests = new Set(emailsOf(customer).map((email) => digestIn("", emailRef(email))));
  for (const source of new Set([...idSources, ...held.map(({ source }) => source)])) {
    const refs = [...idsIn(customer, source).map(buyerRef), ...(await findPurchaseRefs(tx, customer, source))];
    for (const ref of refs) digests.add(digestIn(source, ref));
  }
  await tx
    .insert(earlierErasures)
    .values([...digests].map((digest) => ({ digest, erasedAt: now })))
    .onConflictDoUpdate({ target: earlierErasures.digest, set: { erasedAt: now } });
}

/** When each of the things that these facts are about was erased, if that was before the shop was connected. */
export async function loadEarlierErasures(db: Db, shop: Shop, facts: Fact[]): Promise<Map<string, number>> {
  const refs = refsByDigest(shop, searchRefsOf(facts));
  const rows = await db
    .select()
    .from(earlierErasures)
    .where(and(isAnyOf(earlierErasures.digest, refs.keys()), lte(earlierErasures.erasedAt, shop.createdAt)));
  const times = new Map(rows.map(({ digest, erasedAt }) => [refs.get(digest) ?? "", erasedAt.getTime()]));
  if (times.size === 0) return times;

  // A site's user has no payments to go by. They are back if they have registered since, or are a customer again.
  const members = ofType(facts, "member");
  const emails = members.flatMap(({ email }) => email ?? []);
  const heldEmails = await findHeldEmails(db, emails);
  const ids = members.map(({ buyer }) => buyer);
  const linked = await db
    .select({ id: shopBuyers.externalId })
    .from(shopBuyers)
    .where(and(eq(shopBuyers.shopId, shop.id), isAnyOf(shopBuyers.externalId, ids)));
  const linkedIds = new Set(linked.map(({ id }) => id));
  for (const { buyer, email = "", registered = "" } of members) {
    const time = times.get(buyerRef(buyer)) ?? times.get(emailRef(email));
    if (time === undefined) continue;
    const isBack =
      linkedIds.has(buyer) || heldEmails.has(email) || Date.parse(`${registered.replace(" ", "T")}Z`) > time;
    if (isBack) times.delete(buyerRef(buyer));
    else times.set(buyerRef(buyer), time);
  }
  return times;
}

export async function forgetEarlierErasures(tx: Db, shop: Shop, refs: string[]): Promise<void> {
  await tx.delete(earlierErasures).where(isAnyOf(earlierErasures.digest, refsByDigest(shop, refs).keys()));
}
