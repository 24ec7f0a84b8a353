import { expect, it } from "vitest";
import { visitorOf } from "../../delivery/pages/shop.js";
import { createProduct } from "../../support/catalogue.js";
import { useMailbox } from "../../support/mailbox.js";
import { useServer } from "../../support/server.js";
import * as paddle from "./events/paddle.js";
import * as stripe from "./events/stripe.js";
import * as woo from "./events/woocommerce.js";
import { connectShop, DAY, newEmail, nowOf } from "./shop.js";

const mailbox = useMailbox();
const server = useServer(async () => mailbox.settings);

// The events of a subscription's payment number n, and of its refund.
const shops = {
  STRIPE: {
    pay: (n, email, at, until) => [
      stripe.invoicePaid({ id: `in_${n}`, at, email, subscription: "sub_1", items: [{ price: "price_pro", until }] }),
      stripe.invoicePayment(at, `in_${n}`, `pi_${n}`),
    ],
    refund: (n, _email, at) => stripe.refund(at, `pi_${n}`),
  },
  PADDLE: {
    pay: (n, email, at, until) => [
      paddle.transaction({ id: `txn_${n}`, at, price: "price_pro", until }),
      ...(n === 0 ? [paddle.customer(at, email)] : []),
    ],
    refund: (n, _email, at) => paddle.adjustment(at, `txn_${n}`),
  },
  WOOCOMMERCE: {
    pay: (n, email, at, next) => [
      woo.order({ id: 100 + n, at, email, customer: 7, product: 2, renews: n && 200 }),
      woo.subscription({ at, email, product: 2, next }),
    ],
    refund: (n, email, at) =>
      woo.order({ id: 100 + n, at, paidAt: at - DAY, email, customer: 7, product: 2, renews: 200, status: "refunded" }),
  },
};

it.each(Object.entries(shops))(
  "%s: a sale leads to a download, a renewal keeps it, and a refund ends it",
  async (kind, { pay, refund }) => {
    const shop = await connectShop(server, kind);
    const product = await createProduct(server);
    const { item, url } = await product.publish("1.0.0", { accessLevel: shop.pro });
    const email = newEmail();
    const payFor30Days = (n) => shop.send(...pay(n, email, nowOf(server), nowOf(server) + 30 * DAY));
    await payFor30Days(0);

    const { signInUrl } = await mailbox.next(email);
    const visitor = visitorOf(server);
    await visitor.open(signInUrl);
    await visitor.pressSignIn(signInUrl);
    const [key] = /\b[0-9a-f]{32}\b/.exec((await visitor.open("/account")).words);
    async function download() {
      const { headers } = await server.request(`${item.downloadUrl}?dlid=${key}`);
      return headers.get("slipway-refusal") ?? headers.get("location");
    }
    expect(await download()).toBe(url);

    server.passTime(30.25 * DAY);
    expect(await download(), "a renewal that is six hours late").toBe(url);
    server.passTime(3 * DAY);
    expect(await download()).toBe("expired");
    await payFor30Days(1);
    expect(await download()).toBe(url);

    server.passTime(DAY);
    await shop.send(refund(1, email, nowOf(server)));
    expect(await download()).toBe("not-entitled");
    server.passTime(29 * DAY);
    await payFor30Days(2);
    expect(await download(), "the next period, which is paid").toBe(url);
    expect(mailbox.to(email).filter((mail) => mail.subject === mailbox.to(email)[0].subject)).toHaveLength(1);
    expect(await shop.events({ open: true })).toEqual([]);
  },
);
