// What ARS's feeds held, worked out from the dump.
import { requirementsOf } from "../../joomla/requirements.js";
import { compareVersions, maturities, type Maturity } from "../../joomla/version.js";
import type { ArsRelease } from "../ars-rows.js";
import type { ArsExtract } from "../extract.js";
import type { Platforms } from "./environments.js";

/** To Joomla, a tag that it doesn't know is stable. */
export const maturityOf = (row: ArsRelease): Maturity => maturities.find((known) => known === row.maturity) ?? "stable";

/** An entry for each item that was in a feed, with the highest version first. */
export function arsFeedEntries(extract: ArsExtract, platforms: Platforms) {
  const categories = new Set(extract.ars_categories.filter((row) => row.published).map((row) => row.id));
  const streams = new Set(extract.ars_updatestreams.filter((row) => row.published).map((row) => row.id));
  const releases = new Map(
    extract.ars_releases.filter((row) => row.published && categories.has(row.category_id)).map((row) => [row.id, row]),
  );
  const entries = extract.ars_items.flatMap((item) => {
    const row = item.published && streams.has(item.updatestream) && releases.get(item.release_id);
    if (!row) return [];
    const release = { version: row.version, maturity: maturityOf(row) };
    return { item, release, requirements: requirementsOf(platforms.of(item).offered) };
  });
  return entries.sort((a, b) => compareVersions(b.release.version, a.release.version));
}
