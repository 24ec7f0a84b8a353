import type { ReactNode } from "react";
import type { ShopKind } from "../generated/graphql";
import { Tags } from "../parts/values";

interface KindTexts {
  label: string;
  /** What a product's id is called in the shop, and where it is found. */
  product: { label: string; help: string };
  /** The shop makes the secret. Otherwise Slipway does. */
  givesSecret: boolean;
  /** What to do in the shop. The page shows the address above these, and the products below. */
  steps: ReactNode[];
}

const stripeEvents = [
  "checkout.session.completed",
  "checkout.session.async_payment_succeeded",
  "invoice.paid",
  "invoice_payment.paid",
  "customer.updated",
  "customer.subscription.updated",
  "customer.subscription.deleted",
  "charge.refunded",
  "charge.dispute.closed",
];

const paddleEvents = [
  "transaction.completed",
  "customer.created",
  "customer.updated",
  "subscription.updated",
  "subscription.canceled",
  "adjustment.created",
  "adjustment.updated",
];

export const kinds: Record<ShopKind, KindTexts> = {
  STRIPE: {
    label: "Stripe",
    product: {
      label: "Id in Stripe",
      help: "A price (price_…) or a product (prod_…). For a one-time payment link, the link (plink_…).",
    },
    givesSecret: true,
    steps: [
      "In Stripe's Dashboard, open Workbench, then Webhooks, and add a destination with the address above.",
      <>
        Select these events: <Tags values={stripeEvents} />
      </>,
      "Copy its signing secret, which starts with whsec_, and enter it here.",
    ],
  },
  PADDLE: {
    label: "Paddle",
    product: { label: "Id in Paddle", help: "A price (pri_…) or a product (pro_…)." },
    givesSecret: true,
    steps: [
      "In Paddle, open Developer tools, then Notifications, and add a destination with the address above. Have it send platform events only, and no simulations.",
      <>
        Select these events: <Tags values={paddleEvents} />
      </>,
      "Copy its secret key, and enter it here.",
    ],
  },
  WOOCOMMERCE: {
    label: "WooCommerce",
    product: { label: "Id in WooCommerce", help: "The number of a product or a variation." },
    givesSecret: false,
    steps: [
      "In WooCommerce, open Settings, Advanced, and then Webhooks.",
      <>
        Add an active webhook for each of these topics. The last two are only for Subscriptions.{" "}
        <Tags values={["Order created", "Order updated", "Subscription created", "Subscription updated"]} />
      </>,
      "Give each one the address above as its Delivery URL, the API version WP REST API Integration v3, and the secret that Slipway showed you. If you have lost that, replace it here.",
    ],
  },
  JOOMLA: {
    label: "Joomla",
    product: { label: "Id of the user group", help: "The number in the last column under Users, Groups." },
    givesSecret: false,
    steps: [
      "Below, map each user group that gives access. If you moved from ARS and this isn't the site that ran it, edit this shop and clear its earlier source.",
      "Download the plugin, and install it on your own Joomla site.",
      "In the plugin's settings, enter the secret that Slipway showed you, and save. Joomla says whether it is right.",
      "Add a menu item of the type System Links, URL, with the menu link above.",
    ],
  },
};
