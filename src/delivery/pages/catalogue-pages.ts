// The pages of the catalogue, for any visitor. Undefined means that there is no such page for them.
import type { Category } from "../../catalogue/rows.js";
import { refusalSentences, type Denial } from "../downloads/decision.js";
import type { VisibleItem } from "../read-model/category-view.js";
import { specifications, type SpecificationFilter } from "../../customisation/fields/specifications.js";
import { compatibilityOf } from "./compatibility.js";
import { pageOf } from "./paging.js";
import type { Presenter } from "./presenter.js";
import { isCategoryShown, isItemShown, isReleaseShown } from "../offers/offers.js";
import { announcedName, latestOf, type ShownRelease } from "./visibility.js";
import type { Query } from "../offers/site-query.js";

const CATEGORIES_PER_PAGE = 60;
const RELEASES_PER_PAGE = 20;

export interface Page {
  template: string;
  data: object;
}

function chosenIn(filters: SpecificationFilter[]): Query {
  return Object.fromEntries(filters.flatMap(({ inputs }) => inputs.map(({ name, value }) => [name, value])));
}

/** The latest release, and a higher one that is not yet stable. */
function headline(presenter: Presenter, category: Category, releases: ShownRelease[]) {
  const [latest, highest] = [latestOf(releases), releases.find(({ hasItems }) => hasItems)];
  return {
    latest: latest ? presenter.releaseSummary(category, latest) : null,
    preview: highest && highest !== latest ? presenter.releaseSummary(category, highest) : null,
  };
}

export async function homePage(presenter: Presenter, query: Query): Promise<Page | undefined> {
  const { fields, categories } = presenter.facts;
  const shown = categories.filter(isCategoryShown).sort((a, b) => Number(b.supported) - Number(a.supported));
  const { filters, matching, isFiltered } = specifications(fields, "category", shown, query);
  const page = pageOf(matching, CATEGORIES_PER_PAGE, query.page, `${presenter.links.base}/`, chosenIn(filters));
  if (!page) return undefined;
  const views = await Promise.all(page.entries.map(({ id }) => presenter.read(id)));
  const cards = views
    .filter((view) => view !== undefined)
    .filter((view) => isCategoryShown(view.category))
    .map(async (view) => ({
      ...(await presenter.category(view.category)),
      ...headline(presenter, view.category, presenter.releasesOf(view)),
    }));
  return { template: "home", data: { categories: await Promise.all(cards), filters, isFiltered, paging: page.paging } };
}

/** A release matches when it fits the filters on releases, and one of its items fits those on items. */
function filterReleases({ facts: { fields } }: Presenter, releases: ShownRelease[], query: Query) {
  const byRelease = specifications(
    fields,
    "release",
    releases.map((shown) => ({ shown, custom: shown.release.custom })),
    query,
  );
  const items = releases.flatMap((shown) => shown.offers.map(({ item }) => ({ shown, custom: item.custom })));
  const byItem = specifications(fields, "item", items, query);
  const withItem = new Set(byItem.matching.map(({ shown }) => shown));
  return {
    // Fields of the two kinds may have one key, and then share its inputs.
    filters: [
      ...byRelease.filters,
      ...byItem.filters.filter(({ key }) => !byRelease.filters.some((filter) => filter.key === key)),
    ],
    matching: byRelease.matching.map(({ shown }) => shown).filter((shown) => !byItem.isFiltered || withItem.has(shown)),
    isFiltered: byRelease.isFiltered || byItem.isFiltered,
  };
}

export async function categoryPage(presenter: Presenter, alias: string, query: Query): Promise<Page | undefined> {
  const view = await presenter.read(alias);
  if (!view) return undefined;
  const { category } = view;
  const releases = presenter.releasesOf(view);
  if (releases.length === 0 && !isCategoryShown(category)) return undefined;
  const presented = await presenter.category(category);
  const { filters, matching, isFiltered } = filterReleases(presenter, releases, query);
  const page = pageOf(matching, RELEASES_PER_PAGE, query.page, presented.url ?? "", chosenIn(filters));
  if (!page) return undefined;

  const table = compatibilityOf(releases.flatMap((shown) => shown.offers));
  const rows = table?.rows.map(({ joomla, releases }) => ({
    joomla,
    releases: releases.map((release) => release && presenter.releaseSummary(category, { release, offers: [] })),
  }));
  const data = {
    category: { ...presented, ...headline(presenter, category, releases) },
    atomUrl: isCategoryShown(category) ? presenter.links.atom(category) : null,
    compatibility: table && { php: table.php, rows },
    releases: page.entries.map((shown) => presenter.releaseSummary(category, shown)),
    filters,
    isFiltered,
    paging: page.paging,
  };
  return { template: "category", data };
}

/** What a page says in place of items when the visitor may see none of them. */
function lockOf(presenter: Presenter, offer: VisibleItem) {
  const refusal = presenter.refusalOf(offer);
  const url = presenter.links.releasePage(offer.category, offer.release);
  return refusal && { url, refusal, accessUrl: presenter.accessUrl(offer) };
}

export async function releasePage(presenter: Presenter, alias: string, version: string): Promise<Page | undefined> {
  const view = await presenter.read(alias);
  // Misses are not cached, so a made-up version must cost little.
  if (!view?.allReleases.some((release) => release.version === version)) return undefined;
  const { category } = view;
  const releases = presenter.releasesOf(view, version);
  const shown = releases.find(({ release }) => release.version === version);
  const first = (shown ? view.allOffers : view.offers).find(({ release }) => release.version === version);
  const lock = first && !shown?.offers.length ? lockOf(presenter, first) : null;
  if (!shown) {
    // A feed links to the page of a hidden release too. That page confirms what the feed says, and no more.
    const name = first && announcedName(view, first.release);
    if (!first || name === undefined) return undefined;
    const release = presenter.releaseSummary(category, { release: first.release, offers: [] });
    return { template: "restricted-release", data: { name, release, lock } };
  }

  const latest = latestOf(releases) ?? shown;
  const data = {
    category: await presenter.category(category),
    release: await presenter.release(category, shown),
    isLatest: latest === shown,
    newer: releases.indexOf(latest) < releases.indexOf(shown) ? presenter.releaseSummary(category, latest) : null,
    atomUrl: isCategoryShown(category) ? presenter.links.atom(category) : null,
    lock,
  };
  return { template: "release", data };
}

export function refusalPage(presenter: Presenter, offer: VisibleItem, { refusal, accessLevel }: Denial): Page {
  const { category, release, item } = offer;
  const data = {
    refusal: { code: refusal, message: refusalSentences[refusal] },
    filename: item.filename,
    downloadUrl: presenter.visitor.links.item(category, release, item),
    accessUrl: presenter.accessUrl(offer),
    accessLevel: isItemShown(offer) ? presenter.levelTitle(accessLevel) : null,
    release: isReleaseShown(category, release)
      ? { title: `${category.title} ${release.version}`, url: presenter.visitor.links.releasePage(category, release) }
      : null,
  };
  return { template: "refusal", data };
}
