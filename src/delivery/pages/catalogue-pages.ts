// The pages of the catalogue, for any visitor. Undefined means that there is no such page for them.
import { uniqBy } from "es-toolkit";
import type { Category } from "../../catalogue/rows.js";
import { specifications, type SpecificationFilter } from "../../customisation/fields/specifications.js";
import { compatibilityOf } from "./compatibility.js";
import { pageOf } from "./paging.js";
import type { Presenter } from "./presenter.js";
import { isCategoryShown } from "../offers/offers.js";
import { latestOf, type ShownRelease } from "./visibility.js";
import type { Query } from "../offers/site-query.js";

const CATEGORIES_PER_PAGE = 60;
const RELEASES_PER_PAGE = 20;

export interface Page {
  template: string;
  data: object;
}

type Filter = { key: string; label: string; inputs: { name: string; value: string }[] };

function chosenIn(filters: Filter[]): Query {
  return Object.fromEntries(filters.flatMap(({ inputs }) => inputs.map(({ name, value }) => [name, value])));
}

function labelled({ translator }: Presenter, filters: SpecificationFilter[]): Filter[] {
  return filters.map((filter) => ({
    ...filter,
    inputs: filter.inputs.map(({ end, ...input }) =>
      end ? { ...input, label: translator.text(`filters.${end}`, { label: input.label }) } : input,
    ),
  }));
}

/** The latest release, a higher one that is not yet stable, and the newest that the visitor may download. */
function headline(presenter: Presenter, category: Category, releases: ShownRelease[]) {
  const summary = (shown: ShownRelease | undefined) => (shown ? presenter.releaseSummary(category, shown) : null);
  const [latest, highest] = [latestOf(releases), releases.find(({ allOffers }) => allOffers.length > 0)];
  const available = presenter.newestAvailable(releases);
  return {
    latest: summary(latest),
    preview: highest === latest ? null : summary(highest),
    available: summary(available?.release === latest?.release ? available && latest : available),
  };
}

/** A customer who is signed in also sees the hidden categories that their account opens. */
async function listedCategories(presenter: Presenter): Promise<Category[]> {
  const listed: Category[] = [];
  for (const category of presenter.facts.categories) {
    const hidden = presenter.visitor.isSignedIn && !isCategoryShown(category) && (await presenter.read(category.id));
    if (hidden ? presenter.releasesOf(hidden).length > 0 : isCategoryShown(category)) listed.push(category);
  }
  return listed.sort((a, b) => Number(b.supported) - Number(a.supported));
}

export async function homePage(presenter: Presenter, query: Query): Promise<Page | undefined> {
  const shown = await listedCategories(presenter);
  const { matching, isFiltered, ...found } = specifications(presenter.fields, "category", shown, query);
  const filters = labelled(presenter, found.filters);
  const page = pageOf(matching, CATEGORIES_PER_PAGE, query.page, `${presenter.links.base}/`, chosenIn(filters));
  if (!page) return undefined;
  const views = await Promise.all(page.entries.map(({ id }) => presenter.read(id)));
  const cards = views
    .filter((view) => view !== undefined)
    .map((view) => ({ category: view.category, releases: presenter.releasesOf(view) }))
    .filter(({ category, releases }) => isCategoryShown(category) || releases.length > 0)
    .map(async ({ category, releases }) => ({
      ...(await presenter.category(category)),
      ...headline(presenter, category, releases),
    }));
  return { template: "home", data: { categories: await Promise.all(cards), filters, isFiltered, paging: page.paging } };
}

/** A release matches when it fits the filters on releases, and one of its items fits those on items. */
function filterReleases(presenter: Presenter, releases: ShownRelease[], query: Query) {
  const { fields, translator } = presenter;
  const byRelease = specifications(
    fields,
    "release",
    releases.map((shown) => ({ shown, custom: shown.release.custom })),
    query,
  );
  const items = releases.flatMap((shown) => shown.offers.map(({ item }) => ({ shown, custom: item.custom })));
  const byItem = specifications(fields, "item", items, query);
  const withItem = new Set(byItem.matching.map(({ shown }) => shown));
  // Fields of the two kinds may have one key, and then share its inputs.
  const filters = labelled(
    presenter,
    uniqBy([...byRelease.filters, ...byItem.filters], ({ key }) => key),
  );
  const search = query.search?.trim() ?? "";
  const input = { name: "search", label: translator.text("release.version"), type: "search", value: search };
  if (search || releases.length > RELEASES_PER_PAGE)
    filters.unshift({ key: "search", label: input.label, inputs: [input] });
  const wanted = search.toLowerCase().replace(/^v(?=\d)/, "");
  return {
    filters,
    matching: byRelease.matching
      .map(({ shown }) => shown)
      .filter((shown) => !byItem.isFiltered || withItem.has(shown))
      .filter(({ release }) => release.version.toLowerCase().includes(wanted)),
    isFiltered: byRelease.isFiltered || byItem.isFiltered || search !== "",
  };
}

/** Each cell is the latest release that fits, with the newest one that the visitor may download as `available`. */
function compatibilityTable(presenter: Presenter, category: Category, releases: ShownRelease[]) {
  const available = releases.flatMap((shown) => presenter.availablePart(shown) ?? []);
  const offersOf = (list: ShownRelease[]) => list.flatMap(({ offers }) => offers);
  const table = compatibilityOf(offersOf(releases), offersOf(available));
  const summary = (list: ShownRelease[], release: ShownRelease["release"] | null) => {
    const shown = list.find((each) => each.release === release);
    return shown ? presenter.releaseSummary(category, shown) : null;
  };
  return (
    table && {
      php: table.php.map((range) => presenter.versions([range])),
      rows: table.rows.map(({ joomla, cells }) => ({
        joomla: presenter.versions([joomla]),
        releases: cells.map(
          ([latest, newest]) => latest && { ...summary(releases, latest), available: summary(available, newest) },
        ),
      })),
    }
  );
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

  const data = {
    category: { ...presented, ...headline(presenter, category, releases) },
    atomUrl: isCategoryShown(category) ? presenter.links.atom(category) : null,
    compatibility: compatibilityTable(presenter, category, releases),
    releases: page.entries.map((shown) => presenter.releaseSummary(category, shown)),
    filters,
    isFiltered,
    paging: page.paging,
  };
  return { template: "category", data };
}
