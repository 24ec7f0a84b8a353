import { eq, or } from "drizzle-orm";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { categories, items, releases } from "../platform/db/tables/catalogue.js";
import type { Reviewer, Write } from "../platform/records/record-kind.js";
import { groupBy } from "../runtime/group-by.js";
import { loadCategoryStates } from "./category-states.js";
import type { CatalogueFile, CategoryState, RuledManifest } from "./rules/category-state.js";
import {
  accessEffects,
  audienceEffects,
  deletionEffects,
  feedEffects,
  lostFeeds,
  openedReleases,
  type LostFeed,
} from "./rules/costly-effects.js";
import { causedProblems, type CausedProblem } from "./rules/find-problems.js";
import { isFree } from "./rules/free-file.js";
import { freedFiles, lastFreeFilesOfPaidSeries, type FreedFiles } from "./rules/freed-files.js";
import type { ServerDirectory } from "./rules/manifest-rules.js";
import { wordProblem, type CatalogueProblem } from "./rules/problem.js";

export type LoadServerDirectory = (db: Db, manifests: RuledManifest[]) => Promise<ServerDirectory>;

const MAX_PROBLEMS_OF_A_CODE = 20;

export function manifestsIn(states: CategoryState[]): RuledManifest[] {
  return states.flatMap(({ files }) => files.flatMap(({ item }) => item.manifest ?? []));
}

/** Lists only the first few problems of each code, because one edit of a stream can cause thousands of the same. */
function describeProblems(problems: CatalogueProblem[]) {
  return [...groupBy(problems, ({ code }) => code).values()].flatMap((same) => {
    const shown = same.slice(0, MAX_PROBLEMS_OF_A_CODE).map(wordProblem);
    const [last, more] = [shown.at(-1), same.length - shown.length];
    if (last && more > 0) last.message += ` The same goes for ${more} more.`;
    return shown;
  });
}

/** Those of the files that have the bytes or the link of a paid file, in any category. */
async function findCopiesOfPaidFiles(tx: Db, files: CatalogueFile[]): Promise<CatalogueFile[]> {
  if (files.length === 0) return [];
  const valuesOf = (field: "sha256" | "url") => files.flatMap(({ item }) => item[field] ?? []);
  const copies = await tx
    .select({
      item: { accessLevel: items.accessLevel, sha256: items.sha256, url: items.url },
      release: { accessLevel: releases.accessLevel },
      category: { accessLevel: categories.accessLevel },
      id: items.id,
    })
    .from(items)
    .innerJoin(releases, eq(releases.id, items.releaseId))
    .innerJoin(categories, eq(categories.id, items.categoryId))
    .where(or(isAnyOf(items.sha256, valuesOf("sha256")), isAnyOf(items.url, valuesOf("url"))));
  const asked = new Set(files.map(({ item }) => item.id));
  const sourcesOf = (some: typeof copies) =>
    new Set(some.flatMap(({ item }) => [item.sha256 ?? [], item.url ?? []].flat()));
  const paid = sourcesOf(copies.filter((copy) => !isFree(copy)));
  // A manual that goes with both editions is public already, so one more copy opens nothing.
  const open = sourcesOf(copies.filter((copy) => isFree(copy) && !asked.has(copy.id)));
  return files.filter(({ item }) =>
    [item.sha256, item.url].some((source) => source && paid.has(source) && !open.has(source)),
  );
}

/** Checks one write against the catalogue's rules, by comparing each category that it touches with how it was. */
export class CatalogueReview implements Reviewer {
  /** Undefined for an id that named no category. */
  private readonly before = new Map<number, CategoryState | undefined>();

  constructor(
    private readonly write: Write,
    private readonly loadServers: LoadServerDirectory,
  ) {}

  async willChange(categoryIds: number[]): Promise<void> {
    const untouched = categoryIds.filter((id) => !this.before.has(id));
    for (const id of untouched) this.before.set(id, undefined);
    for (const state of await loadCategoryStates(this.write.tx, untouched)) this.before.set(state.category.id, state);
  }

  async review() {
    const { tx, now, isHistory } = this.write;
    const statesBefore = [...this.before.values()].flatMap((state) => state ?? []);
    const earlierFiles = new Map(statesBefore.flatMap(({ files }) => files.map((file) => [file.item.id, file])));
    const deleted = new Map(statesBefore.flatMap(({ releases }) => releases.map((release) => [release.id, release])));
    const isFirstImport = isHistory && earlierFiles.size === 0;
    const freed: FreedFiles = { opened: [], addedToPaidEdition: [], newlyFree: [] };
    const lost: LostFeed[] = [];
    const noLongerClosed: string[] = [];
    const problems: CausedProblem[] = [];

    // A category at a time, so that an import's memory grows with its largest category and not with its file.
    for (const [id, before] of this.before) {
      let [after] = await loadCategoryStates(tx, [id]);
      for (const feed of lostFeeds({ before, after }, now)) lost.push(feed);
      if (!after) continue;
      for (const release of after.releases) deleted.delete(release.id);
      for (const version of openedReleases({ before, after })) noLongerClosed.push(version);

      const { opened, addedToPaidEdition, newlyFree } = await freedFiles({ before, after }, earlierFiles, isHistory);
      for (const file of opened) freed.opened.push(file);
      for (const file of addedToPaidEdition) freed.addedToPaidEdition.push(file);
      if (!isFirstImport) for (const file of newlyFree) freed.newlyFree.push(file);
      after = await this.markGivenAway(after, [...opened.filter(isFree), ...addedToPaidEdition]);
      after = await this.markGivenAway(after, await lastFreeFilesOfPaidSeries({ before, after }), {
        freeFromNowOn: false,
      });

      const servers = await this.loadServers(tx, manifestsIn(before ? [before, after] : [after]));
      for (const problem of await causedProblems(before, after, servers, isHistory)) problems.push(problem);
    }

    const copies = await findCopiesOfPaidFiles(tx, freed.newlyFree);
    const effects = [
      ...accessEffects(freed, copies),
      ...audienceEffects(noLongerClosed),
      ...feedEffects(lost),
      ...deletionEffects([...deleted.values()]),
    ];
    const ofSeverity = (wanted: string) => describeProblems(problems.filter(({ severity }) => severity === wanted));
    const errors = ofSeverity("error").map((error) => ({
      ...error,
      field: error.code === "VERSION_ORDER" ? ["version"] : null,
    }));
    return { errors, warnings: ofSeverity("warning"), effects };
  }

  /**
   * Marks files as free on purpose, which keeps their edition paid, and answers with the state that has the marks.
   * They are stored only if the write is confirmed.
   */
  private async markGivenAway(state: CategoryState, files: CatalogueFile[], more: { freeFromNowOn?: false } = {}) {
    if (files.length === 0) return state;
    const { tx } = this.write;
    const ids = files.map(({ item }) => item.id);
    await tx
      .update(items)
      .set({ givenAway: true, ...more })
      .where(isAnyOf(items.id, ids));
    const [marked = state] = await loadCategoryStates(tx, [state.category.id]);
    return marked;
  }
}
