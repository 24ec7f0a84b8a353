import { categories } from "../platform/db/tables/catalogue.js";
import { authorize, reaches, type Actor } from "../platform/records/permissions.js";
import type { Params } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { storedAmong, type FileStorage } from "../platform/storage/storage.js";
import { mapInSlices } from "../runtime/map-in-slices.js";
import { manifestsIn, type LoadServerDirectory } from "./catalogue-review.js";
import { loadCategoryStates } from "./category-states.js";
import type { CategoryState } from "./rules/category-state.js";
import { lastingProblems } from "./rules/find-problems.js";
import { about, wordProblem, type CatalogueProblem } from "./rules/problem.js";

export interface StoredProblem {
  code: CatalogueProblem["code"];
  message: string;
  params: Params;
  categoryId: number;
  releaseId: number;
  itemId: number | null;
  streamId: number | null;
}

interface Dependencies {
  store: RecordStore;
  storage: FileStorage;
  loadServers: LoadServerDirectory;
}

/** Applies the rules of every write to all that is stored, since imports and older versions have let things in. */
export class Doctor {
  constructor(private readonly dependencies: Dependencies) {}

  async problems(actor: Actor): Promise<StoredProblem[]> {
    authorize(actor, "readCatalogue");
    const { store, loadServers } = this.dependencies;
    const ids = (await store.db.select({ id: categories.id }).from(categories).orderBy(categories.alias)).map(
      ({ id }) => id,
    );
    const found: StoredProblem[][] = [];
    // A category at a time, so that neither memory nor the wait of other requests grows with the catalogue.
    for (const categoryId of ids.filter((id) => reaches(actor, id))) {
      const { states, servers } = await store.transactions.snapshot(async (tx) => {
        const states = await loadCategoryStates(tx, [categoryId]);
        return { states, servers: await loadServers(tx, manifestsIn(states)) };
      });
      for (const state of states) {
        const problems = [...(await this.missingFiles(state)), ...(await lastingProblems(state, servers))];
        found.push(await mapInSlices(problems, (problem) => toStoredProblem(state, problem)));
      }
    }
    return found.flat();
  }

  private async missingFiles({ files }: CategoryState): Promise<CatalogueProblem[]> {
    const stored = files.filter(({ item }) => item.stored);
    const digests = new Set(stored.flatMap(({ item }) => item.sha256 ?? []));
    for (const { sha256 } of await storedAmong(this.dependencies.storage, [...digests])) digests.delete(sha256);
    const explanation =
      "Its bytes are missing from storage, so every download fails. Restore a backup that has the files, or publish the same file again.";
    return stored
      .filter(({ item }) => digests.has(item.sha256 ?? ""))
      .map((file) => ({ ...about(file), code: "FILE_MISSING", severities: { lasts: "always" }, explanation }));
  }
}

function toStoredProblem({ category }: CategoryState, problem: CatalogueProblem): StoredProblem {
  const { code, message, params } = wordProblem(problem);
  return {
    code,
    message: `Category ${category.alias}. ${message}`,
    params: { category: category.alias, ...params },
    categoryId: category.id,
    releaseId: problem.release.id,
    itemId: problem.file?.item.id ?? null,
    streamId: problem.stream?.id ?? null,
  };
}
