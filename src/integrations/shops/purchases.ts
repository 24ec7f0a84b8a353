// What a buyer should have, worked out afresh from all of their facts. So the order of events can't matter.
import { partition } from "es-toolkit";
import { REGISTERED } from "../../licensing/level-references.js";
import { MAX_SITES } from "../../licensing/site-count.js";
import type { GrantState, ShopProduct } from "../../platform/db/tables/shops.js";
import { DAY_MS } from "../../runtime/clock.js";
import { groupBy } from "../../runtime/group-by.js";
import {
  buyerRef,
  compareFacts,
  compareText,
  linesOf,
  ofType,
  paymentRef,
  subscriptionRef,
  type Fact,
  type Line,
  type MemberFact,
  type SubscriptionFact,
} from "./facts.js";
import type { Payment } from "./payments.js";
import { hasNoLength, type ProductMap } from "./products.js";

/** How long a subscription that is to be renewed outlasts its paid period. */
const GRACE_MS = 2 * DAY_MS;

const LAST_DAY = Date.UTC(9999, 0);

export interface Grant extends GrantState {
  /** For a one-time purchase, whose end is known only once `addUpDays` has seen the customer's others. */
  days?: number;
}

export interface Purchase {
  /** Of the order, the subscription or the member. */
  ref: string;
  buyer: string;
  paidAt: number;
  /** One for each level. A purchase of `registered` alone has none, and only makes the customer. */
  grants: Grant[];
}

interface Level {
  accessLevel: string;
  maxSites: number | null;
  days: number;
}

/** The levels that these lines give, in the order of their aliases. */
function levelsOf(lines: Line[], map: ProductMap): Level[] {
  const mapped = lines.flatMap((line) => {
    const terms = map.termsOf(line);
    return terms?.accessLevel ? { ...terms, accessLevel: terms.accessLevel, quantity: line.quantity } : [];
  });
  return [...groupBy(mapped, ({ accessLevel }) => accessLevel)]
    .map(([accessLevel, all]) => {
      const sites = all.reduce((sum, { maxSites, quantity }) => sum + (maxSites ?? Infinity) * quantity, 0);
      const days = Math.max(...all.map((terms) => terms.days ?? Infinity));
      return { accessLevel, days, maxSites: sites === Infinity ? null : Math.min(sites, MAX_SITES) };
    })
    .sort((a, b) => compareText(a.accessLevel, b.accessLevel));
}

function purchaseOf(about: Omit<Purchase, "grants">, levels: Level[], grantOf: (level: Level) => Grant): Purchase[] {
  const grants = levels.filter(({ accessLevel }) => accessLevel !== REGISTERED).map(grantOf);
  return levels.length > 0 ? [{ ...about, grants }] : [];
}

const refund = (at: number | null) => (at === null ? null : ({ at, reason: "refund" } as const));

/** The lines of a payment that no subscription accounts for. */
export function oneTimeLines({ ids, lines }: Payment, facts: Fact[]): Line[] {
  const links = ofType(facts, "subscription-order").filter(({ payment }) => ids.includes(payment));
  // A renewal or a switch may share its cart with other things. Only its subscription says which lines are which.
  const renewed = links.flatMap(({ products, subscription }) => (products.length === 0 ? subscription : []));
  const periods = renewed.flatMap((id) => ofType(facts, "payment").filter(({ subscription }) => subscription === id));
  if (renewed.length > 0 && periods.length === 0) return [];
  const subscribed = new Set([...links, ...periods.flatMap(linesOf)].flatMap(({ products }) => products));
  return lines.filter(({ until, products: [product = ""] }) => until === undefined && !subscribed.has(product));
}

export const awaitsSubscription = (payment: Payment, terms: ShopProduct | undefined) =>
  Boolean(payment.mayStartSubscription && terms?.accessLevel && hasNoLength(terms));

function oneTimePurchase(payment: Payment, facts: Fact[], map: ProductMap): Purchase[] {
  const { id, buyer, paidAt, refundedAt } = payment;
  const lines = oneTimeLines(payment, facts).filter((line) => !awaitsSubscription(payment, map.termsOf(line)));
  return purchaseOf({ ref: paymentRef(id), buyer, paidAt }, levelsOf(lines, map), ({ days, ...level }) => ({
    ...level,
    days: days === Infinity ? undefined : days,
    expiresAt: null,
    renews: false,
    revoked: refund(refundedAt),
  }));
}

type Period = Payment & { end: number };

/** Gives a payment whose lines were cut off the plan of the period that it pays for, once the shop has told of that. */
function withWholePlan(payment: Payment, states: SubscriptionFact[]): Payment {
  if (!payment.isCutOff) return payment;
  const { lines, period } = states.find((state) => state.lines && state.period?.from === payment.from) ?? {};
  if (!lines || !period) return payment;
  return { ...payment, lines: lines.map((line) => ({ ...line, until: period.until })), replaces: undefined };
}

/** Oldest first, by the period that each pays for, since an overdue invoice may be paid after the next one. */
function paidPeriods(payments: Payment[], map: ProductMap): Period[] {
  return payments
    .flatMap((payment) => {
      const lines = payment.lines.filter((line) => line.until !== undefined && map.termsOf(line));
      return lines.length > 0 ? { ...payment, lines, end: Math.max(...lines.map(({ until = 0 }) => until)) } : [];
    })
    .sort((a, b) => (a.from ?? a.at) - (b.from ?? b.at) || a.end - b.end || compareFacts(a, b));
}

/** The levels of the latest plan, and those that were dropped with no other in their place. */
function followPlan(statements: { lines: Line[]; replaces?: string[] }[], map: ProductMap) {
  let lines: Line[] = [];
  let current: Level[] = [];
  let dropped: Level[] = [];
  for (const { lines: stated, replaces } of statements) {
    const gone = new Set([...(replaces ?? []), ...stated.flatMap(({ products }) => products.slice(0, 1))]);
    // A charge for one more of a product names only that one.
    const atLeastAsBefore = (line: Line) => {
      const [product = ""] = line.products;
      const before = replaces?.includes(product) ? undefined : lines.find(({ products }) => products[0] === product);
      return { ...line, quantity: Math.max(line.quantity, before?.quantity ?? 0) };
    };
    lines = replaces
      ? [...lines.filter(({ products: [product = ""] }) => !gone.has(product)), ...stated.map(atLeastAsBefore)]
      : stated;
    const earlier = [...current, ...dropped];
    current = levelsOf(lines, map);
    const kept = new Set(current.map(({ accessLevel }) => accessLevel));
    dropped = earlier
      .filter(({ accessLevel }) => !kept.has(accessLevel))
      .slice(0, Math.max(0, earlier.length - current.length));
  }
  return { current, dropped };
}

/** When the money for the last paid period went back. A refund for an earlier period cuts nobody off. */
function timeOfLastRefund(last: Period, periods: Period[], orders: Payment[]): number | null {
  const ofPeriod = periods.find(({ end, refundedAt }) => end === last.end && (refundedAt ?? -1) >= last.paidAt);
  const direct = last.refundedAt ?? ofPeriod?.refundedAt ?? null;
  const at = orders.toSorted((a, b) => a.paidAt - b.paidAt || compareText(a.id, b.id)).at(-1)?.refundedAt ?? null;
  if (direct !== null || at === null) return direct;
  // A later end proves a renewal, although the event of its order was lost.
  const endsThen = periods.filter((period) => period.at <= at).map(({ end }) => end);
  return endsThen.length > 0 && last.end > Math.max(...endsThen) + DAY_MS ? null : at;
}

/** A plan that has only an unmapped product and one that opens nothing says too little to take a level away. */
function isUnderstood(lines: Line[], map: ProductMap): boolean {
  const terms = lines.map((line) => map.termsOf(line));
  return terms.some((each) => each?.accessLevel) || (terms.length > 0 && terms.every(Boolean));
}

function subscription(id: string, payments: Payment[], facts: Fact[], map: ProductMap): Purchase[] {
  const states = ofType(facts, "subscription")
    .filter((state) => state.id === id)
    .sort(compareFacts);
  const own = payments.filter((payment) => payment.subscription === id).map((each) => withWholePlan(each, states));
  const paid = paidPeriods(own, map);
  // The refund of a change of plan takes back that change, and not the period, which another payment was for.
  const [undone, periods] = partition(
    paid,
    ({ replaces, refundedAt, end }) =>
      replaces !== undefined && refundedAt !== null && paid.some((other) => !other.replaces && other.end >= end),
  );
  const last = periods.at(-1);
  if (!last) return [];
  const renewal = states.at(-1)?.renewal ?? "automatic";
  const undoneAt = Math.max(...undone.map(({ refundedAt }) => refundedAt ?? 0));
  const sinceUnpaid = states.slice(states.findLastIndex(({ isOverdue, at }) => isOverdue || at <= undoneAt) + 1);
  const plans = sinceUnpaid.flatMap(({ at, lines = [] }) => (isUnderstood(lines, map) ? { at, lines } : []));
  // The sort is stable, so a plan counts after a payment of the same moment.
  const statements = [...periods, ...plans].sort((a, b) => a.at - b.at);
  const { current, dropped } = followPlan(statements, map);
  const links = ofType(facts, "subscription-order").filter((link) => link.subscription === id);
  const orders = payments.filter(({ ids }) => links.some(({ payment }) => ids.includes(payment)));
  const refunded = refund(timeOfLastRefund(last, periods, orders));

  const paidAt = Math.min(...periods.map((period) => period.paidAt));
  const about = { ref: subscriptionRef(id), buyer: last.buyer, paidAt };
  return purchaseOf(about, [...current, ...dropped], (level) => {
    const revoked = dropped.includes(level) ? ({ at: last.paidAt, reason: "missing" } as const) : refunded;
    return {
      accessLevel: level.accessLevel,
      maxSites: level.maxSites,
      expiresAt: last.end + (renewal === "none" ? 0 : GRACE_MS),
      renews: renewal === "automatic" && !revoked,
      revoked,
    };
  });
}

function membership({ buyer, groups, at, blocked }: MemberFact, map: ProductMap): Purchase[] {
  // Their customer may be someone else too, and so can't always be blocked.
  if (blocked) return [];
  const lines = groups.map((group) => ({ products: [group], quantity: 1 }));
  return purchaseOf({ ref: buyerRef(buyer), buyer, paidAt: at }, levelsOf(lines, map), ({ accessLevel, maxSites }) => ({
    accessLevel,
    maxSites,
    expiresAt: null,
    renews: false,
    revoked: null,
  }));
}

/** Oldest first. */
export function findPurchases(facts: Fact[], payments: Payment[], map: ProductMap): Purchase[] {
  const subscriptions = new Set(payments.flatMap((payment) => payment.subscription ?? []));
  return [
    ...payments.flatMap((payment) => oneTimePurchase(payment, facts, map)),
    ...[...subscriptions].flatMap((id) => subscription(id, payments, facts, map)),
    ...ofType(facts, "member").flatMap((member) => membership(member, map)),
  ].sort((a, b) => a.paidAt - b.paidAt || compareText(a.ref, b.ref));
}

/**
 * Gives one customer's one-time purchases their ends. Each adds its days to the end of the one before it, or to the end
 * of other access that `addsTo` names. One that was refunded, or that the vendor has taken away, adds nothing.
 */
export function addUpDays(
  purchases: Purchase[],
  addsTo: (purchase: Purchase, grant: Grant) => number | null,
  isTakenAway: (grant: Grant) => boolean,
): void {
  const ends = new Map<string, number>();
  for (const purchase of purchases) {
    for (const grant of purchase.grants) {
      if (grant.days === undefined) continue;
      const start = Math.max(purchase.paidAt, ends.get(grant.accessLevel) ?? 0, addsTo(purchase, grant) ?? 0);
      grant.expiresAt = Math.min(start + grant.days * DAY_MS, LAST_DAY);
      if (!grant.revoked && !isTakenAway(grant)) ends.set(grant.accessLevel, grant.expiresAt);
    }
  }
}
