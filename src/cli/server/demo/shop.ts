import { createHmac, randomBytes } from "node:crypto";
import { DAY_MS } from "../../../runtime/clock.js";
import { PAID_LEVEL } from "./products.js";
import { actor, done, refused, type DemoServices } from "./services.js";

const ALIAS = "example-shop";
const ONE_SITE = { product_id: 101, name: "Professional, one site" };
const FIVE_SITES = { product_id: 102, name: "Professional, five sites" };
const UNMAPPED = { product_id: 103, name: "Professional, winter offer" };

/** Each buyer's address is orders@ their name, under example.com. */
const orders = [
  { buyer: "bakery", title: "Example Bakery", product: ONE_SITE, daysAgo: 80 },
  { buyer: "studio", title: "Example Studio", product: FIVE_SITES, daysAgo: 61 },
  { buyer: "museum", title: "Example Museum", product: FIVE_SITES, daysAgo: 34 },
  { buyer: "club", title: "Example Club", product: ONE_SITE, daysAgo: 20 },
  { buyer: "garage", title: "Example Garage", product: ONE_SITE, daysAgo: 9, isRefunded: true },
  { buyer: "florist", title: "Example Florist", product: UNMAPPED, daysAgo: 1 },
];

export const emailOf = (buyer: string) => `orders@${buyer}.example.com`;

/** Connects a WooCommerce shop, and hands its inbox what such a shop would send. Jobs then apply the events. */
export async function addShop({ api, shopInbox, clock }: DemoServices): Promise<void> {
  const secret = randomBytes(24).toString("hex");
  const year = { accessLevel: PAID_LEVEL.alias, days: 365 };
  const products = [
    { externalId: String(ONE_SITE.product_id), ...year, maxSites: 1 },
    { externalId: String(FIVE_SITES.product_id), ...year, maxSites: 5 },
  ];
  await done(api.shops.create(actor, { alias: ALIAS, kind: "woocommerce", secret, products }));

  async function send(event: object): Promise<void> {
    const body = Buffer.from(JSON.stringify(event));
    const headers = { "x-wc-webhook-signature": createHmac("sha256", secret).update(body).digest("base64") };
    const receipt = await shopInbox.receive(ALIAS, { headers, body });
    if (receipt !== "accepted") throw refused([{ message: `The shop's event was not accepted (${receipt}).` }]);
  }

  const ago = (days: number) => new Date(clock() - days * DAY_MS).toISOString().slice(0, 19);
  for (const [index, { buyer, title, product, daysAgo, isRefunded }] of orders.entries()) {
    const order = {
      id: 2001 + index,
      customer_id: 11 + index,
      date_paid_gmt: ago(daysAgo),
      billing: { email: emailOf(buyer), first_name: title, last_name: "" },
      line_items: [{ ...product, quantity: 1 }],
    };
    await send({ ...order, status: "completed", date_modified_gmt: order.date_paid_gmt });
    if (isRefunded) await send({ ...order, status: "refunded", date_modified_gmt: ago(daysAgo - 2) });
  }
}
