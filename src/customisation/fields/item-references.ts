import { eq, or } from "drizzle-orm";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { categories, items, releases } from "../../platform/db/tables/catalogue.js";
import { isStorable, parseId } from "../../platform/records/field-schemas.js";
import { may, reaches } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import { formatItemPath, parseItemPath } from "./item-path.js";

/** Maps each id or path that names an item to that item's path. An item that the actor may not read isn't found. */
export async function loadItemPaths({ tx, actor }: Write, references: string[]): Promise<Map<string, string>> {
  if (references.length === 0 || !may(actor, "readCatalogue")) return new Map();
  const filenames = references.filter(isStorable).flatMap((reference) => parseItemPath(reference)?.filename ?? []);
  const found = await tx
    .select({
      id: items.id,
      categoryId: items.categoryId,
      category: categories.alias,
      formerAliases: categories.formerAliases,
      version: releases.version,
      filename: items.filename,
    })
    .from(items)
    .innerJoin(releases, eq(items.releaseId, releases.id))
    .innerJoin(categories, eq(items.categoryId, categories.id))
    .where(or(isAnyOf(items.id, references.map(parseId)), isAnyOf(items.filename, filenames)));

  const paths = new Map<string, string>();
  for (const item of found.filter(({ categoryId }) => reaches(actor, categoryId))) {
    const formerPaths = item.formerAliases.map((category) => formatItemPath({ ...item, category }));
    const path = formatItemPath(item);
    for (const reference of [String(item.id), path, ...formerPaths]) paths.set(reference, path);
  }
  return paths;
}
