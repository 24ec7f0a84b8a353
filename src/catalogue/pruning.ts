import { isNotNull, or } from "drizzle-orm";
import type { Db } from "../platform/db/database.js";
import { categories } from "../platform/db/tables/catalogue.js";
import { systemActor } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { success } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { loadCategoryStates } from "./category-states.js";
import { releaseKind } from "./releases.js";
import type { RuledRelease } from "./rules/category-state.js";
import { deletesOldReleases, expiredReleases, isStable } from "./rules/keeping.js";

async function findExpiredReleases(
  db: Db,
  categoryId: number,
  now: Date,
  isSpared: (release: RuledRelease) => boolean,
) {
  const states = (await loadCategoryStates(db, [categoryId])).filter(({ category }) => deletesOldReleases(category));
  return states.flatMap((state) => expiredReleases(state, now)).filter((release) => !isSpared(release));
}

/** Deletes what a bleeding-edge category no longer keeps, and answers with those versions. */
export async function pruneCategory(
  write: Write,
  categoryId: number,
  isSpared: (release: RuledRelease) => boolean = () => false,
): Promise<string[]> {
  const pruned: string[] = [];
  for (const { id, version } of await findExpiredReleases(write.tx, categoryId, write.now, isSpared)) {
    const release = await write.find(releaseKind, id);
    if (release.ok && (await write.remove(releaseKind, release.value, { cascade: true })).ok) pruned.push(version);
  }
  return pruned;
}

/**
 * Prunes every category, for builds that have grown old or were added without a publish. Stable releases stay, because
 * nobody is there to confirm their deletion.
 */
export async function pruneAll(store: RecordStore): Promise<void> {
  const limited = await store.db
    .select({ id: categories.id })
    .from(categories)
    .where(or(isNotNull(categories.keepReleases), isNotNull(categories.keepDays)));
  for (const { id } of limited) {
    const expired = await store.transactions.snapshot((tx) =>
      findExpiredReleases(tx, id, new Date(store.clock()), isStable),
    );
    if (expired.length === 0) continue;
    await store.write(systemActor("pruning"), async (write) => success(await pruneCategory(write, id, isStable)));
  }
}
