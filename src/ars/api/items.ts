import { posix } from "node:path";
import { asc, eq } from "drizzle-orm";
import { itemKind, visibleUrl } from "../../catalogue/items.js";
import type { Item } from "../../catalogue/rows.js";
import { isInStream } from "../../catalogue/stream-membership.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { categories, items, releases, updateStreams } from "../../platform/db/tables/catalogue.js";
import { ifPresent, textSearch, type Condition } from "../../platform/records/conditions.js";
import { authorize } from "../../platform/records/permissions.js";
import { defaultAlias } from "../ars-names.js";
import { htmlOfText } from "../plain-text.js";
import { commonAttributes, guardAttributes } from "./attributes.js";
import { hasArsId, isFlagged } from "./filters.js";
import { prepareItem } from "./item-change.js";
import type { Call, Resource } from "./resource.js";

/** Release Maker takes the first hit of `file:` and `link:`, so those match exactly. */
function searchCondition({ actor }: Call, search: string): Condition {
  const [, type, exact = ""] = /^(file|link):(.*)$/is.exec(search) ?? [];
  if (type === undefined) return textSearch([items.filename, items.title, items.description], search);
  if (type.toLowerCase() === "file") return eq(items.filename, posix.basename(exact.trim()));
  // Trying URLs would give a protected link away.
  authorize(actor, "writeCatalogue");
  return isAnyOf(items.url, [exact.trim(), ...(URL.canParse(exact) ? [new URL(exact).href] : [])]);
}

async function attributes({ actor, store, translation }: Call, rows: Item[]) {
  const { names } = translation;
  const streams = await store.db
    .select()
    .from(updateStreams)
    .where(
      isAnyOf(
        updateStreams.categoryId,
        rows.map((row) => row.categoryId),
      ),
    )
    .orderBy(updateStreams.id);
  const parents = await store.db
    .select({
      id: releases.id,
      release: { accessLevel: releases.accessLevel },
      category: { accessLevel: categories.accessLevel },
    })
    .from(releases)
    .innerJoin(categories, eq(categories.id, releases.categoryId))
    .where(
      isAnyOf(
        releases.id,
        rows.map((row) => row.releaseId),
      ),
    );

  return Promise.all(
    rows.map(async (row) => {
      const parent = parents.find(({ id }) => id === row.releaseId);
      const stream = streams.find((candidate) => isInStream(row, candidate));
      const url = await visibleUrl(actor, row, () => Promise.resolve(parent));
      return {
        ...commonAttributes(translation, row),
        release_id: names.arsId(row.releaseId),
        title: row.title ?? row.filename,
        alias: names.alias(row.id) ?? defaultAlias(row.filename),
        description: htmlOfText(row.description),
        type: row.stored ? "file" : "link",
        filename: row.stored ? row.filename : "",
        url: url ?? "",
        updatestream: stream ? names.arsId(stream.id) : null,
        md5: row.md5 ?? "",
        sha1: row.sha1 ?? "",
        sha256: row.sha256 ?? "",
        sha384: row.sha384 ?? "",
        sha512: row.sha512 ?? "",
        filesize: row.size ?? 0,
        hits: row.downloadCount,
        ordering: row.ordering,
        published: Number(row.published),
        environments: JSON.stringify(translation.environmentIds(row.environments).map(String)),
        ...guardAttributes(translation, row),
      };
    }),
  );
}

export const itemResource: Resource<Item> = {
  kind: itemKind,
  order: [asc(items.ordering), asc(items.id)],
  where: (call, parameters) => [
    hasArsId(call, items.categoryId, "category", parameters("category_id")),
    hasArsId(call, items.releaseId, "release", parameters("release_id")),
    ifPresent(parameters("search"), (search) => searchCondition(call, search)),
    isFlagged(items.published, parameters("published")),
  ],
  attributes,
  prepare: prepareItem,
};
