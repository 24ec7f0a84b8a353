// What the pages show to one visitor: all that the public sees, and whatever their key opens.
import { refusalAt } from "../../licensing/grant.js";
import { denialOf } from "../downloads/decision.js";
import { isItemShown, isReleaseShown, latestOffer } from "../offers/offers.js";
import type { LiveRelease } from "../read-model/category-source.js";
import type { CategoryView, VisibleItem } from "../read-model/category-view.js";
import { groupBy } from "../../runtime/group-by.js";
import type { Visitor } from "./visitor.js";

/** A release with those of its items that the visitor may see, which may be none. */
export interface ShownRelease {
  release: LiveRelease;
  offers: VisibleItem[];
  /** Whether it has any items, shown or not. */
  hasItems: boolean;
}

export function isItemShownTo(offer: VisibleItem, { keyLookup, bundles }: Visitor, now: number): boolean {
  return isItemShown(offer) || !denialOf(offer, keyLookup, bundles, now);
}

/** Highest version first. */
export function shownReleases(view: CategoryView, visitor: Visitor, now: number): ShownRelease[] {
  const { keyLookup, bundles } = visitor;
  const { category } = view;
  const opens = (release: LiveRelease) =>
    [category, release].every(({ accessLevel }) => !refusalAt(accessLevel, keyLookup, release, bundles, now));
  const isShown = (offer: VisibleItem) => isItemShownTo(offer, visitor, now);
  const offersOf = groupBy(view.offers, (offer) => offer.release);
  return view.releases
    .filter((release) => isReleaseShown(category, release) || opens(release))
    .map((release) => ({
      release,
      offers: offersOf.get(release)?.filter(isShown) ?? [],
      hasItems: offersOf.has(release),
    }));
}

/** As in a feed, a release with no items is passed over, unless no release has any. */
export function latestOf(releases: ShownRelease[]): ShownRelease | undefined {
  const withItems = releases.filter(({ hasItems }) => hasItems);
  return latestOffer(withItems.length > 0 ? withItems : releases, {}, "stableElseAny");
}

/** The name under which a feed tells every site of this release, and sends it to the release's page. */
export function announcedName(view: CategoryView, release: LiveRelease): string | undefined {
  const announces = (streamId: number) => view.stream(streamId)?.offers.some((offer) => offer.release === release);
  return view.source.streams.find((stream) => stream.enabled && announces(stream.id))?.name;
}
