import { refusalAt, type KeyLookup, type DownloadRefusal } from "../../licensing/grant.js";
import type { LevelBundles } from "../../licensing/level-bundles.js";
import type { SiteUsage } from "../../licensing/site-places.js";
import { guards, isFree, type GuardedFile } from "../../catalogue/rules/free-file.js";
import type { VisibleItem } from "../read-model/category-view.js";
import { explainRefusal, type Explanation, type RefusalReason } from "./refusal-reason.js";

export type Guard = (typeof guards)[number];

/** `site-limit` comes with the places that the level has. */
export interface Denial extends Explanation, Partial<SiteUsage> {
  refusal: DownloadRefusal;
  /** The record whose access level refused. */
  guard: Guard;
  accessLevel: string;
}

/** For the vendor's update check. What a customer reads is in `pages/refusal-wording.ts`. */
export const refusalSentences: Record<RefusalReason, string> = {
  "missing-key": "This download needs a Download ID.",
  "unknown-key": "This Download ID is not known, so check that it was copied whole.",
  "disabled-key": "This Download ID is disabled.",
  "blocked-customer": "The account of this Download ID is blocked.",
  "replaced-key": "This Download ID was regenerated, so the site needs the new one.",
  "limited-key": "This Download ID is limited to another access level.",
  "broken-link": "This download link was cut off or altered.",
  "expired-link": "This download link has expired.",
  ended: "The subscription for this download has expired.",
  "not-started": "The subscription for this download hasn't started yet.",
  revoked: "The subscription for this download was revoked, as for a refund.",
  "not-entitled": "This Download ID doesn't include this download.",
  "site-limit": "Other sites have taken all of this customer's places.",
};

/** A download must pass the levels of its category, its release and its item. Null when it does. */
export function denialOf(
  offer: Pick<VisibleItem, "release"> & GuardedFile,
  keyLookup: KeyLookup,
  bundles: LevelBundles,
  now: number,
): Denial | null {
  for (const guard of guards) {
    const { accessLevel } = offer[guard];
    const refusal = refusalAt(accessLevel, keyLookup, offer.release, bundles, now);
    if (refusal)
      return { refusal, guard, accessLevel, ...explainRefusal(refusal, accessLevel, keyLookup, bundles, now) };
  }
  return null;
}

/** The latest file, or else, for a customer whose access has expired, the newest older paid file that they may still have. */
export function chooseDownload(
  latest: VisibleItem,
  older: Iterable<VisibleItem>,
  deny: (offer: VisibleItem) => Denial | null,
): { offer: VisibleItem; denial: Denial | null } {
  const denial = deny(latest);
  for (const offer of denial?.refusal === "expired" ? older : []) {
    if (!isFree(offer) && !deny(offer)) return { offer, denial: null };
  }
  return { offer: latest, denial };
}

/** Where the vendor sends a person who is refused: the most specific place that is set. */
export function noAccessUrlOf({ category, release, item }: VisibleItem): string | null {
  return item.noAccessUrl ?? release.noAccessUrl ?? category.noAccessUrl;
}
