import { isNotNull, or } from "drizzle-orm";
import { loadCategoryStates } from "../catalogue/category-states.js";
import { releaseKind } from "../catalogue/release-kind.js";
import { deletesOldReleases, expiredReleases } from "../catalogue/rules/keeping.js";
import type { Db } from "../db/database.js";
import { categories } from "../db/tables/catalogue.js";
import { systemActor } from "../records/permissions.js";
import type { Write } from "../records/record-kind.js";
import { success } from "../records/result.js";
import type { Store } from "../records/store.js";

async function expiredIn(db: Db, categoryId: number, now: Date) {
  const states = await loadCategoryStates(db, [categoryId]);
  return states.filter(({ category }) => deletesOldReleases(category)).flatMap((state) => expiredReleases(state, now));
}

/** Deletes what a bleeding-edge category no longer keeps, and answers with those versions. */
export async function pruneCategory(write: Write, categoryId: number, sparedId?: number): Promise<string[]> {
  const pruned: string[] = [];
  for (const { id, version } of await expiredIn(write.tx, categoryId, write.now)) {
    const release = await write.find(releaseKind, id);
    if (id === sparedId || !release.ok) continue;
    if ((await write.remove(releaseKind, release.value, { cascade: true })).ok) pruned.push(version);
  }
  return pruned;
}

/** For builds that grow old, and those that came by any other way than `packagePublish`. */
export async function pruneAll(store: Store): Promise<void> {
  const limited = await store.db
    .select({ id: categories.id })
    .from(categories)
    .where(or(isNotNull(categories.keepReleases), isNotNull(categories.keepDays)));
  for (const { id } of limited) {
    if ((await expiredIn(store.db, id, new Date(store.clock()))).length === 0) continue;
    await store.write(systemActor("pruning"), async (write) => success(await pruneCategory(write, id)));
  }
}
