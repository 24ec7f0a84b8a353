import { isFree } from "../../catalogue/rules/free-file.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import { isOutage } from "../../platform/db/failures.js";
import { fromInstalled } from "./choice.js";
import type { Site, StreamOffers } from "./offers.js";

/** Whether what a key opens could change a stream's offers. For a site that is up to date it can't. */
function dependsOnAccess(stream: StreamOffers, site: Site): boolean {
  const { installedKey } = site;
  if (!installedKey) return stream.hasAudience;
  return (
    stream.required.some(({ audience, versionKey }) => audience !== null && versionKey > installedKey) ||
    fromInstalled(stream, site).some(
      (offer) => offer.release.audience !== null || (offer.release.versionKey > installedKey && !isFree(offer)),
    )
  );
}

/** Adds what the site's key opens, where that matters to these streams. While the database is away, it opens nothing. */
export async function withAccess(
  site: Site,
  streams: StreamOffers | StreamOffers[],
  grants: Pick<KeyAccessCache, "ofKey" | "bundles">,
  now: number,
): Promise<Site> {
  if (!site.dlid || ![streams].flat().some((stream) => dependsOnAccess(stream, site))) return site;
  try {
    return { ...site, access: { keyLookup: await grants.ofKey(site.dlid), bundles: await grants.bundles(), now } };
  } catch (error) {
    if (!isOutage(error)) throw error;
    return { ...site, access: { keyLookup: "missing-key", bundles: new Map(), now } };
  }
}
