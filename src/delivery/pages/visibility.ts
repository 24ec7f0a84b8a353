// What the pages show to one visitor: all that the public sees, and whatever their key opens.
import { refusalAt, type KeyLookup } from "../../licensing/grant.js";
import { denialOf } from "../downloads/decision.js";
import { existsFor, isItemShown, isReleaseShown, latestOffer } from "../offers/offers.js";
import type { LiveRelease } from "../read-model/category-source.js";
import type { CategoryView, VisibleItem } from "../read-model/category-view.js";
import { groupBy } from "../../runtime/group-by.js";
import type { LevelBundles } from "../../licensing/level-bundles.js";
import type { Links } from "../links.js";

export interface Visitor {
  keyLookup: KeyLookup;
  bundles: LevelBundles;
  /** The links of their pages, which may carry the key that they typed. */
  links: Links;
  /** A customer who is signed in also has a page for each category that the public doesn't see. */
  isSignedIn?: boolean;
}

/** A release with those of its items that the visitor may see, which may be none. */
export interface ShownRelease {
  release: LiveRelease;
  offers: VisibleItem[];
  /** Shown or not. */
  allOffers: VisibleItem[];
}

export function isItemShownTo(offer: VisibleItem, { keyLookup, bundles }: Visitor, now: number): boolean {
  if (!existsFor(offer.release, { keyLookup, bundles, now })) return false;
  return isItemShown(offer) || !denialOf(offer, keyLookup, bundles, now);
}

/**
 * Highest version first. A visitor is no site, so a release that is still rolling out is in no list. It shows only as
 * the `asked` version, because the feeds of some sites link to its page.
 */
export function shownReleases(view: CategoryView, visitor: Visitor, now: number, asked?: string): ShownRelease[] {
  const { keyLookup, bundles } = visitor;
  const { category } = view;
  const opens = (release: LiveRelease) =>
    [category, release].every(({ accessLevel }) => !refusalAt(accessLevel, keyLookup, release, bundles, now));
  const isShown = (offer: VisibleItem) => isItemShownTo(offer, visitor, now);
  const offersOf = groupBy(view.allOffers, (offer) => offer.release);
  return view.allReleases
    .filter((release) => existsFor(release, { keyLookup, bundles, now }))
    .filter((release) => release.rollout === 100 || release.version === asked)
    .filter((release) => isReleaseShown(category, release) || opens(release))
    .map((release) => ({
      release,
      offers: offersOf.get(release)?.filter(isShown) ?? [],
      allOffers: offersOf.get(release) ?? [],
    }));
}

/** As in a feed, a release with no items is passed over, unless no release has any. */
export function latestOf(releases: ShownRelease[]): ShownRelease | undefined {
  const withItems = releases.filter(({ allOffers }) => allOffers.length > 0);
  return latestOffer(withItems.length > 0 ? withItems : releases, {}, "stableElseAny");
}

/** The name of a stream whose feed lists this release, and so links to the release's page. */
export function announcedName(view: CategoryView, release: LiveRelease): string | undefined {
  const announces = (streamId: number) => view.stream(streamId)?.candidates.some((offer) => offer.release === release);
  return view.source.streams.find((stream) => stream.enabled && announces(stream.id))?.name;
}
