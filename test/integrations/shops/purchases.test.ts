import { describe, expect, it } from "vitest";
import { shopFacts } from "../../../src/platform/db/tables/shops.js";
import { createCustomer } from "../../support/catalogue.js";
import { useServer } from "../../support/server.js";
import * as paddle from "./events/paddle.js";
import * as stripe from "./events/stripe.js";
import * as woo from "./events/woocommerce.js";
import { connectShop, customerOf, DAY, entitlementsOf, GRACE, newEmail, nowOf } from "./shop.js";

const server = useServer();

async function start(kind) {
  const [shop, email, now] = [await connectShop(server, kind), newEmail(), nowOf(server)];
  const t = (day) => now + day * DAY;
  const month = (n, price = "price_basic") =>
    stripe.invoicePaid({
      id: `in_${n}`,
      at: t(30 * n),
      email,
      subscription: "sub_1",
      items: [{ price, until: t(30 * n + 30) }],
    });
  async function map(...products) {
    await server.update("shop", shop.id, { products });
    await server.jobRunner.runDue();
  }
  return { shop, email, t, month, map, held: () => entitlementsOf(server, email) };
}

describe("what was paid", () => {
  it("waits for a Checkout payment that is delayed", async () => {
    const { shop, email, t, held } = await start("STRIPE");
    const sale = { id: "cs_1", payment_link: "plink_year" };
    await shop.send(stripe.session(t(0), email, { ...sale, payment_status: "unpaid" }));
    expect(await held()).toBeNull();
    await shop.send({ ...stripe.session(t(3), email, sale), type: "checkout.session.async_payment_succeeded" });
    expect(await held()).toMatchObject([{ end: t(368) }]);
  });

  it("doesn't follow a period that moves, or a plan that changes, while the payment fails", async () => {
    const { shop, t, month, held } = await start("STRIPE");
    await shop.send(month(0), stripe.subscription("updated", t(30), "price_basic"));
    await shop.send(stripe.subscription("updated", t(31), "price_pro", { status: "past_due" }));
    expect(await held()).toMatchObject([{ level: shop.basic, end: t(30) + GRACE }]);
    await shop.send(stripe.subscription("updated", t(40), "price_pro", { status: "unpaid" }));
    expect(await held()).toMatchObject([{ level: shop.basic, end: t(30), renews: false }]);
  });

  it("takes back an upgrade whose payment fails", async () => {
    const { shop, t, month, held } = await start("STRIPE");
    await shop.send(month(0), stripe.subscription("updated", t(5), "price_pro"));
    expect(await held()).toMatchObject([{ level: shop.pro }]);
    await shop.send(stripe.subscription("updated", t(5), "price_pro", { status: "past_due" }));
    expect(await held()).toMatchObject([{ level: shop.basic }]);
    await shop.send(stripe.subscription("updated", t(6), "price_pro"));
    expect(await held()).toMatchObject([{ level: shop.pro }]);
  });

  it("shows a Checkout without its invoice, and a renewal without its subscription, as waiting", async () => {
    const { shop, email, t } = await start("STRIPE");
    await shop.send(stripe.session(t(0), email, { id: "cs_1", customer: "cus_1", invoice: "in_1" }));
    expect(await shop.events()).toMatchObject([{ status: "WAITING" }]);
    await shop.send(stripe.invoicePaid({ id: "in_1", at: t(0), email, items: [{ price: "price_year" }] }));
    expect(await shop.events({ open: true })).toEqual([]);

    const other = (await start("WOOCOMMERCE")).shop;
    await other.send(woo.order({ id: 101, at: t(0), email, customer: 7, product: 1, renews: 200 }));
    expect(await other.events()).toMatchObject([{ status: "WAITING" }]);
    await other.send(woo.subscription({ at: t(0), email, product: 1, next: t(30) }));
    expect(await other.events({ open: true })).toEqual([]);
  });

  it("takes the new period of an invoice that also settles prorations, and its extra as a purchase of its own", async () => {
    const { shop, email, t, held } = await start("STRIPE");
    const items = [
      { price: "price_pro", until: t(0), proration: "credit" },
      { price: "price_basic", until: t(0), proration: "charge" },
      { price: "price_year" },
      { price: "price_basic", until: t(30) },
    ];
    await shop.send(stripe.invoicePaid({ id: "in_1", at: t(0), email, subscription: "sub_1", items }));
    expect(await held()).toMatchObject([
      { externalId: "in_1", level: shop.pro, end: t(365) },
      { externalId: "sub_1", level: shop.basic, end: t(30) + GRACE },
    ]);
  });

  it.each([
    ["only prorations", (t) => ({ price: "price_pro", until: t(30), proration: "charge" })],
    ["one of two products", (t) => ({ price: "price_basic", until: t(60) })],
  ])("renews a whole subscription from an invoice that was cut off after %s", async (_name, lineOf) => {
    const { shop, email, t, held } = await start("STRIPE");
    const prices = ["price_basic", "price_pro"];
    const paid = (id, day, items, more = {}) =>
      stripe.invoicePaid({ id, at: t(day), email, subscription: "sub_1", items, ...more });
    const period = { current_period_start: t(30) / 1000, current_period_end: t(60) / 1000 };
    const data = prices.map((id) => ({ price: { id }, ...period }));
    await shop.send(
      paid(
        "in_1",
        0,
        prices.map((price) => ({ price, until: t(30) })),
      ),
    );
    await shop.send(stripe.subscription("updated", t(30) - 1000, "", { items: { data } }));
    expect(await held()).toMatchObject(prices.map(() => ({ end: t(30) + GRACE })));
    const fields = { billing_reason: "subscription_cycle" };
    await shop.send(paid("in_2", 30, [lineOf(t)], { hasMore: true, fields }));
    expect(await held()).toMatchObject(prices.map(() => ({ end: t(60) + GRACE, status: "ACTIVE" })));
    expect(await shop.events({ open: true })).toMatchObject([{ note: expect.stringContaining("more lines") }]);
  });

  it("keeps a level while the new plan is unmapped but for something that opens nothing", async () => {
    const { shop, t, month, map, held } = await start("STRIPE");
    await map(...shop.products, { externalId: "price_support" });
    const data = ["price_new", "price_support"].map((id) => ({ price: { id } }));
    await shop.send(month(0), stripe.subscription("updated", t(1), "", { items: { data } }));
    expect([await held(), await shop.events({ open: true })]).toMatchObject([
      [{ status: "ACTIVE" }],
      [{ status: "UNMAPPED" }],
    ]);
  });

  it("reads an invoice of Stripe's API before 2025", async () => {
    const { shop, email, t, month, held } = await start("STRIPE");
    const line = {
      type: "subscription",
      amount: 900,
      quantity: 1,
      price: { id: "price_pro" },
      period: { end: t(30) / 1000 },
    };
    const object = {
      id: "in_1",
      customer: "cus_1",
      customer_email: email,
      subscription: "sub_1",
      payment_intent: "pi_1",
    };
    await shop.send(
      { ...month(0), data: { object: { ...object, lines: { data: [line] } } } },
      stripe.dispute(t(1), "pi_1", "won"),
    );
    expect(await held()).toMatchObject([{ level: shop.pro, end: t(30) + GRACE, status: "ACTIVE" }]);
    await shop.send(stripe.refund(t(2), "pi_1"));
    expect(await held()).toMatchObject([{ status: "REVOKED" }]);
  });

  it("gives a price with no days for life, but holds such an order of WooCommerce until that is confirmed", async () => {
    const sold = await start("PADDLE");
    await sold.shop.send(
      paddle.customer(sold.t(0), sold.email),
      paddle.transaction({ id: "txn_1", at: sold.t(0), price: "price_pro" }),
    );
    expect(await sold.held()).toMatchObject([{ end: null }]);

    const { shop, email, t, map, held } = await start("WOOCOMMERCE");
    await shop.send(woo.order({ id: 1, at: t(0), email, product: 2 }));
    expect([await held(), await shop.events()]).toMatchObject([null, [{ status: "WAITING" }]]);
    await map({ externalId: "2", accessLevel: shop.pro, forLife: true });
    expect([await held(), await shop.events()]).toMatchObject([[{ end: null }], [{ status: "APPLIED" }]]);
  });

  it("marks a subscription that is renewed by hand as one to remind of", async () => {
    const { shop, email, t, held } = await start("WOOCOMMERCE");
    await shop.send(woo.subscription({ at: t(0), email, product: 1, next: t(30), isManual: true }));
    expect(await held()).toMatchObject([{ end: t(30) + GRACE, renews: false }]);
  });

  it("adds a purchase to the end of one from before the shop was connected", async () => {
    const { shop, t } = await start("WOOCOMMERCE");
    const { email } = await createCustomer(server, shop.pro, { externalId: "0-imported", expiresAt: new Date(t(100)) });
    await shop.send(woo.order({ id: 1, at: t(0), email, product: 3 }));
    expect(await entitlementsOf(server, email)).toMatchObject([{ end: t(100) }, { end: t(465) }]);
  });
});

describe("a shop's products", () => {
  it("keep an event open until they name its product, and may say that it opens nothing", async () => {
    const { shop, email, t, map, held } = await start("WOOCOMMERCE");
    await shop.send(
      woo.order({ id: 1, at: t(0), email, product: 50 }),
      woo.order({ id: 2, at: t(0), email, product: 51 }),
    );
    expect(await shop.events({ open: true, search: "Product 50" })).toMatchObject([
      { status: "UNMAPPED", about: [email, "1"], unmappedProducts: [{ externalId: "50", title: "Product 50" }] },
    ]);
    await map({ externalId: "50", accessLevel: shop.pro, days: 10 }, { externalId: "51" });
    expect(await held()).toMatchObject([{ externalId: "1", end: t(10) }]);
    expect(await shop.events({ open: true })).toEqual([]);
  });

  it("leave past sales alone when they change, until the event is replayed", async () => {
    const { shop, email, t, map, held } = await start("WOOCOMMERCE");
    const order = { id: 1, paidAt: t(0), email, product: 3 };
    await shop.send(woo.order({ ...order, at: t(0), status: "processing" }));
    await map({ externalId: "3", accessLevel: shop.basic, days: 30 });
    await shop.send(woo.order({ ...order, at: t(1) }));
    expect(await held()).toMatchObject([{ level: shop.pro, end: t(365) }]);
    await server.act("shopEventReplay", { id: (await shop.events())[0].id });
    await server.jobRunner.runDue();
    expect(await held()).toMatchObject([{ level: shop.basic, end: t(30), maxSites: null }]);
  });

  it("are unmapped once their level is deleted, and the others can still be edited", async () => {
    const { shop, month, map } = await start("STRIPE");
    const { accessLevel } = await server.query(`{ accessLevel(alias: "${shop.basic}") { id } }`);
    await server.act("accessLevelDelete", { id: accessLevel.id });
    await map(...shop.products, { externalId: "another" });
    await shop.send(month(0));
    expect(await shop.events()).toMatchObject([{ status: "UNMAPPED" }]);
  });

  it("follow a level that is renamed", async () => {
    const { shop, t, month, held } = await start("STRIPE");
    await shop.send(month(0));
    const { accessLevel } = await server.query(`{ accessLevel(alias: "${shop.basic}") { id } }`);
    await server.update("accessLevel", accessLevel.id, { alias: "renamed" });
    await shop.send(month(1));
    expect(await held()).toMatchObject([{ level: "renamed", end: t(60) + GRACE }]);
  });
});

describe("what the vendor does by hand", () => {
  it("keeps a later end and another level, and says so", async () => {
    const { shop, t, month, held } = await start("STRIPE");
    await shop.send(month(0));
    await server.update("entitlement", (await held())[0].id, {
      expiresAt: new Date(t(80)),
      accessLevel: shop.pro,
      maxSites: 9,
    });
    await shop.send(month(1));
    expect(await held()).toMatchObject([{ end: t(80), level: shop.pro, maxSites: 9 }]);
    expect((await shop.events())[0].note).toContain("keeps the end");
    await shop.send(month(2));
    expect(await held()).toMatchObject([{ end: t(90) + GRACE, level: shop.pro, maxSites: 9 }]);
  });

  it("keeps a revocation and a block through a renewal", async () => {
    const { shop, email, month, held } = await start("STRIPE");
    await shop.send(month(0));
    await server.act("entitlementRevoke", { id: (await held())[0].id });
    await server.update("customer", (await customerOf(server, email)).id, { blocked: true });
    await shop.send(month(1));
    expect(await customerOf(server, email)).toMatchObject({
      blocked: true,
      entitlements: [{ revokedReason: "MANUAL" }],
    });
    expect((await shop.events())[0].note).toContain("revoked by hand");
  });

  it.each([
    ["entitlementUpdate", 865],
    ["entitlementRevoke", 366],
    ["entitlementDelete", 366],
  ])("adds a second purchase to what %s has left of the first", async (mutation, day) => {
    const { shop, email, t, held } = await start("WOOCOMMERCE");
    await shop.send(woo.order({ id: 1, at: t(0), email, product: 3 }));
    const change = mutation === "entitlementUpdate" ? { input: { expiresAt: new Date(t(500)) } } : {};
    await server.act(mutation, { id: (await held())[0].id, ...change });
    await shop.send(woo.order({ id: 2, at: t(1), email, product: 3 }));
    expect((await held()).at(-1)).toMatchObject({ externalId: "2", end: t(day) });
  });

  it("keeps an entitlement deleted until more is paid", async () => {
    const { shop, month, held } = await start("STRIPE");
    await shop.send(month(0));
    await server.act("entitlementDelete", { id: (await held())[0].id });
    await shop.send(month(0));
    expect(await held()).toEqual([]);
    await shop.send(month(1));
    expect(await held()).toMatchObject([{ status: "ACTIVE" }]);
  });
});

it("lets events expire, and still revokes for a refund that comes later", async () => {
  const { shop, email, t, held } = await start("PADDLE");
  const stranger = paddle.event("customer.created", t(0), { id: "ctm_2", email: "never-paid@example.com" });
  await shop.send(
    paddle.customer(t(0), email),
    paddle.transaction({ id: "txn_1", at: t(0), price: "price_pro" }),
    stranger,
  );
  await shop.send(paddle.adjustment(t(0), "txn_unknown"));
  server.passTime(31 * DAY);
  await server.jobRunner.runDue();
  const [waiting, ...others] = await shop.events();
  expect([waiting.status, others]).toEqual(["WAITING", []]);
  expect((await server.act("shopEventDismiss", { id: waiting.id }, "shopEvent { status }")).shopEvent.status).toBe(
    "IGNORED",
  );
  server.passTime(335 * DAY);
  await server.jobRunner.runDue();
  expect(await shop.events()).toEqual([]);
  expect(JSON.stringify(await server.db.select().from(shopFacts))).not.toContain("never-paid");
  await shop.send(paddle.adjustment(t(366), "txn_1"));
  expect(await held()).toMatchObject([{ status: "REVOKED" }]);
});
