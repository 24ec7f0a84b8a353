import type { Item } from "../../catalogue/rows.js";
import { guards } from "../../delivery/downloads/decision.js";
import { loadCategorySource } from "../../delivery/read-model/category-source.js";
import { CategoryView, type VisibleItem } from "../../delivery/read-model/category-view.js";
import { groupBy } from "../../runtime/group-by.js";
import { filenameOf } from "./item-sources.js";
import type { Run } from "./run.js";

/** Items of ARS that are guarded alike, there and here. */
export interface ItemGroup {
  /** Those of the category, the release and the item. Null where ARS serves the items to nobody. */
  viewLevels: number[] | null;
  /** The same here, and null where nobody is served them. */
  accessLevels: string[] | null;
  /** The oldest release first. */
  items: { id: number; name: string; offer: VisibleItem | undefined }[];
}

/** What the server will offer once the import has committed, by the items' ids. */
async function loadOffers({ write }: Run, items: Map<number, Item>): Promise<Map<number, VisibleItem>> {
  const offers = new Map<number, VisibleItem>();
  for (const categoryId of new Set([...items.values()].map((item) => item.categoryId))) {
    const source = await loadCategorySource(write.tx, categoryId);
    for (const offer of source ? new CategoryView(source, write.now.getTime()).offers : [])
      offers.set(offer.item.id, offer);
  }
  return offers;
}

export async function groupItems(run: Run, imported: Map<number, Item>): Promise<ItemGroup[]> {
  const { ars_categories: categoryRows, ars_releases: releaseRows, ars_items: itemRows } = run.bundle;
  const categories = new Map(categoryRows.map((row) => [row.id, row]));
  const releases = new Map(releaseRows.map((row) => [row.id, row]));
  const offers = await loadOffers(run, imported);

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
