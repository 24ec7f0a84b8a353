import { and, desc, eq, isNull, like, or, type SQL } from "drizzle-orm";
import type { UpdateStream } from "../catalogue/rows.js";
import { isInStream } from "../catalogue/stream-membership.js";
import type { Db } from "../platform/db/database.js";
import { someColumns } from "../platform/db/row-sets.js";
import { items, releases } from "../platform/db/tables/catalogue.js";
import { fileSeriesOf } from "../joomla/package/file-series.js";

function selectItems(db: Db, where: SQL | undefined) {
  return db
    .select({
      ...someColumns(items, ["categoryId", "filename", "url", "streamId", "excludedFromStreams", "custom"]),
      ...someColumns(releases, ["version", "versionKey"]),
    })
    .from(items)
    .innerJoin(releases, eq(releases.id, items.releaseId))
    .where(where)
    .orderBy(desc(releases.versionKey), releases.id, items.ordering, items.id);
}

/** An item with what publishing needs of its release. Lists of them are in a feed's order: highest version first. */
export type ItemWithRelease = Awaited<ReturnType<typeof selectItems>>[number];

export function seriesOfItem({ filename, version }: ItemWithRelease): string {
  return fileSeriesOf(filename, version);
}

/** The items of a series, in every category. */
export async function loadItemsOfSeries(db: Db, series: string): Promise<ItemWithRelease[]> {
  const roughly = series.replace(/\[.\]|[\\%*]/g, (part) => (part === "*" ? "%" : "_"));
  return (await selectItems(db, like(items.filename, roughly))).filter((item) => seriesOfItem(item) === series);
}

export async function loadItemsInStream(
  db: Db,
  stream: Pick<UpdateStream, "id" | "categoryId" | "pattern">,
): Promise<ItemWithRelease[]> {
  const mayBelong = and(
    eq(items.categoryId, stream.categoryId),
    or(eq(items.streamId, stream.id), isNull(items.streamId)),
  );
  return (await selectItems(db, mayBelong)).filter((item) => isInStream(item, stream));
}
