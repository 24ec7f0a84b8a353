// Whole life cycles of a buyer, each with the entitlements that it must end in. `t(n)` is a time on day n.
import { iso } from "./events/excerpt.js";
import * as paddle from "./events/paddle.js";
import * as stripe from "./events/stripe.js";
import * as woo from "./events/woocommerce.js";
import { GRACE } from "./shop.js";

const invoice = (id, at, email, ...items) => stripe.invoicePaid({ id, at, email, subscription: "sub_1", items });

const STRIPE = {
  "a subscription that is renewed, upgraded and cancelled": ({ t, email, pro }) => ({
    events: [
      stripe.subscription("created", t(0), "price_basic", { status: "incomplete" }),
      stripe.session(t(0), `old.${email}`, { id: "cs_1", mode: "subscription", customer: "cus_1", invoice: "in_1" }),
      invoice("in_1", t(0), `old.${email}`, { price: "price_basic", until: t(30) }),
      stripe.subscription("updated", t(0), "price_basic"),
      stripe.customerUpdated(t(5), "cus_1", email),
      invoice("in_2", t(30), email, { price: "price_basic", until: t(60) }),
      stripe.invoicePayment(t(30), "in_2", "pi_2"),
      stripe.refund(t(31), "pi_2", false),
      stripe.subscription("updated", t(40), "price_pro"),
      invoice(
        "in_3",
        t(40),
        email,
        { price: "price_basic", until: t(60), proration: "credit" },
        { price: "price_pro", until: t(60), proration: "charge" },
      ),
      stripe.subscription("updated", t(50), "price_pro"),
      stripe.subscription("deleted", t(50), "price_pro"),
    ],
    ends: [{ externalId: "sub_1", level: pro, end: t(60), renews: false, revokedReason: null }],
  }),
  "a subscription whose renewal is lost in a dispute": ({ t, email, basic }) => ({
    events: [
      invoice("in_1", t(0), email, { price: "price_basic", until: t(30) }),
      invoice("in_2", t(30), email, { price: "price_basic", until: t(60) }),
      stripe.invoicePayment(t(0), "in_1", "pi_1"),
      stripe.invoicePayment(t(30), "in_2", "pi_2"),
      stripe.dispute(t(40), "pi_2", "lost"),
    ],
    ends: [{ externalId: "sub_1", level: basic, revokedReason: "REFUND" }],
  }),
  "a subscription that drops one of its two products, and has an old month refunded": ({ t, email, basic, pro }) => ({
    events: [
      invoice("in_1", t(0), email, { price: "price_basic", until: t(30) }, { price: "price_pro", until: t(30) }),
      stripe.invoicePayment(t(0), "in_1", "pi_1"),
      invoice("in_2", t(30), email, { price: "price_basic", until: t(60) }),
      stripe.refund(t(35), "pi_1"),
      stripe.subscription("updated", t(60), "price_pro", { status: "past_due" }),
    ],
    ends: [
      { level: basic, end: t(60) + GRACE, renews: true, revokedReason: null },
      { level: pro, revokedReason: "MISSING" },
    ].sort((a, b) => a.level.localeCompare(b.level)),
  }),
  "a subscription whose upgrade is refunded": ({ t, email, basic }) => ({
    events: [
      invoice("in_1", t(0), email, { price: "price_basic", until: t(365) }),
      stripe.subscription("updated", t(10), "price_pro"),
      invoice(
        "in_2",
        t(10),
        email,
        { price: "price_basic", until: t(365), proration: "credit" },
        { price: "price_pro", until: t(365), proration: "charge" },
      ),
      stripe.invoicePayment(t(10), "in_2", "pi_2"),
      stripe.refund(t(11), "pi_2"),
    ],
    ends: [{ level: basic, end: t(365) + GRACE, revokedReason: null }],
  }),
  "three one-time purchases, of which the second is refunded": ({ t, email }) => ({
    events: [
      stripe.session(t(0), email, { id: "cs_1", payment_link: "plink_year", payment_intent: "pi_1" }),
      stripe.session(t(10), email, { id: "cs_2", metadata: { slipway_product: "price_year" }, payment_intent: "pi_2" }),
      stripe.session(t(20), email, { id: "cs_3", customer: "cus_1", payment_link: "plink_year", invoice: "in_3" }),
      stripe.invoicePaid({ id: "in_3", at: t(20), email, items: [{ price: "price_year", quantity: 2 }] }),
      stripe.refund(t(25), "pi_2"),
    ],
    ends: [
      { externalId: "cs_1", end: t(365), maxSites: 3, revokedReason: null },
      { externalId: "cs_2", revokedReason: "REFUND" },
      { externalId: "in_3", end: t(730), maxSites: 6, revokedReason: null },
    ],
  }),
};

const PADDLE = {
  "a subscription that is renewed, moved to another plan and cancelled": ({ t, email, pro }) => ({
    events: [
      paddle.customer(t(0), `old.${email}`),
      paddle.subscription(t(0), "price_basic"),
      paddle.transaction({ id: "txn_1", at: t(0), price: "price_basic", until: t(30) }),
      paddle.customer(t(3), email, "updated"),
      paddle.transaction({ id: "txn_2", at: t(30), price: "price_basic", until: t(60) }),
      paddle.transaction(
        { id: "txn_3", at: t(35), price: "price_basic", until: t(90) },
        { origin: "subscription_payment_method_change" },
      ),
      paddle.adjustment(t(36), "txn_2", { status: "pending_approval" }),
      paddle.adjustment(t(37), "txn_2", { status: "rejected" }),
      paddle.subscription(t(40), "price_pro"),
      paddle.subscription(t(40), "price_pro", { scheduled_change: { action: "cancel" } }),
    ],
    ends: [{ externalId: "sub_1", level: pro, end: t(60), renews: false, revokedReason: null }],
  }),
  "a subscription that gains a seat, and whose renewal settles a week of another plan": ({ t, email, pro }) => {
    const item = (id, quantity, from, until) => ({
      quantity,
      price: { id, billing_cycle: { interval: "month" } },
      proration: { billing_period: { starts_at: iso(t(from)), ends_at: iso(t(until)) } },
    });
    const sale = (id, day, fields) => paddle.transaction({ id, at: t(day), price: "", until: t(60) }, fields);
    const settled = [item("price_basic", 1, 20, 30), item("price_year", -5, 20, 30), item("price_year", 5, 27, 30)];
    return {
      events: [
        paddle.customer(t(0), email),
        sale("txn_1", 30, { origin: "subscription_recurring", items: [...settled, item("price_year", 5, 30, 60)] }),
        sale("txn_2", 40, { origin: "subscription_update", items: [item("price_year", 1, 40, 60)] }),
        paddle.subscription(t(40) - 1000, "", { items: [{ quantity: 6, price: { id: "price_year" } }] }),
      ],
      ends: [{ level: pro, maxSites: 18, end: t(60) + GRACE, revokedReason: null }],
    };
  },
  "one-time purchases: refunded in two parts, charged back and won, and refunded in part": ({ t, email }) => ({
    events: [
      paddle.customer(t(0), email),
      ...[1, 2, 3].map((n) => paddle.transaction({ id: `txn_${n}`, at: t(n), price: "price_year" })),
      paddle.adjustment(t(4), "txn_1", { id: "adj_1", type: "partial", totals: { total: "400" } }),
      paddle.adjustment(t(5), "txn_1", { id: "adj_2", type: "partial", totals: { total: "600" } }),
      paddle.adjustment(t(6), "txn_2", { id: "adj_3", action: "chargeback" }),
      paddle.adjustment(t(7), "txn_2", { id: "adj_4", action: "chargeback_reverse" }),
      paddle.adjustment(t(8), "txn_3", { id: "adj_5", type: "partial", totals: { total: "999" } }),
    ],
    ends: [
      { externalId: "txn_1", revokedReason: "REFUND" },
      { externalId: "txn_2", end: t(367), revokedReason: null },
      { externalId: "txn_3", end: t(732), revokedReason: null },
    ],
  }),
};

const WOOCOMMERCE = {
  "a subscription that is renewed, switched and cancelled": ({ t, email, pro }) => {
    const buyer = { email, customer: 7, product: 1 };
    return {
      events: [
        woo.order({ ...buyer, id: 100, at: t(0), status: "pending" }),
        woo.subscription({ ...buyer, at: t(0), status: "pending", next: t(30) }),
        woo.order({ ...buyer, id: 100, at: t(0), status: "processing" }),
        woo.subscription({ ...buyer, at: t(0), next: t(30) }),
        woo.subscription({ ...buyer, at: t(30), status: "on-hold", next: t(30) }),
        woo.order({ ...buyer, id: 101, at: t(30), renews: 200 }),
        woo.subscription({ ...buyer, at: t(30), next: t(60) }),
        woo.subscription({ ...buyer, at: t(40), product: 2, next: t(60) }),
        woo.subscription({ ...buyer, at: t(50), product: 2, status: "pending-cancel", end: t(60) }),
      ],
      ends: [{ externalId: "200", level: pro, end: t(60), renews: false, revokedReason: null }],
    };
  },
  "a subscription to a product that has days, whose renewal is refunded": ({ t, email }) => {
    const buyer = { email, customer: 7, product: 3 };
    return {
      events: [
        woo.order({ ...buyer, id: 100, at: t(0) }),
        woo.subscription({ ...buyer, at: t(0), next: t(30) }),
        woo.order({ ...buyer, id: 101, at: t(30), renews: 200 }),
        woo.subscription({ ...buyer, at: t(30), next: t(60) }),
        woo.order({ ...buyer, id: 101, at: t(35), paidAt: t(30), renews: 200, status: "refunded" }),
        woo.subscription({ ...buyer, at: t(36), next: t(60) }),
      ],
      ends: [{ externalId: "200", revokedReason: "REFUND" }],
    };
  },
  "a subscription that is switched in one cart with a one-time purchase": ({ t, email, pro }) => {
    const buyer = { email, customer: 7, product: 1 };
    const cart = {
      ...woo.order({ ...buyer, id: 101, at: t(10) }),
      line_items: [2, 3].map((product_id) => ({ product_id, variation_id: 0, quantity: 1 })),
      meta_data: [{ key: "_subscription_switch", value: "200" }],
    };
    return {
      events: [
        woo.subscription({ ...buyer, at: t(0), next: t(60) }),
        cart,
        woo.subscription({ ...buyer, at: t(10), product: 2, next: t(60) }),
      ],
      ends: [
        { externalId: "101", end: t(375), maxSites: 3 },
        { externalId: "200", level: pro, end: t(60) + GRACE },
      ],
    };
  },
  "a guest's orders: one cancelled after payment, one never paid, and two that add up": ({ t, email }) => {
    const order = (id, day, more = {}) => woo.order({ id, at: t(day), email, product: 3, ...more });
    return {
      events: [
        order(101, 0, { status: "processing" }),
        order(101, 1, { status: "cancelled", paidAt: t(0) }),
        order(102, 2, { status: "on-hold" }),
        order(103, 3, { status: "pending" }),
        order(103, 3, { status: "processing", quantity: 2 }),
        order(103, 4, { paidAt: t(3), quantity: 2 }),
        order(104, 5, { product: 99, variation: 3 }),
      ],
      ends: [
        { externalId: "101", revokedReason: "REFUND" },
        { externalId: "103", end: t(368), maxSites: 6, revokedReason: null },
        { externalId: "104", end: t(733), maxSites: 3, revokedReason: null },
      ],
    };
  },
};

export const lifeCycles = Object.entries({ STRIPE, PADDLE, WOOCOMMERCE }).flatMap(([kind, cycles]) =>
  Object.entries(cycles).map(([name, build]) => ({ kind, name, build })),
);
