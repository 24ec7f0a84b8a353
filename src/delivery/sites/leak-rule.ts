import { DAY_MS } from "../../runtime/clock.js";

/** For this long after a key first came from it, a network or a site is new. */
export const NEW_FOR_MS = 7 * DAY_MS;
/** An episode ends when the key has not been unusual for this long. */
export const EPISODE_MS = 30 * DAY_MS;
/** So many new networks or sites are never unusual. */
export const ALWAYS_USUAL = 10;
/** With no limit and no history, an agency's first week can't be told from a leak until it is this large. */
const FIRST_WEEK_SITES = 250;

export interface Evidence {
  newNetworks: number;
  newSites: number;
  usualNetworks: number;
  usualSites: number;
  /** All the places that the customer has bought. Null for any number. */
  maxSites: number | null;
}

/** Whether a key has come from far more new places than its history or its plan explains. */
export function isUnusual({ newNetworks, newSites, usualNetworks, usualSites, maxSites }: Evidence): boolean {
  const expected = Math.max(usualNetworks, usualSites, maxSites ?? 0);
  const allowedFor = (count: number) => ALWAYS_USUAL + 2 * count;
  if (newSites > (maxSites === null && expected === 0 ? FIRST_WEEK_SITES : allowedFor(expected))) return true;
  // On an unlimited plan, a site that names itself explains its own network.
  return newNetworks > allowedFor(maxSites === null ? Math.max(expected, newSites) : expected);
}
