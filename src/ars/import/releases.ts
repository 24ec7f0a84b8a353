import { itemKind } from "../../catalogue/items.js";
import { releaseKind } from "../../catalogue/releases.js";
import type { Category, Release } from "../../catalogue/rows.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { items } from "../../platform/db/tables/catalogue.js";
import type { ArsRelease } from "../ars-rows.js";
import { maturityOf } from "./ars-feeds.js";
import { guardOf, type Levels } from "./levels.js";
import { spellingsOf } from "./normalise.js";
import { notesOf } from "./prepared-texts.js";
import { RecordSync } from "./record-sync.js";
import { saveAll, type Run } from "./run.js";

/** ARS offers a release whatever its date, and here a date to come would hold it back. */
function releaseDate(run: Run, row: ArsRelease, created: string | null): Date | undefined {
  const date = new Date(created ?? NaN);
  if (!(date.getTime() >= 0)) return undefined;
  if (!row.published || date <= run.write.now) return date;
  run.notices.add(row.version, "Releases dated in the future were offered by ARS already, so they are dated today");
  return run.write.now;
}

/** Saving an item puts it in its release's new category. It must leave its stream, which stays in the old one. */
async function moveItems(run: Run, releaseIds: number[]): Promise<void> {
  const moving = await run.write.tx.select().from(items).where(isAnyOf(items.releaseId, releaseIds));
  const requests = moving.map((before) => ({
    before,
    input: before.streamId === null ? {} : { streamId: null, excludedFromStreams: true },
    source: `The item ${before.filename}`,
  }));
  await saveAll(run, itemKind, requests, run.report.counts.items);
}

export async function importReleases(
  run: Run,
  levels: Levels,
  categories: Map<number, Category>,
): Promise<Map<number, Release>> {
  const sync = await RecordSync.open(run, releaseKind);
  const holders = new Map(sync.rows.map((row) => [`${row.categoryId} ${row.version}`, row]));
  const claimed = new Set<string>();
  const inArs = run.extract.ars_releases;
  const inDump = new Set(inArs.map(({ id }) => sync.earlier(id)?.id));
  const movedIds: number[] = [];

  // Of two releases with one version, the published one keeps the spelling.
  const publishedFirst = inArs.toSorted((a, b) => Number(b.published) - Number(a.published));
  const records = publishedFirst.flatMap((row) => {
    const category = categories.get(row.category_id);
    if (!category) {
      run.notices.add(`${row.version} (${row.id})`, "Releases whose category is not in the dump were left out");
      return [];
    }
    const categoryId = category.id;
    const earlier = sync.earlier(row.id);
    const isFree = (version: string) => {
      const holder = holders.get(`${categoryId} ${version}`);
      return !claimed.has(`${categoryId} ${version}`) && (!holder || holder === earlier || !inDump.has(holder.id));
    };
    const version = spellingsOf(row.version).find(isFree) ?? row.version;
    claimed.add(`${categoryId} ${version}`);
    const holder = earlier ? undefined : holders.get(`${categoryId} ${version}`);
    const name = `${category.alias} ${version}`;
    if (holder && !sync.isImported(holder))
      run.notices.add(name, "Releases that were made here too are kept as they are");
    if (version !== row.version) {
      run.report.feedDifferences.push(`The version "${row.version}" of ${category.alias} is written ${version}.`);
    }

    const values = {
      categoryId,
      version,
      maturity: maturityOf(row),
      status: row.published ? "published" : "draft",
      created: row.created,
      notes: notesOf(row),
      securityLevel: Math.min(Math.max(row.security, 0), 4),
      ...guardOf(run, levels, row),
    };
    function request(
      { created, status, categoryId: movedTo, ...changed }: Partial<typeof values>,
      before: Release | null,
    ) {
      const releasedAt = created === undefined ? undefined : releaseDate(run, row, created);
      const input = { ...changed, releasedAt, status: before?.status === "yanked" ? undefined : status };
      const prepared = run.texts.preparedNotesOf(row);
      if (!before) return { input: { ...input, categoryId }, prepared };
      if (movedTo) movedIds.push(before.id);
      return { input, prepared, derived: movedTo ? { categoryId } : {} };
    }
    return { arsId: row.id, name, alias: row.alias, values, existing: holder, request };
  });

  const saved = await sync.save("releases", records, inArs);
  await moveItems(run, movedIds);
  return saved;
}
