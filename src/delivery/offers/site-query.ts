import { readPackedVersion } from "../../joomla/version-ranges.js";
import { maturities, VERSION_SYNTAX, versionKey } from "../../joomla/version.js";
import { readSiteHost } from "../../licensing/site-host.js";
import { badQuery } from "../../platform/records/result.js";
import type { JoomlaSite, Site } from "./offers.js";

/** A request's query parameters. Of several with one name the last counts, because Joomla appends the site's key. */
export type Query = Record<string, string>;

const MAX_VERSION = 64;
const MAX_KEY = 200;

/** A build tool's placeholder would rank below every release, so a version must start with a digit. */
export function readInstalled(text = ""): string | undefined {
  // A manifest's URL isn't encoded, so the + of 1.2.3+5 arrives as a space.
  const version = text.trim().replace(" ", "+");
  const isVersion = version.length <= MAX_VERSION && /^\d/.test(version) && VERSION_SYNTAX.test(version);
  return isVersion ? version : undefined;
}

/** Who a site says that it is, in `installed`, `site` and `dlid`. A value that can't be read counts as absent. */
export function readSite({ installed, site, dlid = "" }: Partial<Query>): Site {
  const key = dlid.trim();
  const version = installed ? readInstalled(installed) : undefined;
  return {
    installed: version,
    installedKey: version && versionKey(version),
    host: (site && readSiteHost(site)) || undefined,
    dlid: key && key.length <= MAX_KEY ? key : undefined,
  };
}

export function saysNothing({ installedKey, host, dlid }: Site): boolean {
  return !installedKey && !host && !dlid;
}

/** What a site says of itself in `min-maturity`, `joomla` and `php`. Throws for a value that can't be read. */
export function readJoomlaSite(query: Query): JoomlaSite {
  const wanted = query["min-maturity"]?.trim().toLowerCase();
  const site: JoomlaSite = { minMaturity: maturities.find((maturity) => maturity === wanted) };
  if (wanted && !site.minMaturity) throw badQuery(`min-maturity must be one of ${maturities.join(", ")}.`);
  for (const platform of ["joomla", "php"] as const) {
    const version = query[platform];
    if (version) site[platform] = readPackedVersion(version);
    if (site[platform] === null) throw badQuery(`${platform} must be a version, such as 5.2.1.`);
  }
  return site;
}
