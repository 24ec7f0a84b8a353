// What the search of each list finds: the text of every column that the console shows for it.
import { eq, or, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { levelTitleOf } from "../licensing/level-references.js";
import { isAnyOf, someColumns } from "../platform/db/row-sets.js";
import { selectInSlices } from "../platform/db/select-in-slices.js";
import { categories, itemDefaults, items, releases, updateStreams } from "../platform/db/tables/catalogue.js";
import { asWords, joined, lookedUp, searchIn, textSearch, type FilterContext } from "../platform/records/conditions.js";
import { filterInSlices } from "../runtime/map-in-slices.js";
import { isInStream } from "./stream-membership.js";

const categoryTitleOf = (column: PgColumn) => lookedUp(categories.title, categories.id, column);

export const searchReleases = searchIn(joined(categoryTitleOf(releases.categoryId), releases.version), releases.notes);

export const searchStreams = searchIn(
  updateStreams.name,
  updateStreams.alias,
  sql`concat_ws('/', ${updateStreams.folder}, ${updateStreams.element})`,
  updateStreams.pattern,
  categoryTitleOf(updateStreams.categoryId),
);

export const searchItemDefaults = searchIn(
  itemDefaults.pattern,
  itemDefaults.title,
  itemDefaults.description,
  asWords(itemDefaults.environments),
  levelTitleOf(itemDefaults.accessLevel),
);

/** SQL can't try a stream's pattern, so its members are found here, and only for a whole alias. */
async function isInStreamCalled(alias: string, { db }: FilterContext) {
  const [stream] = await db.select().from(updateStreams).where(eq(updateStreams.alias, alias));
  if (!stream) return undefined;
  const columns = someColumns(items, ["id", "categoryId", "filename", "url", "streamId", "excludedFromStreams"]);
  const candidates = await selectInSlices(
    db,
    db.select(columns).from(items).where(eq(items.categoryId, stream.categoryId)),
  );
  const members = await filterInSlices(candidates, (item) => isInStream(item, stream));
  return isAnyOf(
    items.id,
    members.map(({ id }) => id),
  );
}

// The URL is not searched, because searches would spell it out to a token that may not see it.
export async function searchItems(text: string, context: FilterContext) {
  const release = joined(categoryTitleOf(items.categoryId), lookedUp(releases.version, releases.id, items.releaseId));
  const shown = [
    items.filename,
    items.title,
    items.description,
    release,
    asWords(items.environments),
    levelTitleOf(items.accessLevel),
  ];
  return or(textSearch(shown, text), await isInStreamCalled(text.trim().toLowerCase(), context));
}
