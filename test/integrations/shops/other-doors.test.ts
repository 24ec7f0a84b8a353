// Where a shop's buyers and purchases meet those of the API and of imports.
import { describe, expect, it } from "vitest";
import { gallerySite } from "../../ars/site-dump.js";
import { importSite } from "../../ars/import-site.js";
import { createCustomer, createLevel, unique } from "../../support/catalogue.js";
import { useServer } from "../../support/server.js";
import { tryImport } from "../../transfer/transfers.js";
import * as paddle from "./events/paddle.js";
import * as stripe from "./events/stripe.js";
import * as woo from "./events/woocommerce.js";
import { connectShop, customerOf, DAY, entitlementsOf, newEmail, nowOf } from "./shop.js";

const server = useServer();
const statusesOf = async (email) => (await entitlementsOf(server, email)).map(({ status }) => status);

describe("a buyer who has moved to a stranger's address", () => {
  async function move(taken = newEmail()) {
    const [shop, own, customer] = [await connectShop(server, "STRIPE"), newEmail(), unique("cus")];
    const at = nowOf(server);
    await shop.send(
      stripe.session(at, own, { id: "cs_1", customer, payment_link: "plink_year" }),
      stripe.customerUpdated(at + 1000, customer, taken),
    );
    const entitlement = { accessLevel: shop.basic, externalId: unique("order"), expiresAt: null };
    return { shop, own, taken, customer, entitlement, buyer: await customerOf(server, taken) };
  }

  it.each([undefined, "77"])("doesn't get their saleRecord with the id %s", async (externalId) => {
    const { own, taken, entitlement, buyer } = await move();
    const input = { customer: { email: taken, externalId }, entitlement };
    const sale = await server.mutate("saleRecord", { input }, "downloadId { key }");
    expect(sale.warnings).toMatchObject([{ code: "OTHER_EMAIL" }]);
    expect(await customerOf(server, own)).toMatchObject({ key: buyer.key, entitlements: [{ externalId: "cs_1" }] });
    expect(await customerOf(server, taken)).toMatchObject({
      key: sale.downloadId.key,
      entitlements: [{ externalId: entitlement.externalId }],
    });
  });

  it("doesn't get a sale to their first address either, once they are put back on it", async () => {
    const { own, taken, entitlement, buyer } = await move();
    for (const email of [taken, own]) {
      const sale = { customer: { email }, entitlement: { ...entitlement, externalId: unique("order") } };
      await server.act("saleRecord", { input: sale });
      expect(await customerOf(server, email)).toMatchObject({
        key: expect.not.stringMatching(buyer.key),
        entitlements: [{}],
      });
    }
  });

  it("makes the sale fail if they can't return to their former address", async () => {
    const { own, taken, entitlement } = await move();
    await server.create("customer", { email: own });
    const sale = await server.mutate("saleRecord", { input: { customer: { email: taken }, entitlement } });
    expect([sale.userErrors, await statusesOf(taken)]).toMatchObject([[{ code: "TAKEN" }], ["ACTIVE"]]);
  });

  it("gets an entitlement by their id, but not by the address alone", async () => {
    const { taken, entitlement, buyer } = await move();
    const refused = await server.mutate("entitlementCreate", { input: { ...entitlement, customerEmail: taken } });
    expect(refused.userErrors).toMatchObject([{ code: "TAKEN", field: expect.arrayContaining(["customerEmail"]) }]);
    await server.create("entitlement", { ...entitlement, customerId: buyer.id });
    expect(await statusesOf(taken)).toHaveLength(2);
  });

  it("gets nothing of their user in ARS", async () => {
    const { taken, buyer } = await move("user101@example.com");
    await importSite(server, gallerySite());
    expect(await customerOf(server, taken)).toEqual(buyer);
    expect(await statusesOf("user-101@ars.invalid")).toContain("ACTIVE");
  });

  it("gets no imported purchase or id of theirs, but does get their own", async () => {
    const { shop, taken, customer } = await move();
    const rowOf = (id) =>
      `customer,customer_external_id,access_level,external_id,expires_at\n${taken},${id},${shop.basic},${unique("order")},never\n`;
    const refusals = [
      await tryImport(server, "ENTITLEMENTS", rowOf("")),
      await tryImport(server, "ENTITLEMENTS", rowOf("78")),
      await tryImport(server, "CUSTOMERS", `email,external_id\n${taken},78\n`),
    ];
    for (const refusal of refusals) expect(JSON.stringify(refusal)).toContain("may be another person");
    expect(await statusesOf(taken)).toHaveLength(1);
    await tryImport(server, "ENTITLEMENTS", rowOf(customer));
    expect(await statusesOf(taken)).toHaveLength(2);
  });
});

describe("a payment from before the shop was connected", () => {
  it.each(["pi", "ch_of_pi"])("loses its entitlement, known as %s_…, to a full refund in Stripe", async (prefix) => {
    const [shop, id, at] = [await connectShop(server, "STRIPE"), unique("old"), nowOf(server)];
    const externalId = `${prefix}_${id}`;
    const { email } = await createCustomer(server, shop.pro, { externalId });
    const gift = await createCustomer(server, shop.pro, { externalId, source: "manual" });
    await shop.send(stripe.refund(at, `pi_${id}`, false));
    expect(await statusesOf(email)).toEqual(["ACTIVE"]);
    await shop.send(stripe.refund(at, `pi_${id}`));
    expect([await statusesOf(email), await statusesOf(gift.email)]).toEqual([["REVOKED"], ["ACTIVE"]]);
    expect(await shop.events({ open: true })).toEqual([]);
  });

  it("follows Paddle's chargeback and its reversal, and waits where a part of an unknown total is refunded", async () => {
    const [shop, externalId, at] = [await connectShop(server, "PADDLE"), unique("txn"), nowOf(server)];
    const { email } = await createCustomer(server, shop.pro, { externalId });
    await shop.send(paddle.adjustment(at, externalId, { action: "chargeback" }));
    expect(await statusesOf(email)).toEqual(["REVOKED"]);
    await shop.send(paddle.adjustment(at + 1000, externalId, { action: "chargeback_reverse" }));
    await shop.send(paddle.adjustment(at + 2000, externalId, { type: "partial" }));
    expect(await statusesOf(email)).toEqual(["ACTIVE"]);
    expect(await shop.events({ open: true })).toMatchObject([{ status: "WAITING" }]);
  });

  it("is left alone where another connected shop made the entitlement", async () => {
    const [other, email, at] = [await connectShop(server, "WOOCOMMERCE"), newEmail(), nowOf(server)];
    await other.send(woo.order({ id: 1, at, email, product: 3 }));
    const shop = await connectShop(server, "WOOCOMMERCE", { earlierSource: other.source });
    await shop.send(woo.order({ id: 1, at, email, product: 3, status: "refunded" }));
    expect((await entitlementsOf(server, email)).find(({ source }) => source === other.source).status).toBe("ACTIVE");
  });

  it.each([
    [null, "ACTIVE", [{ status: "WAITING" }]],
    ["default", "REVOKED", []],
  ])("is refunded in WooCommerce, whose earlier source is %s", async (earlierSource, status, open) => {
    const [shop, at] = [await connectShop(server, "WOOCOMMERCE", { earlierSource }), nowOf(server)];
    const id = earlierSource ? 9001 : 9002;
    const { email } = await createCustomer(server, shop.pro, { externalId: String(id) });
    await shop.send(woo.order({ id, at, paidAt: at - 9 * DAY, email, product: 3, status: "refunded" }));
    const imported = (await entitlementsOf(server, email)).find(({ source }) => source === "default");
    expect([imported.status, await shop.events({ open: true })]).toMatchObject([status, open]);
  });
});

describe("an erased subscriber from before the shop was connected", () => {
  const renewal = (email, subscription, at = nowOf(server) + DAY) =>
    stripe.invoicePaid({ id: "in_1", at, email, subscription, items: [{ price: "price_pro", until: at + DAY }] });

  it("doesn't return with a renewal in Stripe", async () => {
    const [shop, externalId] = [await connectShop(server, "STRIPE"), unique("sub")];
    const { id, email } = await createCustomer(server, shop.pro, { externalId });
    await server.act("customerErase", { id });
    await shop.send(renewal(email, externalId));
    expect(await customerOf(server, email)).toBeNull();
  });

  it("doesn't return through a shop that is connected later, until they buy again", async () => {
    const [externalId, before] = [unique("sub"), nowOf(server) - DAY];
    const { id, email } = await createCustomer(server, await createLevel(server), { externalId });
    await server.act("customerErase", { id });
    server.passTime(DAY);
    const shop = await connectShop(server, "STRIPE");
    const purchase = (at, id) => stripe.session(at, email, { id, customer: "cus_9", payment_link: "plink_year" });
    await shop.send(purchase(before, "cs_old"), renewal(email, externalId));
    expect(await customerOf(server, email)).toBeNull();
    await shop.send(purchase(nowOf(server), "cs_new"), purchase(before, "cs_old"));
    expect(await entitlementsOf(server, email)).toMatchObject([{ externalId: "cs_new", status: "ACTIVE" }]);
  });

  it("leaves the subscription to its other seat", async () => {
    const [shop, externalId] = [await connectShop(server, "STRIPE"), unique("sub")];
    const { id } = await createCustomer(server, shop.pro, { externalId });
    const { email } = await createCustomer(server, shop.pro, { externalId });
    await server.act("customerErase", { id });
    await shop.send(renewal(email, externalId));
    expect(await statusesOf(email)).toHaveLength(2);
  });

  it("doesn't return when WooCommerce restates their subscription, but does with a new one", async () => {
    const [shop, at] = [await connectShop(server, "WOOCOMMERCE"), nowOf(server) + DAY];
    const { id, email } = await createCustomer(server, shop.pro);
    await server.act("customerErase", { id });
    const state = { at, email, product: 1, next: at + DAY };
    await shop.send(woo.subscription({ ...state, paidAt: at - 90 * DAY }));
    expect(await customerOf(server, email)).toBeNull();
    await shop.send({ ...woo.subscription(state), id: 300, parent_id: 299 });
    expect(await statusesOf(email)).toEqual(["ACTIVE"]);
  });
});
