// The page of one release, and that of a refused download. Undefined means that there is no such page for the visitor.
import { subtractRanges } from "../../joomla/version-ranges.js";
import { compareVersions } from "../../joomla/version.js";
import { cutTo } from "../../runtime/text.js";
import type { Denial } from "../downloads/decision.js";
import { isCategoryShown, isItemShown, isReleaseShown } from "../offers/offers.js";
import type { VisibleItem } from "../read-model/category-view.js";
import type { Page } from "./catalogue-pages.js";
import type { Presenter } from "./presenter.js";
import { needsOf } from "./release-facts.js";
import { announcedName, latestOf, type ShownRelease } from "./visibility.js";

const MAX_TYPED_KEY = 200;

/** A refused key goes back into its field, so that a typo can be mended. */
const typedKey = (key: string | undefined) => cutTo(key ?? "", MAX_TYPED_KEY);

/** What a page says in place of items that the visitor may not see. */
function lockOf(presenter: Presenter, offer: VisibleItem | undefined, key: string | undefined) {
  const refusal = offer && presenter.refusalOf(offer);
  if (!refusal) return null;
  const url = presenter.links.releasePage(offer.category, offer.release);
  return { url, refusal, accessUrl: presenter.accessUrl(offer), key: typedKey(key) };
}

/** What a site that runs `shown` would lack for `newer`. */
function newNeeds(shown: ShownRelease, newer: ShownRelease) {
  const [was, is] = [needsOf(shown.offers), needsOf(newer.offers)];
  return {
    needsOtherJoomla: is.joomla.length > 0 && subtractRanges(was.joomla, is.joomla).length > 0,
    needsNewerPhp: is.phpMinimum !== null && compareVersions(is.phpMinimum, was.phpMinimum ?? "0") > 0,
  };
}

export async function releasePage(
  presenter: Presenter,
  alias: string,
  version: string,
  key?: string,
): Promise<Page | undefined> {
  const view = await presenter.read(alias);
  // Misses are not cached, so a made-up version must cost little.
  if (!view?.allReleases.some((release) => release.version === version)) return undefined;
  const { category } = view;
  const releases = presenter.releasesOf(view, version);
  const shown = releases.find(({ release }) => release.version === version);
  if (!shown) {
    // A feed links to the page of a hidden release too. That page confirms what the feed says, and no more.
    const first = view.offers.find(({ release }) => release.version === version);
    const name = first && announcedName(view, first.release);
    if (!first || name === undefined) return undefined;
    const release = presenter.releaseSummary(category, { release: first.release, offers: [], allOffers: [] });
    return { template: "restricted-release", data: { name, release, lock: lockOf(presenter, first, key) } };
  }

  const summary = (each: ShownRelease | undefined) => (each ? presenter.releaseSummary(category, each) : null);
  const latest = latestOf(releases) ?? shown;
  const newer = releases.slice(0, releases.indexOf(shown));
  const needs = newNeeds(shown, latest);
  const fitsAlike = (each: ShownRelease) => !newNeeds(shown, each).needsOtherJoomla;
  const fitting = needs.needsOtherJoomla ? latestOf([...newer.filter(fitsAlike), shown]) : shown;
  const available = presenter.availablePart(shown) ? undefined : presenter.newestAvailable(releases);
  const hidden = shown.allOffers.find((offer) => !shown.offers.includes(offer));
  const lock = lockOf(presenter, hidden, key);
  const data = {
    category: await presenter.category(category),
    release: await presenter.release(category, shown),
    isLatest: latest === shown,
    newer: newer.includes(latest) ? { ...summary(latest), ...needs } : null,
    newerForSameJoomla: fitting === shown ? null : summary(fitting),
    available: summary(available),
    atomUrl: isCategoryShown(category) ? presenter.links.atom(category) : null,
    lock: shown.offers.length === 0 ? lock : null,
    lockOfOthers: shown.offers.length > 0 ? lock : null,
  };
  return { template: "release", data };
}

export function refusalPage(presenter: Presenter, offer: VisibleItem, denial: Denial, key: string | undefined): Page {
  const { category, release, item } = offer;
  const data = {
    refusal: presenter.wordRefusal(denial),
    filename: item.filename,
    key: typedKey(key),
    downloadUrl: presenter.links.item(category, release, item),
    accountDownloadUrl: presenter.denialOf(offer) ? null : presenter.downloadUrl(offer),
    accessUrl: presenter.accessUrl(offer),
    accessLevel: isItemShown(offer) ? presenter.levelTitle(denial.accessLevel) : null,
    release: isReleaseShown(category, release)
      ? { title: `${category.title} ${release.version}`, url: presenter.links.releasePage(category, release) }
      : null,
  };
  return { template: "refusal", data };
}
