import { createHmac } from "node:crypto";
import type { IEvents } from "@paddle/paddle-node-sdk";
import { iso, seconds, type Excerpt } from "./excerpt.js";

/** Paddle's SDK has no signer. A test has its verifier accept this one. */
export function sign(payload: string, secret: string, now: number) {
  const h1 = createHmac("sha256", secret)
    .update(`${seconds(now)}:${payload}`)
    .digest("hex");
  return { "paddle-signature": `ts=${seconds(now)};h1=${h1}` };
}

type DataByType = { [Event in IEvents as `${Event["event_type"]}`]: Excerpt<Event["data"]> };

let serial = 0;

export function event<Type extends keyof DataByType>(event_type: Type, at: number, data: DataByType[Type]) {
  const envelope: Pick<IEvents, "event_id" | "occurred_at"> = { event_id: `evt_${++serial}`, occurred_at: iso(at) };
  return { ...envelope, event_type, data };
}

export const customer = (at: number, email: string, verb: "created" | "updated" = "created") =>
  event(`customer.${verb}`, at, { id: "ctm_1", email, name: "A Buyer" });

interface Sale {
  id: string;
  at: number;
  price: string;
  quantity?: number;
  /** Makes it a payment of the subscription `sub_1`. */
  until?: number;
}

export const transaction = (
  { id, at, price, quantity = 1, until }: Sale,
  fields: DataByType["transaction.completed"] = {},
) =>
  event("transaction.completed", at, {
    id,
    status: "completed",
    origin: "web",
    customer_id: "ctm_1",
    subscription_id: until ? "sub_1" : null,
    billed_at: iso(at),
    billing_period: until ? { starts_at: iso(at), ends_at: iso(until) } : null,
    items: [
      { quantity, price: { id: price, product_id: "pro_1", billing_cycle: until ? { interval: "month" } : null } },
    ],
    details: { totals: { total: "1000", grand_total: "1000" } },
    ...fields,
  });

export const subscription = (at: number, price: string, fields: DataByType["subscription.updated"] = {}) =>
  event("subscription.updated", at, {
    id: "sub_1",
    status: "active",
    customer_id: "ctm_1",
    // Far ahead, since it must never count.
    current_billing_period: { starts_at: iso(at), ends_at: "2096-01-01T00:00:00Z" },
    items: [{ quantity: 1, recurring: true, price: { id: price, product_id: "pro_1" } }],
    ...fields,
  });

export const adjustment = (at: number, transaction_id: string, fields: DataByType["adjustment.created"] = {}) =>
  event("adjustment.updated", at, {
    id: "adj_1",
    action: "refund",
    type: "full",
    status: "approved",
    transaction_id,
    customer_id: "ctm_1",
    totals: { total: "1000" },
    ...fields,
  });
