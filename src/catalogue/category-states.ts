import { desc, sql } from "drizzle-orm";
import type { Db } from "../db/database.js";
import { isAnyOf, someColumns } from "../db/row-sets.js";
import { categories, items, releases, updateStreams } from "../db/tables/catalogue.js";
import { groupBy } from "../runtime/group-by.js";
import { mapInSlices } from "../runtime/map-in-slices.js";
import {
  categoryState,
  inheritedItemFields,
  ruledItemFields,
  ruledReleaseFields,
  type CategoryState,
  type RuledManifest,
} from "./rules/category-state.js";

export const ruledReleaseColumns = someColumns(releases, ["id", "createdAt", ...ruledReleaseFields]);

const ruledItemColumns = {
  ...someColumns(items, ["id", ...ruledItemFields, ...inheritedItemFields]),
  manifest: sql<RuledManifest | null>`${items.manifest} - 'description' - 'children'`,
};

/** Reads all that the rules need of some categories. Call it inside a write or a snapshot. */
export async function loadCategoryStates(tx: Db, categoryIds: Iterable<number>): Promise<CategoryState[]> {
  const ids = [...new Set(categoryIds)];
  if (ids.length === 0) return [];
  const byCategory = <Row extends { categoryId: number }>(rows: Row[]) => groupBy(rows, (row) => row.categoryId);
  const found = await tx.select().from(categories).where(isAnyOf(categories.id, ids)).orderBy(categories.alias);
  const streams = byCategory(
    await tx.select().from(updateStreams).where(isAnyOf(updateStreams.categoryId, ids)).orderBy(updateStreams.id),
  );
  const theirReleases = byCategory(
    await tx
      .select(ruledReleaseColumns)
      .from(releases)
      .where(isAnyOf(releases.categoryId, ids))
      .orderBy(desc(releases.versionKey), releases.id),
  );
  const theirItems = byCategory(
    await tx
      .select(ruledItemColumns)
      .from(items)
      .where(isAnyOf(items.categoryId, ids))
      .orderBy(items.ordering, items.id),
  );
  return mapInSlices(found, (category) => {
    const { id } = category;
    return categoryState(category, streams.get(id) ?? [], theirReleases.get(id) ?? [], theirItems.get(id) ?? []);
  });
}
