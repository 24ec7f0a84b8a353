import { Paddle } from "@paddle/paddle-node-sdk";
import { describe, expect, it } from "vitest";
import { takeLocks } from "../../../src/platform/db/locks.js";
import { shopEvents, shopFacts } from "../../../src/platform/db/tables/shops.js";
import { createProduct, unique } from "../../support/catalogue.js";
import { onPostgres } from "../../support/requirements.js";
import { useServer } from "../../support/server.js";
import * as paddle from "./events/paddle.js";
import * as stripe from "./events/stripe.js";
import * as woo from "./events/woocommerce.js";
import { connectShop, customerOf, DAY, entitlementsOf, newEmail, nowOf, SECRET } from "./shop.js";

const server = useServer();

const sales = {
  STRIPE: (email = newEmail()) =>
    stripe.session(nowOf(server), email, { id: unique("cs"), payment_link: "plink_year" }),
  PADDLE: (email = newEmail()) => paddle.customer(nowOf(server), email),
  WOOCOMMERCE: (email = newEmail()) => woo.order({ id: 1, at: nowOf(server), email, product: 3 }),
};
const statusOf = async (response) => (await response).status;

describe.each(Object.entries(sales))("a request of %s", (kind, sale) => {
  it("is stored once, and only with the signature of its very bytes", async () => {
    const shop = await connectShop(server, kind);
    const event = sale();
    const body = JSON.stringify(event);
    const signed = { STRIPE: stripe, PADDLE: paddle, WOOCOMMERCE: woo }[kind].sign(body, SECRET, server.now());
    const post = (body, headers) => statusOf(server.request(shop.eventsUrl, { method: "POST", body, headers }));
    expect(await post(body, {})).toBe(401);
    expect(await post(undefined, signed)).toBe(401);
    expect(await post(`${body} `, signed)).toBe(401);
    expect(await statusOf(shop.post(event, { secret: "another secret" }))).toBe(401);
    expect(await statusOf(shop.post(event, { alias: "nobody" }))).toBe(404);
    expect(await statusOf(shop.post("{ cut off"))).toBe(400);
    expect(await shop.events()).toEqual([]);

    expect(await Promise.all([post(body, signed), post(body, signed), post(body, signed)])).toEqual([200, 200, 200]);
    await server.jobRunner.runDue();
    expect(await shop.events()).toMatchObject([{ status: "APPLIED" }]);
  });

  it("is shown as failed if it is signed but has the wrong shape", async () => {
    const shop = await connectShop(server, kind);
    await shop.send({ line_items: [], id: "\0" });
    expect(await shop.events({ open: true })).toMatchObject([
      { status: "FAILED", note: expect.stringContaining('id"') },
    ]);
  });
});

it.each(["STRIPE", "PADDLE"])("refuses a signature of %s that is more than five minutes off", async (kind) => {
  const shop = await connectShop(server, kind);
  const signedAt = (offset) => statusOf(shop.post(sales[kind](), { now: server.now() + offset }));
  expect([await signedAt(-400_000), await signedAt(400_000), await signedAt(-200_000)]).toEqual([401, 401, 200]);
});

it("signs Paddle's events as its own SDK expects", async () => {
  const body = JSON.stringify(sales.PADDLE());
  // Its verifier reads the real clock, and allows only five seconds into the past.
  const signature = paddle.sign(body, SECRET, Date.now() + 60_000)["paddle-signature"];
  const { webhooks } = new Paddle("no-api-key");
  expect(await webhooks.isSignatureValid(body, SECRET, signature)).toBe(true);
  expect(await webhooks.isSignatureValid(body, "another secret", signature)).toBe(false);
});

it("accepts either of the two signatures that Stripe sends while it rolls a secret", async () => {
  const shop = await connectShop(server, "STRIPE");
  const [body, now] = [JSON.stringify(sales.STRIPE()), server.now()];
  const [other, ours] = ["another secret", SECRET].map((secret) => stripe.sign(body, secret, now)["stripe-signature"]);
  const headers = { "stripe-signature": `${other},${ours.split(",")[1]},v0=00` };
  expect(await statusOf(server.request(shop.eventsUrl, { method: "POST", body, headers }))).toBe(200);
});

it("answers while a sale holds the customers' lock, and applies the event afterwards", async ({ skip }) => {
  skip(!onPostgres, "The embedded database is one connection.");
  const shop = await connectShop(server, "STRIPE");
  const email = newEmail();
  await server.db.transaction(async (tx) => {
    await takeLocks(tx, ["catalogue", "customers"]);
    expect(await statusOf(shop.post(sales.STRIPE(email)))).toBe(200);
    expect(await shop.events()).toMatchObject([{ status: "PENDING" }]);
  });
  await server.jobRunner.runDue();
  expect(await entitlementsOf(server, email)).toHaveLength(1);
});

it("answers WooCommerce's unsigned ping, and stores nothing", async () => {
  const shop = await connectShop(server, "WOOCOMMERCE");
  const body = new URLSearchParams({ webhook_id: "12" });
  expect(await statusOf(server.request(shop.eventsUrl, { method: "POST", body }))).toBe(200);
  expect(await shop.events()).toEqual([]);
});

it.each([
  [{ order: { id: 1, status: "completed", line_items: [] } }, "legacy API"],
  [{ code: "woocommerce_rest_cannot_view", message: "No.", data: { status: 401 } }, "user who made the webhook"],
])("shows %j, which WooCommerce sends in place of an order, as failed", async (body, note) => {
  const shop = await connectShop(server, "WOOCOMMERCE");
  await shop.send(body);
  expect(await shop.events({ open: true })).toMatchObject([{ status: "FAILED", note: expect.stringContaining(note) }]);
});

it("shows an event whose job never applied it", async () => {
  const shop = await connectShop(server, "STRIPE");
  const event = { externalId: "evt_1", type: "invoice.paid", status: "pending", facts: [] };
  await server.db.insert(shopEvents).values({ ...event, shopId: Number(shop.id), receivedAt: new Date(server.now()) });
  server.passTime(3 * DAY);
  await server.jobRunner.runDue();
  expect(await shop.events({ open: true })).toMatchObject([{ status: "FAILED" }]);
});

it("grants nothing for Stripe's test mode, until the shop is put in test mode", async () => {
  const shop = await connectShop(server, "STRIPE");
  const email = newEmail();
  const event = { ...sales.STRIPE(email), livemode: false };
  await shop.send(event);
  expect(await customerOf(server, email)).toBeNull();
  expect(await shop.events()).toMatchObject([{ status: "IGNORED", note: expect.stringContaining("test mode") }]);
  await server.update("shop", shop.id, { testMode: true });
  await shop.send(event);
  expect(await entitlementsOf(server, email)).toHaveLength(1);
});

describe("a shop's secret", () => {
  it("overlaps with the one before it for a day, or as long as is asked", async () => {
    const shop = await connectShop(server, "STRIPE");
    const works = async (secret) => (await statusOf(shop.post(sales.STRIPE(), { secret }))) === 200;
    await server.update("shop", shop.id, { secret: "the second secret" });
    expect([await works(SECRET), await works("the second secret")]).toEqual([true, true]);
    server.passTime(DAY);
    expect([await works(SECRET), await works("the second secret")]).toEqual([false, true]);
    await server.act("shopSecretRotate", { id: shop.id, secret: "the second secret", overlapHours: 48 });
    expect(await works(SECRET)).toBe(false);
    await server.act("shopSecretRotate", { id: shop.id, secret: "the third secret", overlapHours: 0 });
    expect([await works("the second secret"), await works("the third secret")]).toEqual([false, true]);
    expect((await server.mutate("shopSecretRotate", { id: shop.id })).userErrors).toMatchObject([
      { field: ["secret"] },
    ]);

    const audit = await server.query("{ auditEntries(first: 500) { nodes { changes { from to } } } }");
    expect(JSON.stringify([audit, server.logLines])).not.toMatch(/whsec_|second secret|third secret/);
  });

  it("keeps its overlap when the one after it is replaced too, unless that is given none", async () => {
    const shop = await connectShop(server, "WOOCOMMERCE");
    const works = async (secret) => (await statusOf(shop.post(sales.WOOCOMMERCE(), { secret }))) === 200;
    const rotate = (secret, overlapHours) => server.act("shopSecretRotate", { id: shop.id, secret, overlapHours });
    await rotate("lost secret 2", 24);
    await rotate("lost secret 3", 72);
    expect([await works(SECRET), await works("lost secret 2")]).toEqual([true, true]);
    server.passTime(DAY);
    expect([await works(SECRET), await works("lost secret 2")]).toEqual([false, true]);
    await rotate("lost secret 4", 0);
    await rotate("lost secret 5", 24);
    const all = await Promise.all([2, 3, 4, 5].map((n) => works(`lost secret ${n}`)));
    expect(all).toEqual([false, false, true, true]);
    const audit = await server.query("{ auditEntries(first: 500) { nodes { changes { from to } } } }");
    expect(JSON.stringify([audit, server.logLines])).not.toMatch(/whsec_|lost secret/);
  });

  it("is made for WooCommerce, and must be entered for Stripe before any event counts", async () => {
    const made = await server.act("shopCreate", { input: { alias: "woo", kind: "WOOCOMMERCE" } }, "secret");
    const { post } = await connectShop(server, "WOOCOMMERCE");
    expect(await statusOf(post(sales.WOOCOMMERCE(), { alias: "woo", secret: made.secret }))).toBe(200);
    const shop = await connectShop(server, "STRIPE", { secret: null });
    expect(await (await shop.post(sales.STRIPE())).text()).toContain("no secret yet");
  });
});

it("keeps a renamed shop's address and source, and gives a new shop of a deleted one's name another source", async () => {
  const shop = await connectShop(server, "WOOCOMMERCE", { alias: "first-name" });
  const [email, at] = [newEmail(), nowOf(server)];
  await shop.send(woo.subscription({ at, email, product: 1, next: at + DAY }));
  expect(await server.update("shop", shop.id, { alias: "second-name" }, "source")).toMatchObject({
    source: "shop.first-name",
  });
  await shop.send(woo.subscription({ at: at + 1000, email, product: 1, next: at + 9 * DAY }));
  expect(await entitlementsOf(server, email)).toMatchObject([{ end: at + 11 * DAY, renews: true }]);

  await server.act("shopDelete", { id: shop.id, cascade: true });
  const next = await connectShop(server, "WOOCOMMERCE", { alias: "first-name" });
  await next.send(woo.order({ id: 1, at, email: newEmail(), customer: 7, product: 3 }));
  expect(await entitlementsOf(server, email)).toMatchObject([{ status: "ACTIVE", renews: false }]);
});

it.each([
  [[{ externalId: "a", accessLevel: "no-such-level" }], "NOT_FOUND"],
  [[{ externalId: "a", accessLevel: "public" }], "INVALID"],
  [[{ externalId: "a" }, { externalId: "a" }], "TAKEN"],
  [[{ externalId: "a", days: 0 }], "INVALID"],
  [[{ externalId: "a", days: 5, forLife: true }], "INVALID"],
])("refuses the products %j", async (products, code) => {
  const { userErrors } = await server.mutate("shopCreate", { input: { alias: "refused", kind: "STRIPE", products } });
  expect(userErrors).toMatchObject([{ code }]);
});

it("stores nothing of a buyer but their name and address", async () => {
  const shop = await connectShop(server, "WOOCOMMERCE");
  await shop.send(sales.WOOCOMMERCE("kept@example.com"));
  const stored = JSON.stringify([await server.db.select().from(shopEvents), await server.db.select().from(shopFacts)]);
  expect(stored).toContain("kept@example.com");
  expect(stored).not.toContain("555 0100");
});

it("leaves paths under /shops free for a vendor's old feeds", async () => {
  const { stream } = await createProduct(server);
  await server.act("updateStreamPathAttach", { id: stream.id, path: "/shops/old/events" });
  expect(await server.text("/shops/old/events")).toContain("<updates");
});
