import { and, desc, eq, isNull, like, or, type SQL } from "drizzle-orm";
import type { UpdateStream } from "../catalogue/rows.js";
import { isInStream } from "../catalogue/stream-membership.js";
import type { Db } from "../platform/db/database.js";
import { someColumns } from "../platform/db/row-sets.js";
import { selectInSlices } from "../platform/db/select-in-slices.js";
import { items, releases } from "../platform/db/tables/catalogue.js";
import { fileSeriesOf } from "../joomla/package/file-series.js";
import { filterInSlices } from "../runtime/map-in-slices.js";

function selectItems(db: Db, where: SQL | undefined) {
  const select = db
    .select({
      ...someColumns(items, [
        "categoryId",
        "filename",
        "url",
        "environments",
        "streamId",
        "excludedFromStreams",
        "custom",
      ]),
      ...someColumns(releases, ["version", "versionKey"]),
    })
    .from(items)
    .innerJoin(releases, eq(releases.id, items.releaseId))
    .where(where)
    .orderBy(desc(releases.versionKey), releases.id, items.ordering, items.id);
  return selectInSlices(db, select);
}

/** An item with what publishing needs of its release. Lists of them are in a feed's order: highest version first. */
export type ItemWithRelease = Awaited<ReturnType<typeof selectItems>>[number];

export function seriesOfItem({ filename, version }: ItemWithRelease): string {
  return fileSeriesOf(filename, version);
}

/** The items of a series, in every category. */
export async function loadItemsOfSeries(db: Db, series: string): Promise<ItemWithRelease[]> {
  const roughly = series.replace(/\[.\]|[\\%*]/g, (part) => (part === "*" ? "%" : "_"));
  return filterInSlices(await selectItems(db, like(items.filename, roughly)), (item) => seriesOfItem(item) === series);
}

export async function loadItemsInStream(
  db: Db,
  stream: Pick<UpdateStream, "id" | "categoryId" | "pattern">,
): Promise<ItemWithRelease[]> {
  const mayBelong = and(
    eq(items.categoryId, stream.categoryId),
    or(eq(items.streamId, stream.id), isNull(items.streamId)),
  );
  return filterInSlices(await selectItems(db, mayBelong), (item) => isInStream(item, stream));
}
