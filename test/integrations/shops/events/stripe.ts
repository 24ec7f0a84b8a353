import Stripe from "stripe";
import { seconds, type Excerpt } from "./excerpt.js";

export const sign = (payload: string, secret: string, now: number) => ({
  "stripe-signature": Stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp: seconds(now) }),
});

type ObjectOf<Type extends Stripe.Event.Type> = Extract<Stripe.Event, { type: Type }>["data"]["object"];

let serial = 0;

function event<Type extends Stripe.Event.Type>(type: Type, at: number, object: Excerpt<ObjectOf<Type>>) {
  const envelope: Excerpt<Stripe.EventBase> = {
    id: `evt_${++serial}`,
    object: "event",
    created: seconds(at),
    livemode: true,
  };
  return { ...envelope, type, data: { object } };
}

interface Item {
  price: string;
  quantity?: number;
  /** The end of the period, for a subscription's line. */
  until?: number;
  proration?: "charge" | "credit";
}

interface Invoice {
  id: string;
  at: number;
  email: string;
  customer?: string;
  subscription?: string;
  items: Item[];
  fields?: Excerpt<Stripe.Invoice>;
  hasMore?: boolean;
}

export function invoicePaid({
  id,
  at,
  email,
  customer = "cus_1",
  subscription,
  items,
  fields,
  hasMore = false,
}: Invoice) {
  const lines = items.map(({ price, quantity = 1, until, proration }): Excerpt<Stripe.InvoiceLineItem> => ({
    amount: proration === "credit" ? -500 : 1000,
    description: `A line for ${price}`,
    quantity,
    period: { start: seconds(at), end: seconds(until ?? at) },
    pricing: { price_details: { price, product: "prod_1" } },
    parent: until
      ? { type: "subscription_item_details", subscription_item_details: { proration: Boolean(proration) } }
      : { type: "invoice_item_details", invoice_item_details: { proration: false } },
  }));
  return event("invoice.paid", at, {
    id,
    created: seconds(at),
    customer,
    customer_email: email,
    customer_name: "A Buyer",
    customer_phone: "+1 555 0100",
    period_end: seconds(at),
    parent: subscription ? { subscription_details: { subscription } } : null,
    status_transitions: { paid_at: seconds(at) },
    lines: { data: lines, has_more: hasMore },
    ...fields,
  });
}

export const invoicePayment = (at: number, invoice: string, payment_intent: string) =>
  event("invoice_payment.paid", at, { invoice, payment: { type: "payment_intent", payment_intent } });

export const session = (at: number, email: string, fields: Excerpt<Stripe.Checkout.Session>) =>
  event("checkout.session.completed", at, {
    mode: "payment",
    payment_status: "paid",
    customer: null,
    customer_details: { email, name: "A Buyer" },
    ...fields,
  });

export const subscription = (
  verb: "created" | "updated" | "deleted",
  at: number,
  price: string,
  fields: Excerpt<Stripe.Subscription> = {},
) =>
  event(`customer.subscription.${verb}`, at, {
    id: "sub_1",
    customer: "cus_1",
    status: verb === "deleted" ? "canceled" : "active",
    // Far ahead, since it must never count.
    items: { data: [{ price: { id: price, product: "prod_1" }, quantity: 1, current_period_end: 4_000_000_000 }] },
    ...fields,
  });

export const refund = (at: number, payment_intent: string, refunded = true) =>
  event("charge.refunded", at, { id: `ch_of_${payment_intent}`, payment_intent, refunded });

export const dispute = (at: number, payment_intent: string, status: Stripe.Dispute.Status) =>
  event("charge.dispute.closed", at, { id: "dp_1", charge: `ch_of_${payment_intent}`, payment_intent, status });

export const customerUpdated = (at: number, id: string, email: string) => event("customer.updated", at, { id, email });
