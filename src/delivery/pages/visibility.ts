// What the pages show to whom. A restricted record shows to those who have access, and to the others
// only where the vendor chose to show its links. A release or an item that makes no choice follows its parent.
import { refusalAt } from "../../licensing/grant.js";
import { PUBLIC } from "../../licensing/level-references.js";
import type { Category } from "../../catalogue/rows.js";
import { isFree, levelsToPass } from "../../catalogue/rules/free-file.js";
import { denialOf } from "../downloads/decision.js";
import type { LiveRelease } from "../read-model/category-source.js";
import type { CategoryView, VisibleItem } from "../read-model/category-view.js";
import { groupBy } from "../../runtime/group-by.js";
import type { Visitor } from "./visitor.js";

/** A release with those of its items that the visitor may see, which may be none. */
export interface ShownRelease {
  release: LiveRelease;
  offers: VisibleItem[];
  /** Whether it has any, shown or not. */
  hasItems: boolean;
}

export function isCategoryShown({ published, accessLevel, showLinksWithoutAccess }: Category): boolean {
  return published && (accessLevel === PUBLIC || showLinksWithoutAccess);
}

export function isReleaseShown(category: Category, release: LiveRelease): boolean {
  const isOpen = levelsToPass(category, release).length === 0;
  return isCategoryShown(category) && (isOpen || (release.showLinksWithoutAccess ?? category.showLinksWithoutAccess));
}

export function isItemShown(offer: VisibleItem): boolean {
  const { category, release, item } = offer;
  const showsLinks = item.showLinksWithoutAccess ?? release.showLinksWithoutAccess ?? category.showLinksWithoutAccess;
  return isReleaseShown(category, release) && (isFree(offer) || showsLinks);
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
  return view.source.releases
    .filter(({ releasedAt }) => (releasedAt?.getTime() ?? 0) < view.validUntil)
    .filter((release) => isReleaseShown(category, release) || opens(release))
    .map((release) => ({
      release,
      offers: offersOf.get(release)?.filter(isShown) ?? [],
      hasItems: offersOf.has(release),
    }));
}

/** The highest stable release, or the highest of all where none is stable. As in a feed, one with no items is passed over. */
export function latestOf(releases: ShownRelease[]): ShownRelease | undefined {
  const withItems = releases.filter(({ hasItems }) => hasItems);
  const candidates = withItems.length > 0 ? withItems : releases;
  return candidates.find(({ release }) => release.maturity === "stable") ?? candidates[0];
}

/** The name under which a feed tells every site of this release, and sends it to the release's page. */
export function announcedName(view: CategoryView, release: LiveRelease): string | undefined {
  const announces = (streamId: number) => view.stream(streamId)?.offers.some((offer) => offer.release === release);
  return view.source.streams.find((stream) => stream.enabled && announces(stream.id))?.name;
}
