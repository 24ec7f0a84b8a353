import { eq, or } from "drizzle-orm";
import type { Db } from "../db/database.js";
import { isAnyOf } from "../db/row-sets.js";
import { categories, items, releases } from "../db/tables/catalogue.js";
import type { Reviewer, Write } from "../records/record-kind.js";
import { groupBy } from "../runtime/group-by.js";
import { loadCategoryStates } from "./category-states.js";
import type { CatalogueFile, CategoryState, RuledManifest } from "./rules/category-state.js";
import { accessEffects, deletionEffects, feedEffects } from "./rules/costly-effects.js";
import { causedProblems } from "./rules/find-problems.js";
import { isFree } from "./rules/free-file.js";
import { freedFiles, lastFreeFilesOfPaidLines } from "./rules/freed-files.js";
import type { ServerDirectory } from "./rules/manifest-rules.js";
import { wordProblem, type CatalogueProblem } from "./rules/problem.js";

export type LoadServerDirectory = (db: Db, manifests: RuledManifest[]) => Promise<ServerDirectory>;

const MAX_PROBLEMS_OF_A_CODE = 20;

export function manifestsIn(states: CategoryState[]): RuledManifest[] {
  return states.flatMap(({ files }) => files.flatMap(({ item }) => item.manifest ?? []));
}

/** An edit of a stream can put thousands of files at fault, all in the same way. */
function worded(problems: CatalogueProblem[]) {
  return [...groupBy(problems, ({ code }) => code).values()].flatMap((same) => {
    const shown = same.slice(0, MAX_PROBLEMS_OF_A_CODE).map(wordProblem);
    const [last, more] = [shown.at(-1), same.length - shown.length];
    if (last && more > 0) last.message += ` The same goes for ${more} more.`;
    return shown;
  });
}

/** Those of the files that have the bytes or the link of a paid file, in any category. */
async function copiesOfPaidFiles(tx: Db, files: CatalogueFile[]): Promise<CatalogueFile[]> {
  if (files.length === 0) return [];
  const valuesOf = (field: "sha256" | "url") => files.flatMap(({ item }) => item[field] ?? []);
  const twins = await tx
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
  const sourcesOf = (some: typeof twins) =>
    new Set(some.flatMap(({ item }) => [item.sha256 ?? [], item.url ?? []].flat()));
  const paid = sourcesOf(twins.filter((twin) => !isFree(twin)));
  // A manual that goes with both editions is public already, so one more copy opens nothing.
  const open = sourcesOf(twins.filter((twin) => isFree(twin) && !asked.has(twin.id)));
  return files.filter(({ item }) =>
    [item.sha256, item.url].some((source) => source && paid.has(source) && !open.has(source)),
  );
}

/** Holds one write against the catalogue's rules, by comparing each category that it touches with how it was. */
export class CatalogueReview implements Reviewer {
  private readonly categoryIds = new Set<number>();
  private readonly before: CategoryState[] = [];

  constructor(
    private readonly write: Write,
    private readonly loadServers: LoadServerDirectory,
  ) {}

  async willChange(categoryIds: number[]): Promise<void> {
    const untouched = categoryIds.filter((id) => !this.categoryIds.has(id));
    for (const id of untouched) this.categoryIds.add(id);
    for (const state of await loadCategoryStates(this.write.tx, untouched)) this.before.push(state);
  }

  async review() {
    if (this.categoryIds.size === 0) return { errors: [], warnings: [], effects: [] };
    const { before } = this;
    const { tx, now, isHistory } = this.write;
    const after = await loadCategoryStates(tx, this.categoryIds);
    const change = { before, after, now, isHistory };

    const freed = freedFiles(change);
    const isFirstImport = isHistory && before.every(({ files }) => files.length === 0);
    const copies = isFirstImport ? [] : await copiesOfPaidFiles(tx, freed.newlyFree);
    const effects = [...accessEffects(freed, copies), ...feedEffects(change), ...deletionEffects(change)];
    await this.markGivenAway([...freed.opened.filter(isFree), ...freed.addedToPaidEdition]);
    await this.markGivenAway(lastFreeFilesOfPaidLines(change), { freeFromNowOn: false });

    const servers = await this.loadServers(tx, manifestsIn([...before, ...after]));
    const earlier = new Map(before.map((state) => [state.category.id, state]));
    const problems = after.flatMap((state) =>
      causedProblems(earlier.get(state.category.id), state, servers, isHistory),
    );
    const ofSeverity = (wanted: string) => worded(problems.filter(({ severity }) => severity === wanted));
    const errors = ofSeverity("error").map((error) => ({
      ...error,
      field: error.code === "VERSION_ORDER" ? ["version"] : null,
    }));
    return { errors, warnings: ofSeverity("warning"), effects };
  }

  /** The mark is stored only if the write is confirmed. It keeps the edition paid, and shows that the file is free on purpose. */
  private async markGivenAway(files: CatalogueFile[], more: { freeFromNowOn?: false } = {}): Promise<void> {
    if (files.length === 0) return;
    for (const { item } of files) Object.assign(item, { givenAway: true }, more);
    const ids = files.map(({ item }) => item.id);
    await this.write.tx
      .update(items)
      .set({ givenAway: true, ...more })
      .where(isAnyOf(items.id, ids));
  }
}
