import { setImmediate as letOthersRun } from "node:timers/promises";
import { isDeepStrictEqual } from "node:util";
import { sql, type SQL } from "drizzle-orm";
import type { Db } from "../platform/db/database.js";
import { isAnyOf, someColumns } from "../platform/db/row-sets.js";
import { selectInSlices } from "../platform/db/select-in-slices.js";
import { categories, items, releases, updateStreams } from "../platform/db/tables/catalogue.js";
import { groupBy } from "../runtime/group-by.js";
import { forEachInSlices, mapInSlices } from "../runtime/map-in-slices.js";
import {
  categoryState,
  inheritedItemFields,
  ruledItemFields,
  ruledReleaseFields,
  type CategoryState,
  type RuledItem,
  type RuledManifest,
  type RuledRelease,
} from "./rules/category-state.js";

export const ruledReleaseColumns = someColumns(releases, ["id", "createdAt", ...ruledReleaseFields]);

const ruledItemColumns = {
  ...someColumns(items, ["id", ...ruledItemFields, ...inheritedItemFields]),
  manifest: sql<RuledManifest | null>`${items.manifest} - 'description' - 'children'`,
};

/** Rows in their order, each with a stamp that changes whenever the row is written. */
interface StampedRows<Row> {
  stamps: string[];
  rows: Row[];
}

/** Lists the stamps, and reads only the rows that `known` doesn't have as they are now. */
async function readChangedRows<Row extends { id: number }>(
  tx: Db,
  table: typeof releases | typeof items,
  categoryIds: number[],
  order: SQL,
  known: StampedRows<Row> | undefined,
  read: (where: SQL) => Promise<Row[]>,
): Promise<StampedRows<Row>> {
  // A revision would miss the writes that don't raise it. PostgreSQL gives each version of a row a new place.
  const stamp = sql`concat_ws(' ', ${table.id}, xmin, ctid)`;
  const [listed] = await tx
    .select({ stamps: sql<string[] | null>`json_agg(${stamp} order by ${order})` })
    .from(table)
    .where(isAnyOf(table.categoryId, categoryIds));
  const stamps = listed?.stamps ?? [];
  if (known && isDeepStrictEqual(stamps, known.stamps)) return known;
  const unchanged = new Map<string, Row | undefined>();
  await forEachInSlices(known?.stamps.entries() ?? [], ([index, each]) => unchanged.set(each, known?.rows[index]));
  const changedIds = stamps.filter((each) => !unchanged.has(each)).map((each) => parseInt(each));
  const changed = new Map<number, Row>();
  if (changedIds.length > 0) for (const row of await read(isAnyOf(table.id, changedIds))) changed.set(row.id, row);
  return {
    stamps,
    rows: await mapInSlices(stamps, (each) => unchanged.get(each) ?? (changed.get(parseInt(each)) as Row)),
  };
}

interface Reading {
  parents: unknown;
  releases: StampedRows<RuledRelease>;
  items: StampedRows<RuledItem>;
  states: CategoryState[];
}

/** One write asks for the same category several times. Only its last reading is kept, to keep an import's memory low. */
const lastReadings = new WeakMap<Db, Reading>();

/** Reads all that the rules need of some categories. Call it inside a write or a snapshot, and never change the answer. */
export async function loadCategoryStates(tx: Db, categoryIds: Iterable<number>): Promise<CategoryState[]> {
  const ids = [...new Set(categoryIds)];
  if (ids.length === 0) return [];
  const last = lastReadings.get(tx);
  const found = await tx.select().from(categories).where(isAnyOf(categories.id, ids)).orderBy(categories.alias);
  const streams = await tx
    .select()
    .from(updateStreams)
    .where(isAnyOf(updateStreams.categoryId, ids))
    .orderBy(updateStreams.id);
  const highestFirst = sql`${releases.versionKey} desc, ${releases.id}`;
  const reading: Reading = {
    parents: [found, streams],
    releases: await readChangedRows(tx, releases, ids, highestFirst, last?.releases, (where) =>
      selectInSlices(tx, tx.select(ruledReleaseColumns).from(releases).where(where)),
    ),
    items: await readChangedRows(tx, items, ids, sql`${items.ordering}, ${items.id}`, last?.items, (where) =>
      selectInSlices(tx, tx.select(ruledItemColumns).from(items).where(where)),
    ),
    states: [],
  };
  if (
    reading.releases === last?.releases &&
    reading.items === last.items &&
    isDeepStrictEqual(reading.parents, last.parents)
  )
    return last.states;

  const byCategory = <Row extends { categoryId: number }>(rows: Row[]) => groupBy(rows, (row) => row.categoryId);
  const [theirStreams, theirReleases, theirItems] = [
    byCategory(streams),
    byCategory(reading.releases.rows),
    byCategory(reading.items.rows),
  ];
  for (const category of found) {
    const { id } = category;
    if (reading.states.length > 0) await letOthersRun();
    reading.states.push(
      await categoryState(category, theirStreams.get(id) ?? [], theirReleases.get(id) ?? [], theirItems.get(id) ?? []),
    );
  }
  lastReadings.set(tx, reading);
  return reading.states;
}
