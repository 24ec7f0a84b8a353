import { readPackedVersion } from "../../joomla/version-ranges.js";
import { maturities } from "../../joomla/version.js";
import { badQuery } from "../../platform/records/result.js";
import type { JoomlaSite } from "./offers.js";

/** A request's query parameters. Of several with one name the last counts, because Joomla appends the site's key. */
export type Query = Record<string, string>;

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
