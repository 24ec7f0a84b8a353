import { FieldResolver, Resolver, Root } from "type-graphql";
import type { Shop } from "../../integrations/shops/shops.js";
import { shopPlugin } from "../../joomla/plugins/shop/shop-plugin.js";
import { zipPlugin } from "../../joomla/plugins/system-plugin.js";
import { NonNullField, objectType } from "./kit/fields.js";
import { uses } from "./kit/services.js";
import { ShopType } from "./shops.js";

const JoomlaShopPlugin = objectType("JoomlaShopPlugin", "The plugin that makes a Joomla site's user groups a shop.", {
  filename: NonNullField(() => String, "The name to save it under."),
  base64: NonNullField(() => String, "The zip to install on the site. It holds no secret."),
  menuLink: NonNullField(() => String, "The link for a menu item that takes a signed-in user to their account."),
});

@Resolver(() => ShopType)
class JoomlaShopResolver extends uses("links") {
  @FieldResolver(() => JoomlaShopPlugin, { nullable: true, description: "Null unless its kind is JOOMLA." })
  joomlaPlugin(@Root() shop: Shop) {
    if (shop.kind !== "joomla") return null;
    const { links } = this;
    const { plugin, menuLink } = shopPlugin({
      source: shop.source,
      eventsUrl: links.shopEvents(shop),
      signInUrl: links.shopSignIn(shop),
      accountUrl: links.accountUrl,
    });
    const base64 = async () => (await zipPlugin(plugin)).toString("base64");
    return { filename: `plg_system_${plugin.element}.zip`, menuLink, base64 };
  }
}

export const resolvers = [JoomlaShopResolver];
