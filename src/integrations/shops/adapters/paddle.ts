// Paddle Billing.
import { z } from "zod";
import { DEFAULT_SOURCE } from "../../../licensing/sources.js";
import { buyerFacts, looseText, shopId, timedVerifier, type ShopAdapter } from "../adapter.js";
import type { Fact, Line } from "../facts.js";

const time = z.iso.datetime({ offset: true }).transform(Date.parse);
const totals = z.object({ total: z.coerce.number(), grand_total: z.coerce.number().optional() }).nullish();

const envelope = z.object({ event_id: shopId, event_type: shopId, occurred_at: time, data: z.unknown() });

const billingPeriod = z.object({ starts_at: time, ends_at: time }).nullish();

const item = z.object({
  price_id: shopId.nullish(),
  price: z
    .object({ id: shopId, product_id: shopId.nullish(), name: looseText, billing_cycle: z.unknown().optional() })
    .nullish(),
  quantity: z.int(),
  recurring: z.boolean().optional(),
  proration: z.object({ billing_period: billingPeriod }).nullish(),
});

function lineOf({ price, price_id, quantity }: z.output<typeof item>): Line {
  const products = [price?.id ?? price_id, price?.product_id].filter((id) => typeof id === "string");
  return { products, quantity, title: price?.name };
}

const transaction = z.object({
  id: shopId,
  origin: z.string().optional(),
  customer_id: shopId,
  subscription_id: shopId.nullish(),
  billed_at: time.nullish(),
  billing_period: billingPeriod,
  items: z.array(item),
  details: z.object({ totals, line_items: z.array(item).nullish() }).nullish(),
});

const NO_PERIOD = "The transaction pays for a subscription, but names no period. Check this customer's entitlements.";

function readTransaction(data: unknown, at: number) {
  const { id, origin, items, ...sale } = transaction.parse(data);
  // A change of card is a transaction too, and pays for nothing.
  if (origin === "subscription_payment_method_change") return { facts: [] };
  const subscription = sale.subscription_id ?? undefined;
  const isChange = origin === "subscription_update";
  const period =
    sale.billing_period ?? (isChange ? items.find((each) => each.proration)?.proration?.billing_period : null);
  // A renewal may also settle a change of plan in the period before it.
  const isPast = ({ proration }: z.output<typeof item>) =>
    !isChange && (proration?.billing_period?.ends_at ?? Infinity) <= (period?.starts_at ?? 0);
  const namesCycles = items.some(({ price }) => price?.billing_cycle) || origin === "subscription_charge";
  const recurs = ({ price }: z.output<typeof item>) =>
    Boolean(namesCycles ? price?.billing_cycle : subscription && period);
  const isDated = subscription && period;
  const bought = items.filter((each) => each.quantity > 0 && !isPast(each) && (isDated || !recurs(each)));
  const removed = [...items, ...(sale.details?.line_items ?? [])]
    .filter(({ quantity }) => quantity < 0)
    .flatMap((each) => lineOf(each).products.slice(0, 1));
  const { total, grand_total } = sale.details?.totals ?? {};
  const payment: Fact = {
    type: "payment",
    at: sale.billed_at ?? at,
    id,
    buyer: sale.customer_id,
    paidAt: at,
    lines: bought.map((each) => ({ ...lineOf(each), until: recurs(each) ? period?.ends_at : undefined })),
    // What was charged after any credit is all that can be refunded.
    total: grand_total || total,
    subscription,
    from: period?.starts_at,
    replaces: isChange ? [...new Set(removed)] : undefined,
  };
  return { facts: [payment], problem: !isDated && items.some(recurs) ? NO_PERIOD : undefined };
}

const subscription = z.object({
  id: shopId,
  status: z.string(),
  customer_id: shopId,
  scheduled_change: z.object({ action: z.string() }).nullish(),
  items: z.array(item),
});

function readSubscription(data: unknown, at: number): Fact[] {
  const { id, status, customer_id: buyer, scheduled_change, items } = subscription.parse(data);
  const isRunning = status === "active" || status === "trialing";
  const stops = scheduled_change?.action === "cancel" || scheduled_change?.action === "pause";
  const renewal = (isRunning || status === "past_due") && !stops ? "automatic" : "none";
  const plan = items.filter(({ recurring, quantity }) => recurring !== false && quantity > 0).map(lineOf);
  const isOverdue = status === "past_due";
  const rank = renewal === "none" ? 2 : Number(isOverdue);
  return [{ type: "subscription", at, rank, id, buyer, renewal, lines: isRunning ? plan : undefined, isOverdue }];
}

const adjustment = z.object({
  id: shopId,
  action: z.string(),
  type: z.string().nullish(),
  status: z.string(),
  transaction_id: shopId,
  totals,
});

function readAdjustment(data: unknown, at: number): Fact[] {
  const { id, action, type, status, transaction_id: payment, totals } = adjustment.parse(data);
  const stands = status === "approved";
  const rank = ["pending_approval", "approved", "rejected", "reversed"].indexOf(status);
  if (action === "refund") {
    const amount = type === "full" ? undefined : (totals?.total ?? 0);
    return [{ type: "refund", at, rank, id, payment, stands, amount }];
  }
  // A reversal is an adjustment of its own, which doesn't name the chargeback that it undoes.
  const chargeback = { type: "refund", at, id: "chargeback", payment } as const;
  if (action === "chargeback") return [{ ...chargeback, rank, stands }];
  return action === "chargeback_reverse" && stands ? [{ ...chargeback, rank: 4, stands: false }] : [];
}

function readCustomer(data: unknown, at: number, type: string): Fact[] {
  const { id, email, name, locale } = z
    .object({ id: shopId, email: z.string(), name: looseText, locale: looseText })
    .parse(data);
  return buyerFacts({ at, rank: Number(type === "customer.updated"), buyer: id, name, language: locale }, email);
}

const readers = new Map<string, (data: unknown, at: number, type: string) => Fact[]>([
  ["customer", readCustomer],
  ["subscription", readSubscription],
  ["adjustment", readAdjustment],
]);

export const paddle: ShopAdapter = {
  acceptsAnySecret: false,
  earlierSource: DEFAULT_SOURCE,
  verify: timedVerifier({
    header: "paddle-signature",
    separator: ";",
    timeName: "ts",
    signatureName: "h1",
    joiner: ":",
  }),
  read(body) {
    const { event_id: id, event_type: type, occurred_at: at, data } = envelope.parse(body);
    if (type === "transaction.completed") return { id, type, ...readTransaction(data, at) };
    const [entity = ""] = type.split(".");
    return { id, type, facts: readers.get(entity)?.(data, at, type) ?? [] };
  },
};
