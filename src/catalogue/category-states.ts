import { and, gt, sql } from "drizzle-orm";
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

const PAGE_ROWS = 1000;

/** A large answer is turned into rows in one go, and no feed is served meanwhile. */
async function inPages<Row extends { id: number }>(pageAfter: (id: number) => PromiseLike<Row[]>): Promise<Row[]> {
  const rows: Row[] = [];
  for (;;) {
    const page = await pageAfter(rows.at(-1)?.id ?? 0);
    rows.push(...page);
    if (page.length < PAGE_ROWS) return rows;
  }
}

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
    await inPages((after) =>
      tx
        .select(ruledReleaseColumns)
        .from(releases)
        .where(and(isAnyOf(releases.categoryId, ids), gt(releases.id, after)))
        .orderBy(releases.id)
        .limit(PAGE_ROWS),
    ),
  );
  const theirItems = byCategory(
    await inPages((after) =>
      tx
        .select(ruledItemColumns)
        .from(items)
        .where(and(isAnyOf(items.categoryId, ids), gt(items.id, after)))
        .orderBy(items.id)
        .limit(PAGE_ROWS),
    ),
  );
  return mapInSlices(found, (category) => {
    const { id } = category;
    const highestFirst = theirReleases
      .get(id)
      ?.sort((a, b) => (a.versionKey > b.versionKey ? -1 : Number(a.versionKey < b.versionKey)));
    const byOrdering = theirItems.get(id)?.sort((a, b) => a.ordering - b.ordering);
    return categoryState(category, streams.get(id) ?? [], highestFirst ?? [], byOrdering ?? []);
  });
}
