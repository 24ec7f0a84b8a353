import type { SystemPlugin } from "../system-plugin.js";
import { pluginPhp, setupPhp } from "./plugin-php.js";
import { serverPhp } from "./server-php.js";
import { usersPhp } from "./users-php.js";

interface ShopAddresses {
  /** It never changes, so a plugin that is downloaded again replaces the one before. */
  source: string;
  eventsUrl: string;
  signInUrl: string;
  accountUrl: string;
}

const settingsForm = `
  <config>
    <fields name="params">
      <fieldset name="basic">
        <field name="secret" type="password" label="Secret" filter="raw" maxlength="500" autocomplete="new-password"
          description="The secret that Slipway showed when you connected this shop."/>
        <field name="moved" type="checkbox" value="1" label="This site has moved"
          description="Tick this on the live site only. A copy would send stale groups, and cut customers off."/>
      </fieldset>
    </fields>
  </config>`;

/** The plugin for the vendor's own site, whose user groups are a shop. It holds no secret. */
export function shopPlugin({ source, eventsUrl, signInUrl, accountUrl }: ShopAddresses) {
  const element = `slipway_${source.replace(/\W/g, "_").slice(0, 60)}`;
  // With any other format, Joomla answers 403 where it should ask for a second factor.
  const menuLink = `index.php?option=com_ajax&plugin=${element}&format=html`;
  const plugin: SystemPlugin = {
    element,
    namespace: `Slipway\\${element.replace("s", "S")}`,
    name: `System - Slipway (${source.slice(0, 60)})`,
    description: `Sends each user's id, name, email address, groups and block to ${eventsUrl}. Enter the shop's secret in this plugin's settings. A menu item of the type URL, with the link ${menuLink}, takes users to their Download IDs.`,
    version: "1.0.0",
    extraXml: `<updatedbypackage/>${settingsForm}`,
    settings: { EVENTS_URL: eventsUrl, SIGN_IN_URL: signInUrl, ACCOUNT_URL: accountUrl, MENU_LINK: menuLink },
    classes: { Server: serverPhp, Users: usersPhp, Plugin: pluginPhp, Setup: setupPhp },
    languages: {
      "en-GB": {
        TASK_TITLE: "Send all users to Slipway",
        TASK_DESC: "Catches changes that an extension wrote straight into the tables of users and groups.",
      },
    },
  };
  return { plugin, menuLink };
}
