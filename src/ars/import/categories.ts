import { takenAliases } from "../../catalogue/aliases.js";
import { categoryKind } from "../../catalogue/categories.js";
import type { Category } from "../../catalogue/rows.js";
import { arsDirectories } from "../../platform/db/tables/ars.js";
import { saveDirectory } from "../directories.js";
import { guardOf, type Levels } from "./levels.js";
import { claimAlias, clipped } from "./normalise.js";
import { RecordSync } from "./record-sync.js";
import { refuse, type Run } from "./run.js";

/** The ids of two ARS sites would collide, and the second import would withdraw every key of the first. */
function refuseAnotherArsSite({ extract }: Run, sync: RecordSync<Category>): void {
  if (!sync.rows.some((row) => sync.isImported(row))) return;
  const isKnown = extract.ars_categories.some(
    ({ id, alias, title }) => sync.earlierAlias(id) === alias.trim().toLowerCase() || sync.earlier(id)?.title === title,
  );
  if (!isKnown) {
    refuse("This server holds the import of another ARS site: no category is the same. Give each site its own server.");
  }
}

export async function importCategories(run: Run, levels: Levels): Promise<Map<number, Category>> {
  const inArs = run.extract.ars_categories;
  const sync = await RecordSync.open(run, categoryKind);
  refuseAnotherArsSite(run, sync);
  const taken = takenAliases(sync.rows);

  const records = inArs.map((row) => ({
    arsId: row.id,
    name: row.title,
    alias: row.alias,
    values: {
      title: clipped(row.title, 255) || `Category ${row.id}`,
      description: clipped(run.texts.descriptionOf(row), 65_535),
      published: row.published,
      supported: row.is_supported,
      ordering: row.ordering,
      bleedingEdge: row.type === "bleedingedge",
      ...guardOf(run, levels, row),
    },
    request(changed: object, before: Category | null) {
      if (before) return { input: changed };
      const alias = claimAlias(taken, row.alias, row.title, `category-${row.id}`);
      if (alias !== row.alias) run.notices.add(`${row.alias} is ${alias}`, "Categories have another alias in new URLs");
      return { input: { ...changed, alias } };
    },
  }));
  const saved = await sync.save("categories", records, inArs);

  const withDirectory = new Set((await run.write.tx.select().from(arsDirectories)).map((row) => row.categoryId));
  for (const { id, title, type, directory } of inArs) {
    const categoryId = saved.get(id)?.id ?? 0;
    if (type === "bleedingedge")
      run.notices.add(title, "Bleeding-edge categories scan no folder and delete no release");
    if (withDirectory.has(categoryId)) continue;
    const stored = await saveDirectory(run.write, categoryId, directory.replace(/^\.\//, ""));
    if (!stored.ok) run.notices.add(title, "Directories outside the site were not set for release scripts");
  }
  return saved;
}
