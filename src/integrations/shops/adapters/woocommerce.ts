// WooCommerce and its Subscriptions. A body is a whole order or subscription. The topic's header isn't signed, so it isn't read.
import { z } from "zod";
import { GUEST_ID } from "../../../licensing/sources.js";
import { buyerFacts, isSigned, looseText, shopId, type Reading, type ShopAdapter } from "../adapter.js";
import { guestOf, type Fact, type Line } from "../facts.js";

const id = z.union([z.int().transform(String), shopId]);
/** WooCommerce writes 0 for no id. */
const optionalId = id.nullish().transform((value) => (value && value !== GUEST_ID ? value : undefined));
/** In UTC, although it doesn't say so. */
const time = z.iso.datetime({ local: true }).transform((text) => Date.parse(text.endsWith("Z") ? text : `${text}Z`));
const optionalTime = z.preprocess((value) => value || undefined, time.optional()).optional();

const order = z.object({
  id,
  status: shopId,
  customer_id: optionalId,
  parent_id: optionalId,
  created_via: z.string().nullish(),
  date_created_gmt: optionalTime,
  date_modified_gmt: time,
  date_paid_gmt: optionalTime,
  billing: z.object({ email: z.unknown().optional(), first_name: looseText, last_name: looseText }),
  line_items: z.array(
    z.object({ product_id: optionalId, variation_id: optionalId, quantity: z.number(), name: looseText }),
  ),
  meta_data: z.array(z.object({ key: z.unknown(), value: z.unknown().optional() })).default([]),
});

const subscription = order.extend({
  next_payment_date_gmt: optionalTime,
  end_date_gmt: optionalTime,
  requires_manual_renewal: z.boolean().optional(),
});

type Order = z.output<typeof order>;

function linesOf({ line_items }: Order): Line[] {
  return line_items
    .map(({ variation_id, product_id, quantity, name }) => ({
      products: [variation_id, product_id].filter((each) => each !== undefined),
      quantity: Math.ceil(quantity),
      title: name,
    }))
    .filter(({ products, quantity }) => products.length > 0 && quantity > 0);
}

function aboutBuyer({ billing, date_modified_gmt: at }: Order, buyer: string): Fact[] {
  const name = looseText.parse([billing.first_name, billing.last_name].join(" "));
  return buyerFacts({ at, buyer, name }, billing.email);
}

/** Of two states in one second, the later in this list counts. A status that a shop has added changes nothing. */
const orderStatuses = ["pending", "failed", "on-hold", "processing", "completed", "cancelled", "refunded"];

function readOrder(body: unknown): Reading {
  const sale = order.parse(body);
  const { id, status, date_modified_gmt: at } = sale;
  const type = `order.${status}`;
  const rank = orderStatuses.indexOf(status);
  if (rank < 0) return { type, facts: [] };
  const isPaid = status === "processing" || status === "completed";
  const isOrderState = status !== "refunded";
  const state: Fact = { type: "refund", at, rank, id: "status", payment: id, stands: !isPaid, isOrderState };
  if (!isPaid && status !== "refunded") return { type, facts: [state] };

  const subscriptions = sale.meta_data
    .filter(({ key }) => key === "_subscription_renewal" || key === "_subscription_switch")
    .flatMap(({ value }) => optionalId.safeParse(value).data ?? []);
  const buyer = sale.customer_id ?? guestOf(id);
  const paidAt = sale.date_paid_gmt ?? sale.date_created_gmt ?? at;
  // An order that Subscriptions made by itself holds nothing but the renewal.
  const lines = sale.created_via === "subscription" ? [] : linesOf(sale);
  return {
    type,
    facts: [
      // An old order that is edited still has the address of its day.
      ...aboutBuyer(sale.customer_id ? { ...sale, date_modified_gmt: paidAt } : sale, buyer),
      { type: "payment", at, id, buyer, paidAt, lines, mayStartSubscription: true },
      state,
      ...subscriptions.map((subscription): Fact => ({
        type: "subscription-order",
        at: 0,
        payment: id,
        subscription,
        products: [],
      })),
    ],
  };
}

/** Each renewal passes through `on-hold` to `active`, often within a second. */
const subscriptionStatuses = ["on-hold", "active", "pending-cancel", "cancelled", "expired", "switched", "trash"];

const NO_END =
  "The subscription is active, but has neither a next payment nor an end. Check this customer's entitlements.";

function readSubscription(body: unknown): Reading {
  const state = subscription.parse(body);
  const { id, status, date_modified_gmt: at, parent_id: firstOrder } = state;
  const type = `subscription.${status}`;
  const lines = linesOf(state);
  const products = lines.flatMap((line) => line.products.slice(0, 1));
  const facts: Fact[] = firstOrder
    ? [{ type: "subscription-order", at: 0, payment: firstOrder, subscription: id, products }]
    : [];
  const rank = subscriptionStatuses.indexOf(status);
  if (rank < 0) return { type, facts };

  const buyer = state.customer_id ?? guestOf(firstOrder ?? id);
  const goesOn = status === "on-hold" || (status === "active" && state.next_payment_date_gmt !== undefined);
  const renewal = !goesOn ? "none" : state.requires_manual_renewal ? "manual" : "automatic";
  facts.push({ type: "subscription", at, rank, id, buyer, renewal });
  // Only in these two states do its dates say what has been paid.
  if (status !== "active" && status !== "pending-cancel") return { type, facts };
  const until = (status === "active" ? state.next_payment_date_gmt : undefined) ?? state.end_date_gmt;
  if (until === undefined) return { type, facts, problem: NO_END };
  const period = { id: `${id}@${at}-${until}`, paidAt: at, lines: lines.map((line) => ({ ...line, until })) };
  facts.push(...aboutBuyer(state, buyer), {
    type: "payment",
    at,
    buyer,
    subscription: id,
    orderedAt: state.date_created_gmt,
    ...period,
  });
  return { type, facts };
}

const LEGACY =
  'The webhook uses the legacy API. Give it the API version "WP REST API Integration v3", and update the order to have it sent again.';
const NOT_ALLOWED =
  "WooCommerce sent an error in place of the order. It does so when the user who made the webhook was deleted, or may not see orders. Make the webhook anew, and update the orders since then.";

export const woocommerce: ShopAdapter = {
  acceptsAnySecret: true,
  // Its ids are small numbers, which in another source may be other people's.
  earlierSource: null,
  isPing: ({ body }) => body.length < 40 && /^webhook_id=\d+$/.test(body.toString()),
  verify({ headers, body }, secrets) {
    const signature = String(headers["x-wc-webhook-signature"] ?? "");
    return isSigned(body, [signature], secrets, "base64") ? "valid" : "wrong-signature";
  },
  read(body) {
    const fields = z.looseObject({}).parse(body);
    if ("order" in fields || "subscription" in fields) return { type: "unreadable", facts: [], problem: LEGACY };
    if ("code" in fields && "message" in fields) return { type: "unreadable", facts: [], problem: NOT_ALLOWED };
    // Such as a deletion, which has only an id, or a product.
    if (!("line_items" in fields)) return { type: "other", facts: [] };
    const isSubscription = "billing_period" in fields || "next_payment_date_gmt" in fields;
    return isSubscription ? readSubscription(body) : readOrder(body);
  },
};
