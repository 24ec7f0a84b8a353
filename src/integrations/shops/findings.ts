// What keeps facts from taking effect, and so what becomes of their events.
import { uniqBy } from "es-toolkit";
import type { shopEvents } from "../../platform/db/tables/shops.js";
import { compareFacts, ofType, paymentRef, subscriptionRef, type Fact, type Line } from "./facts.js";
import type { Payment } from "./payments.js";
import type { ProductMap } from "./products.js";
import { awaitsSubscription, oneTimeLines } from "./purchases.js";

/** The gravest first. */
const statuses = ["failed", "unmapped", "waiting", "applied"] as const;

export interface Finding {
  /** It applies to the events that are about this. */
  ref: string;
  /** `applied` only adds a note. */
  status: (typeof statuses)[number];
  note: string;
  unmapped?: Line[];
  /** It is no fault if this buyer was a customer before the shop was connected. */
  unlessKnown?: string;
}

const UNMAPPED = "A product isn't mapped to an access level.";
const NO_PRODUCT =
  "This sale names no payment link, no invoice and no slipway_product in its metadata. Give the buyer their entitlement by hand.";
const NO_SUBSCRIPTION =
  "This order waits for its subscription. If the product is sold once, give it days, or mark it as sold for life.";
const NO_PAYMENT =
  "The payment that this is about hasn't arrived. If it was made before the shop was connected, change the entitlement by hand.";
const NO_INVOICE = "The invoice that says what was bought hasn't arrived.";
const NO_PERIOD = "This order renews a subscription, of which the shop has sent no event.";
const NOT_PAID = "No payment of this subscription has arrived yet.";

function findUnmapped(ref: string, lines: Line[], map: ProductMap): Finding[] {
  const unmapped = lines.filter((line) => !map.termsOf(line));
  if (unmapped.length === 0) return [];
  const isNamed = unmapped.some(({ products }) => products.length > 0);
  return [{ ref, status: "unmapped", note: isNamed ? UNMAPPED : NO_PRODUCT, unmapped }];
}

function findInPayment(payment: Payment, facts: Fact[], map: ProductMap): Finding[] {
  const ref = paymentRef(payment.id);
  const oneTime = oneTimeLines(payment, facts);
  const recurring = payment.lines.filter(({ until }) => until !== undefined);
  const links = ofType(facts, "subscription-order").filter((link) => payment.ids.includes(link.payment));
  const subscriptions = new Set(ofType(facts, "subscription").map(({ id }) => id));
  const isRenewal = links.some(({ products }) => products.length === 0);
  const awaited = [
    oneTime.some((line) => awaitsSubscription(payment, map.termsOf(line))) && NO_SUBSCRIPTION,
    payment.lacksLines && NO_INVOICE,
    isRenewal && links.some(({ subscription }) => !subscriptions.has(subscription)) && NO_PERIOD,
  ];
  return [
    ...findUnmapped(ref, [...oneTime, ...recurring], map),
    ...awaited.flatMap((note): Finding[] => (note ? [{ ref, status: "waiting", note }] : [])),
  ];
}

/** `earlier` has the ids of the payments that are known from before the shop was connected. */
export function findGaps(facts: Fact[], payments: Payment[], earlier: string[], map: ProductMap): Finding[] {
  const paid = new Set([...payments.flatMap(({ ids }) => ids), ...earlier]);
  const statements = ofType(facts, "refund").sort(compareFacts);
  const latestRefunds = new Map(statements.map((refund) => [`${refund.payment} ${refund.id}`, refund]));
  const refunds = [...latestRefunds.values()].filter(({ stands, isOrderState }) => stands && !isOrderState);
  const states = ofType(facts, "subscription").sort(compareFacts);
  const latest = [...new Map(states.map((state) => [state.id, state])).values()];
  return [
    ...payments.flatMap((payment) => findInPayment(payment, facts, map)),
    ...refunds
      .filter(({ payment }) => !paid.has(payment))
      .map(({ payment }): Finding => ({ ref: paymentRef(payment), status: "waiting", note: NO_PAYMENT })),
    ...latest.flatMap(({ id, buyer, lines = [] }): Finding[] => {
      const ref = subscriptionRef(id);
      const isPaid = payments.some(({ subscription }) => subscription === id);
      const unpaid: Finding[] = isPaid ? [] : [{ ref, status: "waiting", note: NOT_PAID, unlessKnown: buyer }];
      return [...findUnmapped(ref, lines, map), ...unpaid];
    }),
  ];
}

type Event = typeof shopEvents.$inferSelect;

export function outcomeOf(
  { refs, problem }: Pick<Event, "refs" | "problem">,
  findings: Finding[],
): Pick<Event, "status" | "note" | "unmappedProducts"> {
  const about = new Set(refs);
  const own = findings.filter(({ ref }) => about.has(ref));
  if (problem) own.push({ ref: "", status: "failed", note: problem });
  const products = own
    .flatMap(({ unmapped = [] }) => unmapped)
    .flatMap(({ products: [externalId], title }) => (externalId ? { externalId, title } : []));
  return {
    status: statuses.find((status) => own.some((finding) => finding.status === status)) ?? "applied",
    note: [...new Set(own.map(({ note }) => note))].join(" ") || null,
    unmappedProducts: uniqBy(products, ({ externalId }) => externalId),
  };
}
