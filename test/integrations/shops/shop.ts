import { expect } from "vitest";
import { createLevel, unique } from "../../support/catalogue.js";
import * as joomla from "./events/joomla.js";
import * as paddle from "./events/paddle.js";
import * as stripe from "./events/stripe.js";
import * as woocommerce from "./events/woocommerce.js";

export const DAY = 86_400_000;
export const GRACE = 2 * DAY;
export const SECRET = "whsec_the_secret_of_the_tests";

const signers = { STRIPE: stripe.sign, PADDLE: paddle.sign, WOOCOMMERCE: woocommerce.sign, JOOMLA: joomla.sign };

export const newEmail = () => `${unique("shopper")}@example.com`;

/** Shops give times in whole seconds. */
export const nowOf = (server) => Math.floor(server.now() / 1000) * 1000;

/** The same products for every kind: WooCommerce's ids are the numbers. */
function productsOf({ basic, pro }) {
  return [
    ...["price_basic", "1"].map((externalId) => ({ externalId, accessLevel: basic })),
    ...["price_pro", "2"].map((externalId) => ({ externalId, accessLevel: pro })),
    ...["price_year", "plink_year", "3"].map((externalId) => ({
      externalId,
      accessLevel: pro,
      days: 365,
      maxSites: 3,
    })),
  ];
}

export async function connectShop(server, kind, { levels = undefined, ...input } = {}) {
  levels ??= { basic: await createLevel(server), pro: await createLevel(server) };
  const products = productsOf(levels);
  const given = { alias: unique("shop"), kind, secret: SECRET, products, ...input };
  const shop = await server.create("shop", given, "alias source eventsUrl");

  function post(event, { secret = SECRET, now = server.now(), alias = shop.alias } = {}) {
    const body = typeof event === "string" ? event : JSON.stringify(event, null, 1);
    const headers = { "content-type": "application/json", ...signers[kind](body, secret, now) };
    return server.request(`/shops/${alias}/events`, { method: "POST", headers, body });
  }

  /** Sends the events, and waits until they are applied. */
  async function send(...events) {
    for (const event of events) {
      const response = await post(event);
      expect(response.status, await response.text()).toBe(200);
    }
    await server.jobRunner.runDue();
  }

  async function events(filter = {}) {
    const { shopEvents } = await server.query(
      `query ($filter: ShopEventFilter) { shopEvents(first: 100, filter: $filter) {
        nodes { id type status note about unmappedProducts { externalId title } } } }`,
      { filter: { shopId: shop.id, ...filter } },
    );
    return shopEvents.nodes;
  }

  return { ...shop, ...levels, products, post, send, events };
}

/** Null if there is none. Their entitlements are in the order of their external ids, and their ends are numbers. */
export async function customerOf(server, email) {
  const { customer } = await server.query(
    `query ($email: String) { customer(email: $email) { id email name blocked source primaryDownloadId { key }
      entitlements { nodes { id source externalId accessLevel { alias } status expiresAt maxSites renews revokedAt revokedReason } } } }`,
    { email },
  );
  if (!customer) return null;
  const entitlements = customer.entitlements.nodes
    .map(({ accessLevel, expiresAt, ...rest }) => ({
      ...rest,
      level: accessLevel.alias,
      end: expiresAt && Date.parse(expiresAt),
    }))
    .sort((a, b) => `${a.externalId} ${a.level}`.localeCompare(`${b.externalId} ${b.level}`));
  return { ...customer, key: customer.primaryDownloadId.key, entitlements };
}

export const entitlementsOf = async (server, email) => (await customerOf(server, email))?.entitlements ?? null;
