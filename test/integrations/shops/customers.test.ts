import { sql } from "drizzle-orm";
import { describe, expect, it } from "vitest";
import { createCustomer, unique } from "../../support/catalogue.js";
import { useServer } from "../../support/server.js";
import * as paddle from "./events/paddle.js";
import * as stripe from "./events/stripe.js";
import * as woo from "./events/woocommerce.js";
import { connectShop, customerOf, DAY, entitlementsOf, newEmail, nowOf } from "./shop.js";

const server = useServer();
let seconds = 0;
/** Each call gives a later time than the one before. */
const next = () => nowOf(server) - DAY + ++seconds * 1000;
const buy = (email, customer, id = unique("cs"), at = next()) =>
  stripe.session(at, email, { id, customer, payment_link: "plink_year", payment_intent: `pi_${id}` });
const move = (customer, email) => stripe.customerUpdated(next(), customer, email);

describe("a buyer who types another person's address", () => {
  it("adds to that customer, and can't change or revoke anything of theirs", async () => {
    const shop = await connectShop(server, "STRIPE");
    const other = await connectShop(server, "STRIPE", { levels: { basic: shop.basic, pro: shop.pro } });
    const owner = await createCustomer(server, shop.pro, { source: "manual", externalId: "cs_same" });
    await other.send(buy(owner.email, "cus_1", "cs_same"));
    const own = newEmail();
    await shop.send(buy(owner.email, "cus_1", "cs_same"), move("cus_1", own), stripe.refund(next(), "pi_cs_same"));

    const customer = await customerOf(server, owner.email);
    expect(customer).toMatchObject({ id: owner.id, email: owner.email, name: null, key: owner.key });
    const statuses = Object.fromEntries(customer.entitlements.map(({ source, status }) => [source, status]));
    expect(statuses).toEqual({ manual: "ACTIVE", [other.source]: "ACTIVE", [shop.source]: "REVOKED" });
    expect(await customerOf(server, own)).toBeNull();
  });

  it.each(["before", "after"])("can't move the customer away, having bought %s them in the same shop", async (when) => {
    const shop = await connectShop(server, "STRIPE");
    const email = newEmail();
    const buyers = when === "before" ? ["cus_other", "cus_owner"] : ["cus_owner", "cus_other"];
    await shop.send(...buyers.map((buyer) => buy(email, buyer)), move("cus_other", newEmail()));
    expect(await customerOf(server, email)).toMatchObject({ email, entitlements: [{}, {}] });
  });

  it("doesn't get that person's purchase by moving their own customer to the address first", async () => {
    const shop = await connectShop(server, "STRIPE");
    const [own, email] = [newEmail(), newEmail()];
    await shop.send(buy(own, "cus_other"));
    const { key } = await customerOf(server, own);
    await shop.send(move("cus_other", email));
    expect((await customerOf(server, email)).key).toBe(key);
    await shop.send(buy(email, "cus_owner", "cs_owner"), move("cus_other", email));
    expect(await customerOf(server, own)).toMatchObject({ key, entitlements: [{}] });
    expect(await customerOf(server, email)).toMatchObject({
      key: expect.not.stringMatching(key),
      entitlements: [{ externalId: "cs_owner" }],
    });
  });
});

it("keeps an address that the vendor has set", async () => {
  const shop = await connectShop(server, "STRIPE");
  const [typed, mended] = [newEmail(), newEmail()];
  await shop.send(buy(typed, "cus_1"));
  await server.update("customer", (await customerOf(server, typed)).id, { email: mended });
  await shop.send(buy(typed, "cus_1"));
  expect([await entitlementsOf(server, mended), await customerOf(server, typed)]).toMatchObject([[{}, {}], null]);
});

describe("a subscriber from before the shop was connected", () => {
  const renewal = (customer_id, subscription_id) =>
    paddle.transaction(
      { id: unique("txn"), at: next(), price: "price_pro", until: next() + 30 * DAY },
      { customer_id, subscription_id },
    );

  it("is matched by the id of their subscription", async () => {
    const shop = await connectShop(server, "PADDLE");
    const { email } = await createCustomer(server, shop.pro, { externalId: "sub_old", expiresAt: new Date(next()) });
    await shop.send(paddle.subscription(next(), "price_pro", { id: "sub_old" }));
    expect(await shop.events({ open: true })).toEqual([]);
    await shop.send(renewal("ctm_1", "sub_old"));
    expect((await entitlementsOf(server, email)).map(({ status }) => status).sort()).toEqual(["ACTIVE", "EXPIRED"]);
  });

  it("waits until a customer has their id", async () => {
    const shop = await connectShop(server, "PADDLE");
    await shop.send(renewal("ctm_old", "sub_2"));
    expect(await shop.events()).toMatchObject([{ status: "WAITING", about: ["sub_2", "ctm_old"] }]);
    const { email } = await server.create("customer", { email: newEmail(), externalId: "ctm_old" }, "email");
    await server.act("shopReplay", { id: shop.id });
    await server.jobRunner.runDue();
    expect([await entitlementsOf(server, email), await shop.events()]).toMatchObject([
      [{ status: "ACTIVE" }],
      [{ status: "APPLIED" }],
    ]);
  });

  it("isn't taken for WooCommerce's customer of the same number", async () => {
    const shop = await connectShop(server, "WOOCOMMERCE");
    const { email } = await server.create("customer", { email: newEmail(), externalId: "7" }, "email");
    await shop.send(woo.order({ id: 1, at: next(), email: newEmail(), customer: 7, product: 3 }));
    expect(await entitlementsOf(server, email)).toEqual([]);
  });
});

it("follows a merge, after which the shop changes no address", async () => {
  const shop = await connectShop(server, "STRIPE");
  const [email, into] = [newEmail(), await createCustomer(server)];
  await shop.send(buy(email, "cus_1", "cs_1"));
  await server.act("customerMerge", { id: (await customerOf(server, email)).id, intoId: into.id });
  await shop.send(move("cus_1", newEmail()), stripe.refund(next(), "pi_cs_1"), buy(email, "cus_1", "cs_2"));
  expect(await customerOf(server, email)).toMatchObject({
    email: into.email,
    entitlements: [{ status: "REVOKED" }, { status: "ACTIVE" }],
  });
});

it("forgets an erased customer, whom no repeat brings back but a new purchase does", async () => {
  const shop = await connectShop(server, "WOOCOMMERCE");
  const [email, bystander, paidAt] = ["erased-person@example.com", newEmail(), next()];
  const order = { id: 4242, at: paidAt, paidAt, email, customer: 987654, product: 3 };
  const events = [woo.order(order), woo.order({ ...order, id: 4243, customer: 0, product: 50 })];
  await shop.send(...events, woo.order({ id: 5, at: paidAt, email: bystander, product: 3 }));
  await server.act("customerErase", { id: (await customerOf(server, email)).id });

  server.passTime(DAY);
  const later = nowOf(server);
  await shop.send(
    ...events,
    woo.order({ ...order, at: later }),
    woo.order({ ...order, id: 4244, customer: 0, at: later }),
  );
  await server.update("shop", shop.id, {
    products: [...shop.products, { externalId: "50", accessLevel: shop.pro, days: 1 }],
  });
  await server.jobRunner.runDue();
  expect(await customerOf(server, email)).toBeNull();
  for (const { tablename } of await server.db.execute(
    sql`select tablename from pg_tables where schemaname = current_schema()`,
  )) {
    const rows = await server.db.execute(sql`select to_jsonb(t)::text from ${sql.identifier(String(tablename))} t`);
    expect(JSON.stringify(rows), String(tablename)).not.toMatch(/erased-person|\b987654\b/);
  }
  expect(await entitlementsOf(server, bystander)).toHaveLength(1);

  await shop.send(woo.order({ ...order, id: 4245, at: later, paidAt: later }), ...events);
  expect(await entitlementsOf(server, email)).toMatchObject([{ externalId: "4245" }]);
});
