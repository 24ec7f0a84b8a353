// Stripe. Where a field moved with the API version 2025-03-31.basil, both of its places are read.
import { z } from "zod";
import { DEFAULT_SOURCE } from "../../../licensing/sources.js";
import { buyerFacts, looseText, shopId, timedVerifier, type Reading, type ShopAdapter } from "../adapter.js";
import { guestOf, type Fact, type Line } from "../facts.js";

const time = z
  .int()
  .min(0)
  .max(253_000_000_000)
  .transform((seconds) => seconds * 1000);
/** Stripe gives a related object as its id, or whole. */
const ref = z.union([shopId, z.object({ id: shopId }).transform(({ id }) => id)]).nullish();
const present = (...ids: (string | null | undefined)[]) => ids.filter((id): id is string => Boolean(id));

const envelope = z.object({
  id: shopId,
  type: shopId,
  created: time,
  livemode: z.boolean(),
  data: z.object({ object: z.unknown() }),
});

const price = z.object({ id: shopId, product: ref, nickname: looseText }).nullish();
const lineDetails = z
  .object({
    proration: z.boolean().nullish(),
    proration_details: z.object({ credited_items: z.unknown().optional() }).nullish(),
  })
  .nullish();

const invoiceLine = z.object({
  amount: z.number().default(0),
  description: looseText,
  quantity: z.int().nullish(),
  period: z.object({ start: time.optional(), end: time }).nullish(),
  pricing: z.object({ price_details: z.object({ price: ref, product: ref }).nullish() }).nullish(),
  parent: z.object({ invoice_item_details: lineDetails, subscription_item_details: lineDetails }).nullish(),
  price,
  type: z.string().nullish(),
  proration: z.boolean().nullish(),
});

const invoice = z.object({
  id: shopId,
  created: time.optional(),
  billing_reason: z.string().nullish(),
  period_end: time.nullish(),
  customer: ref,
  customer_email: z.unknown().optional(),
  customer_name: looseText,
  status_transitions: z.object({ paid_at: time.nullish() }).nullish(),
  parent: z.object({ subscription_details: z.object({ subscription: ref }).nullish() }).nullish(),
  lines: z.object({ data: z.array(invoiceLine), has_more: z.boolean().optional() }),
  payments: z
    .object({ data: z.array(z.object({ payment: z.object({ payment_intent: ref, charge: ref }) })) })
    .nullish(),
  subscription: ref,
  payment_intent: ref,
  charge: ref,
});

function readLine(line: z.output<typeof invoiceLine>, hasSubscription: boolean) {
  const { pricing, parent, period, amount } = line;
  const details = parent?.subscription_item_details ?? parent?.invoice_item_details;
  const isProration = Boolean(details?.proration ?? line.proration);
  const isExtra = Boolean(parent?.invoice_item_details) || line.type === "invoiceitem";
  const bought: Line = {
    products: present(
      pricing?.price_details?.price ?? line.price?.id,
      pricing?.price_details?.product ?? line.price?.product,
    ),
    quantity: line.quantity ?? 1,
    title: line.description,
    until: hasSubscription && (isProration || !isExtra) ? (period?.end ?? 0) : undefined,
  };
  const isCredit = amount < 0 || Boolean(details?.proration_details?.credited_items);
  return { bought, isProration, isCredit, from: period?.start };
}

const TOO_MANY_LINES =
  "The invoice has more lines than Stripe sends in an event, and only the first were read. A subscription's period and plan are taken from its own events. Check this customer's entitlements for anything else.";

function readInvoice(object: unknown, at: number): Pick<Reading, "facts" | "problem"> {
  const paid = invoice.parse(object);
  const subscription = paid.parent?.subscription_details?.subscription ?? paid.subscription ?? undefined;
  const all = paid.lines.data
    .map((line) => readLine(line, subscription !== undefined))
    .filter(({ bought }) => bought.products.length > 0 && bought.quantity > 0);
  const charged = all.filter(({ isCredit }) => !isCredit);
  // Beside a new period, prorations only settle the one before it.
  const startsPeriod = charged.some(({ bought, isProration }) => bought.until !== undefined && !isProration);
  const lines = charged.filter(({ isProration }) => !(isProration && startsPeriod));
  const starts = lines.flatMap(({ bought, from }) => (bought.until === undefined ? [] : (from ?? [])));
  const credited = all.flatMap(({ bought, isCredit }) => (isCredit ? bought.products.slice(0, 1) : []));
  const buyer = paid.customer ?? guestOf(paid.id);
  // An invoice's address and lines are fixed when it is made, which may be weeks before it is paid.
  const madeAt = paid.created ?? at;
  // Prorations come first, and may be all that was sent. A renewal's `period_end` is where the period that it pays for starts.
  const isRenewal = paid.billing_reason === "subscription_cycle";
  const isCutOff = paid.lines.has_more && subscription !== undefined && (startsPeriod || isRenewal);
  const start = starts.length > 0 ? Math.max(...starts) : undefined;
  const payments = [paid, ...(paid.payments?.data.map(({ payment }) => payment) ?? [])];
  const payment: Fact = {
    type: "payment",
    at: madeAt,
    rank: 1,
    id: paid.id,
    aliases: payments.flatMap(({ payment_intent, charge }) => present(payment_intent ?? charge)),
    buyer,
    paidAt: paid.status_transitions?.paid_at ?? at,
    lines: lines.filter(({ isProration }) => !(isProration && isCutOff)).map(({ bought }) => bought),
    subscription,
    from: isCutOff && !startsPeriod ? (paid.period_end ?? undefined) : start,
    replaces: isCutOff ? [] : subscription && !startsPeriod ? credited : undefined,
    isCutOff: isCutOff || undefined,
  };
  return {
    facts: [...buyerFacts({ at: madeAt, buyer, name: paid.customer_name }, paid.customer_email), payment],
    problem: paid.lines.has_more ? TOO_MANY_LINES : undefined,
  };
}

const session = z.object({
  id: shopId,
  mode: z.string(),
  payment_status: z.string(),
  customer: ref,
  customer_details: z.object({ email: z.unknown().optional(), name: looseText }).nullish(),
  customer_email: z.unknown().optional(),
  invoice: ref,
  payment_intent: ref,
  payment_link: ref,
  locale: looseText,
  metadata: z.object({ slipway_product: looseText }).nullish(),
});

function readSession(object: unknown, at: number): Fact[] {
  const sale = session.parse(object);
  if (sale.mode === "setup" || !["paid", "no_payment_required"].includes(sale.payment_status)) return [];
  // With the invoice's id, the two events are one purchase.
  const id = sale.invoice ?? sale.id;
  const buyer = sale.customer ?? guestOf(id);
  const { email, name } = sale.customer_details ?? {};
  const about = buyerFacts({ at, buyer, name, language: sale.locale }, email ?? sale.customer_email);
  // A subscription's price and period come with its invoice.
  if (sale.mode !== "payment") return about;
  const products = present(sale.metadata?.slipway_product, sale.payment_link);
  const bought =
    products.length === 0 && sale.invoice ? { lines: [], lacksLines: true } : { lines: [{ products, quantity: 1 }] };
  return [...about, { type: "payment", at, id, aliases: present(sale.payment_intent), buyer, paidAt: at, ...bought }];
}

const period = { current_period_start: time.nullish(), current_period_end: time.nullish() };

const subscription = z.object({
  id: shopId,
  customer: ref.pipe(z.string()),
  status: z.string(),
  cancel_at: time.nullish(),
  cancel_at_period_end: z.boolean().nullish(),
  ...period,
  pause_collection: z.unknown().optional(),
  items: z.object({
    data: z.array(z.object({ price, quantity: z.int().nullish(), ...period })),
  }),
});

/** `rank` orders the events of one second: created, updated, deleted. */
const readSubscription =
  (rank: number) =>
  (object: unknown, at: number): Fact[] => {
    const { id, customer: buyer, status, items, ...state } = subscription.parse(object);
    if (status.startsWith("incomplete")) return [];
    const isRunning = status === "active" || status === "trialing";
    const from = items.data[0]?.current_period_start ?? state.current_period_start;
    const until = items.data[0]?.current_period_end ?? state.current_period_end;
    // A cancellation that is several periods away leaves the next renewal as it is.
    const stops =
      state.cancel_at_period_end ||
      state.pause_collection ||
      (state.cancel_at && state.cancel_at <= (until ?? Infinity));
    const renewal = (isRunning || status === "past_due") && !stops ? "automatic" : "none";
    const plan = items.data
      .map(({ price, quantity }) => ({
        products: present(price?.id, price?.product),
        quantity: quantity ?? 1,
        title: price?.nickname,
      }))
      .filter(({ quantity }) => quantity > 0);
    const isOverdue = status === "past_due" || status === "unpaid";
    const running = isRunning ? { lines: plan, period: from && until ? { from, until } : undefined } : {};
    // The payment for a change of plan may fail within the second of that change.
    return [
      { type: "subscription", at, rank: rank + (isOverdue ? 0.5 : 0), id, buyer, renewal, isOverdue, ...running },
    ];
  };

function readCustomer(rank: number, object: unknown, at: number): Fact[] {
  const { id, email, name } = z.object({ id: shopId, email: z.unknown().optional(), name: looseText }).parse(object);
  return buyerFacts({ at, rank, buyer: id, name }, email);
}

function readInvoicePayment(object: unknown): Fact[] {
  const link = z
    .object({ invoice: ref.pipe(z.string()), payment: z.object({ payment_intent: ref, charge: ref }) })
    .parse(object);
  const aliases = present(link.payment.payment_intent ?? link.payment.charge);
  return aliases.map((alias) => ({ type: "alias", at: 0, payment: link.invoice, alias }));
}

function readCharge(object: unknown, at: number): Fact[] {
  const charge = z.object({ id: shopId, refunded: z.boolean(), payment_intent: ref, invoice: ref }).parse(object);
  const payment = charge.invoice ?? charge.payment_intent ?? charge.id;
  if (!charge.refunded) return [];
  // An import may have recorded the purchase under any of these.
  const aliases = present(charge.id, charge.payment_intent).filter((alias) => alias !== payment);
  return [
    { type: "refund", at, id: charge.id, payment, stands: true },
    ...aliases.map((alias): Fact => ({ type: "alias", at: 0, payment, alias })),
  ];
}

function readDispute(object: unknown, at: number): Fact[] {
  const { id, status, ...dispute } = z
    .object({ id: shopId, status: z.string(), payment_intent: ref, charge: ref })
    .parse(object);
  // A lost dispute can still be won later.
  const stands = status === "lost";
  return [{ type: "refund", at, id, payment: dispute.payment_intent ?? dispute.charge ?? id, stands }];
}

const readers = new Map<string, (object: unknown, at: number) => Fact[]>([
  ["checkout.session.completed", readSession],
  ["checkout.session.async_payment_succeeded", readSession],
  ["invoice_payment.paid", readInvoicePayment],
  ["customer.created", (object, at) => readCustomer(-1, object, at)],
  ["customer.updated", (object, at) => readCustomer(1, object, at)],
  ["customer.subscription.created", readSubscription(0)],
  ["customer.subscription.updated", readSubscription(1)],
  ["customer.subscription.paused", readSubscription(1)],
  ["customer.subscription.resumed", readSubscription(1)],
  ["customer.subscription.deleted", readSubscription(2)],
  ["charge.refunded", readCharge],
  ["charge.dispute.closed", readDispute],
]);

export const stripe: ShopAdapter = {
  acceptsAnySecret: false,
  earlierSource: DEFAULT_SOURCE,
  verify: timedVerifier({
    header: "stripe-signature",
    separator: ",",
    timeName: "t",
    signatureName: "v1",
    joiner: ".",
  }),
  read(body) {
    const { id, type, created, livemode, data } = envelope.parse(body);
    const isInvoice = type === "invoice.paid" || type === "invoice.payment_succeeded";
    const content = isInvoice
      ? readInvoice(data.object, created)
      : { facts: readers.get(type)?.(data.object, created) ?? [] };
    return { id, type, isTest: !livemode, ...content };
  },
};
