import { itemDefaultKind } from "../../catalogue/item-defaults.js";
import type { Category } from "../../catalogue/rows.js";
import type { Platforms } from "./environments.js";
import { guardOf, levelAliasOf, type Levels } from "./levels.js";
import { clipped } from "./normalise.js";
import { RecordSync } from "./record-sync.js";
import type { Run } from "./run.js";

export async function importItemDefaults(
  run: Run,
  levels: Levels,
  platforms: Platforms,
  categories: Map<number, Category>,
): Promise<void> {
  const sync = await RecordSync.open(run, itemDefaultKind);
  const holders = new Map(sync.rows.map((row) => [`${row.categoryId} ${row.pattern}`, row]));
  const claimed = new Set<string>();
  const inArs = run.extract.ars_autoitemdesc.toSorted((a, b) => a.id - b.id);

  const records = inArs.flatMap((row) => {
    const categoryId = categories.get(row.category)?.id;
    const pattern = clipped(row.packname, 255);
    const place = `${categoryId} ${pattern}`;
    if (!row.published || !pattern || !categoryId || claimed.has(place)) {
      run.notices.add(`${row.title} (${row.id})`, "Item defaults that ARS never applied were left out");
      return [];
    }
    claimed.add(place);
    const values = {
      categoryId,
      pattern,
      title: clipped(row.title, 255),
      description: clipped(run.texts.descriptionOf(row), 65_535),
      environments: platforms.keysOf(row.environments),
      ...(row.show_unauth_links ? guardOf(run, levels, row) : { showLinksWithoutAccess: null, noAccessUrl: null }),
      accessLevel: row.access > 0 ? levelAliasOf(levels, row.access) : null,
      ordering: row.id,
    };
    const [earlier, existing] = [sync.earlier(row.id), holders.get(place)];
    const replacesEarlier = earlier && (earlier.categoryId !== categoryId || (existing && existing !== earlier));
    return { arsId: row.id, name: pattern, values, existing, replacesEarlier };
  });
  const published = inArs.filter((row) => row.published);
  await sync.save("itemDefaults", records, published);
}
