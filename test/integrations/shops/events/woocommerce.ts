import { createHmac } from "node:crypto";
import { iso } from "./excerpt.js";

export const sign = (payload: string, secret: string) => ({
  "x-wc-webhook-signature": createHmac("sha256", secret).update(payload).digest("base64"),
});

const gmt = (time: number | undefined) => (time === undefined ? "" : iso(time).slice(0, 19));

interface Order {
  id: number;
  at: number;
  email: string;
  product: number;
  status?: string;
  paidAt?: number;
  customer?: number;
  quantity?: number;
  variation?: number;
  /** The subscription that it renews. */
  renews?: number;
}

export function order({ id, at, email, product, status = "completed", paidAt = at, customer = 0, ...more }: Order) {
  return {
    id,
    parent_id: 0,
    status,
    created_via: more.renews ? "subscription" : "checkout",
    customer_id: customer,
    date_created_gmt: gmt(paidAt),
    date_modified_gmt: gmt(at),
    date_paid_gmt: ["pending", "on-hold", "failed"].includes(status) ? null : gmt(paidAt),
    billing: { email, first_name: "A", last_name: "Buyer", phone: "+1 555 0100" },
    line_items: [
      {
        name: `Product ${product}`,
        product_id: product,
        variation_id: more.variation ?? 0,
        quantity: more.quantity ?? 1,
      },
    ],
    meta_data: more.renews ? [{ id: 1, key: "_subscription_renewal", value: String(more.renews) }] : [],
    refunds: [],
  };
}

/** The subscription 200, which the order 100 began. */
export const subscription = (state: Omit<Order, "id"> & { next?: number; end?: number; isManual?: boolean }) => ({
  ...order({ id: 200, status: "active", customer: 7, ...state }),
  parent_id: 100,
  billing_period: "month",
  next_payment_date_gmt: gmt(state.next),
  end_date_gmt: gmt(state.end),
  requires_manual_renewal: state.isManual ?? false,
});
