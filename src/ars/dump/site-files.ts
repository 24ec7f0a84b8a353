import { findInImportFolder } from "../../transfer/import-folder.js";
import type { CatalogueTables } from "../ars-rows.js";

export interface ArsSiteFile {
  itemId: number;
  path: string;
  size: number;
}

/** The places that a category's directory may have under the root. One outside it is looked for by its last parts. */
function placesOf(directory: string): string[] {
  const parts = directory.trim().split(/[/\\]+/);
  const inside = parts.filter((part) => !/^(\.{0,2}|\w+:)$/.test(part));
  if (!/^(\.\.|\w+:|)$/.test(parts[0] ?? "") || inside.length === 0) return [parts.join("/") || "."];
  return inside.map((_, start) => inside.slice(start).join("/"));
}

/** Finds the files of the items. A dump can name any path, so nothing outside the root is read. */
export async function findArsSiteFiles(rows: CatalogueTables, siteRoot: string): Promise<ArsSiteFile[]> {
  const places = new Map(rows.ars_categories.map((category) => [category.id, placesOf(category.directory)]));
  const categoryIds = new Map(rows.ars_releases.map((release) => [release.id, release.category_id]));
  const files: ArsSiteFile[] = [];
  for (const item of rows.ars_items.filter(({ type }) => type !== "link")) {
    for (const place of places.get(categoryIds.get(item.release_id) ?? 0) ?? []) {
      const found = await findInImportFolder(siteRoot, `${place}/${item.filename.replaceAll("\\", "/")}`, {
        kind: "file",
      });
      if (!found.ok) continue;
      files.push({ itemId: item.id, path: found.value.path, size: found.value.size });
      break;
    }
  }
  return files;
}
