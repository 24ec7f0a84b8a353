import { createHash } from "node:crypto";
import type { SystemPlugin } from "../system-plugin.js";
import { packagesPhp } from "./packages-php.js";
import { pluginPhp, setupPhp } from "./plugin-php.js";
import { refusalPhp } from "./refusal-php.js";
import { texts } from "./texts.js";
import { updateSitesPhp } from "./update-sites-php.js";
import { urlsPhp } from "./urls-php.js";

/** The plugin with which a vendor's customers' sites say who they are. `serverUrl` has no slash at its end. */
export function connectorPlugin(vendor: string, serverUrl: string): SystemPlugin {
  const letters = vendor
    .normalize("NFKD")
    .toLowerCase()
    .replace(/[^a-z\d]/g, "")
    .slice(0, 24);
  // Two vendors may have one name, or names with no Latin letter, but they don't have one server.
  const server = createHash("sha256").update(serverUrl).digest("hex").slice(0, 6);
  const element = ["connector", letters, server].filter(Boolean).join("_");
  return {
    element,
    namespace: `Slipway\\${element.replace("c", "C")}`,
    name: `System - ${vendor} updates`,
    description: `Tells ${serverUrl} this site's host name, its Download ID, and the installed versions of the extensions that are updated from there. It sends nothing else, and nothing to any other server.`,
    version: "1.0.0",
    extraXml: "<updatedbypackage/>",
    settings: { VENDOR: vendor, SERVER: serverUrl },
    classes: {
      Urls: urlsPhp,
      UpdateSites: updateSitesPhp,
      Packages: packagesPhp,
      Refusal: refusalPhp,
      Plugin: pluginPhp,
      Setup: setupPhp,
    },
    languages: texts,
  };
}
