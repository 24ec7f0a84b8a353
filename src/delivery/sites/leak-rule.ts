import { DAY_MS } from "../../runtime/clock.js";

/** For this long after a key first came from it, a network or a site is new. */
export const NEW_FOR_MS = 7 * DAY_MS;
/** An episode ends when the key has not been unusual for this long. */
export const EPISODE_MS = 30 * DAY_MS;
/** So many new networks or sites are never unusual. */
export const ALWAYS_USUAL = 10;
/** Sites download only when there is a release, so a shorter history may not have shown them all yet. */
export const WHOLE_HISTORY_MS = 90 * DAY_MS;
/** With no limit, an agency that its history doesn't show can't be told from a leak until it is this large. */
const LARGE_AGENCY = 250;

export interface Evidence {
  newNetworks: number;
  newSites: number;
  usualNetworks: number;
  usualSites: number;
  /** All the places that the customer has bought. Null for any number. */
  maxSites: number | null;
}

/** Whether a key has come from far more new places than its history or its plan explains. */
export function isUnusual(evidence: Evidence, hasWholeHistory: boolean): boolean {
  const { newNetworks, newSites, usualNetworks, usualSites, maxSites } = evidence;
  const allowedFor = (count: number) => ALWAYS_USUAL + 2 * count;
  const expected = Math.max(usualNetworks, usualSites, maxSites ?? 0);
  const allowed = allowedFor(expected);
  if (maxSites !== null) return newSites > allowed || newNetworks > allowed;

  // Sites that share a few servers all look new in the week in which they begin to name themselves.
  const mayBeUnseen = !hasWholeHistory || newNetworks <= allowed;
  if (newSites > Math.max(allowed, mayBeUnseen ? LARGE_AGENCY : 0)) return true;
  // On an unlimited plan, a site that names itself explains its own network.
  return newNetworks > Math.max(allowed, allowedFor(newSites), hasWholeHistory ? 0 : LARGE_AGENCY);
}
