import { sql, type SQL } from "drizzle-orm";
import { chunk } from "es-toolkit";
import type { Db } from "../platform/db/database.js";
import { isAnyOf, someColumns } from "../platform/db/row-sets.js";
import { categories, items, releases, updateStreams } from "../platform/db/tables/catalogue.js";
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

/**
 * Reads rows a page at a time, because no feed is served while a large answer is turned into objects. The ids are
 * listed first, since with LIMIT the planner would walk the whole table for each category.
 */
async function inPages<Row>(
  tx: Db,
  table: typeof releases | typeof items,
  categoryIds: number[],
  order: SQL,
  read: (ofPage: SQL) => { orderBy: (order: SQL) => PromiseLike<Row[]> },
): Promise<Row[]> {
  const [listed] = await tx
    .select({ ids: sql<number[] | null>`json_agg(${table.id} order by ${order})` })
    .from(table)
    .where(isAnyOf(table.categoryId, categoryIds));
  const rows: Row[] = [];
  for (const ids of chunk(listed?.ids ?? [], PAGE_ROWS))
    rows.push(...(await read(isAnyOf(table.id, ids)).orderBy(order)));
  return rows;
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
    await inPages(tx, releases, ids, sql`${releases.versionKey} desc, ${releases.id}`, (ofPage) =>
      tx.select(ruledReleaseColumns).from(releases).where(ofPage),
    ),
  );
  const theirItems = byCategory(
    await inPages(tx, items, ids, sql`${items.ordering}, ${items.id}`, (ofPage) =>
      tx.select(ruledItemColumns).from(items).where(ofPage),
    ),
  );
  return mapInSlices(found, (category) => {
    const { id } = category;
    return categoryState(category, streams.get(id) ?? [], theirReleases.get(id) ?? [], theirItems.get(id) ?? []);
  });
}
