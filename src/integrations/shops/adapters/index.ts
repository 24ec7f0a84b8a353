import type { shopKinds } from "../../../platform/db/tables/shops.js";
import type { ShopAdapter } from "../adapter.js";
import { joomla } from "./joomla.js";
import { paddle } from "./paddle.js";
import { stripe } from "./stripe.js";
import { woocommerce } from "./woocommerce.js";

export const adapters: Record<(typeof shopKinds)[number], ShopAdapter> = {
  stripe,
  paddle,
  woocommerce,
  joomla,
};
