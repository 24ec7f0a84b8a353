import type { Item } from "../../catalogue/rows.js";
import { guards } from "../../catalogue/rules/free-file.js";
import { loadCategorySource } from "../../delivery/read-model/category-source.js";
import { CategoryView, type VisibleItem } from "../../delivery/read-model/category-view.js";
import type { Write } from "../../platform/records/record-kind.js";
import { groupBy } from "../../runtime/group-by.js";
import { filenameOf } from "./item-sources.js";
import type { Run } from "./run.js";

/** Items of ARS that are guarded alike, there and here. */
export interface ItemGroup {
  /** The view levels of the category, the release and the item. Null where ARS serves the items to nobody. */
  viewLevels: number[] | null;
  /** The three access levels here. Null where nobody is served the items. */
  accessLevels: string[] | null;
  /** The oldest release first. */
  items: { id: number; name: string; offer: VisibleItem | undefined }[];
}

export type CategoryViews = Map<number, CategoryView>;

/** What the server will offer from the categories of these records, once the import has committed. */
export async function loadCategoryViews({ tx, now }: Write, records: { categoryId: number }[]): Promise<CategoryViews> {
  const views: CategoryViews = new Map();
  for (const categoryId of new Set(records.map((record) => record.categoryId))) {
    const source = await loadCategorySource(tx, categoryId);
    if (source) views.set(categoryId, await CategoryView.build(source, now.getTime()));
  }
  return views;
}

export function groupItems(run: Run, imported: Map<number, Item>, views: CategoryViews): ItemGroup[] {
  const { ars_categories: categoryRows, ars_releases: releaseRows, ars_items: itemRows } = run.extract;
  const categories = new Map(categoryRows.map((row) => [row.id, row]));
  const releases = new Map(releaseRows.map((row) => [row.id, row]));
  const offers = new Map([...views.values()].flatMap((view) => view.offers).map((offer) => [offer.item.id, offer]));

  const items = itemRows.map((row) => {
    const release = releases.get(row.release_id);
    const category = release && categories.get(release.category_id);
    const isServed = release && category?.published && release.published && row.published;
    const offer = offers.get(imported.get(row.id)?.id ?? 0);
    return {
      id: row.id,
      name: filenameOf(row),
      offer,
      viewLevels: isServed ? [category.access, release.access, row.access] : null,
      accessLevels: offer ? guards.map((guard) => offer[guard].accessLevel) : null,
      date: offer?.release.releasedAt?.getTime() ?? Number.MAX_SAFE_INTEGER,
    };
  });
  const alike = groupBy(
    items.sort((a, b) => a.date - b.date),
    (item) => JSON.stringify([item.viewLevels, item.accessLevels, item.offer?.release.availableToLapsed]),
  );
  return [...alike.values()].map((items) => {
    const [{ viewLevels, accessLevels }] = items;
    return { viewLevels, accessLevels, items };
  });
}
