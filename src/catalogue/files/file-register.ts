import { setTimeout as sleep } from "node:timers/promises";
import { and, eq, isNotNull, isNull, lt, not, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { items } from "../../platform/db/tables/catalogue.js";
import { storedFiles, uploads } from "../../platform/db/tables/files.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { FileStorage } from "../../platform/storage/storage.js";

/** Long enough for the downloads and backups that began while a file was still in use. */
const UNUSED_FILE_KEPT_MS = 6 * 60 * 60 * 1000;

const isUsed = sql`(exists (select from ${items} where ${items.stored} and ${items.sha256} = ${storedFiles.sha256})
  or exists (select from ${uploads} where ${uploads.sha256} = ${storedFiles.sha256}))`;

// A removal gives up well within this time, so an older mark was left by a failure or by a node that died.
const isNotBeingRemoved = sql`(${storedFiles.removalStartedAt} is null
  or ${storedFiles.removalStartedAt} < now() - interval '1 minute')`;

export async function loadDigestsOfItems(db: Db): Promise<string[]> {
  const rows = await db.selectDistinct({ sha256: items.sha256 }).from(items).where(eq(items.stored, true));
  return rows.flatMap(({ sha256 }) => sha256 ?? []);
}

/**
 * Knows which files are in storage, and removes those that nothing uses. Storage is too slow to call inside a
 * transaction, so a removal is marked first, and a new upload of the same bytes waits for it to end. Otherwise the
 * removal could take away what the upload had just stored.
 */
export class FileRegister {
  constructor(
    private readonly store: RecordStore,
    private readonly storage: FileStorage,
  ) {}

  /** Call before storing a file. `recordUse` runs in the same transaction, and must make something use it. */
  async claim(sha256: string, recordUse: (tx: Db) => Promise<unknown>): Promise<void> {
    const tryToClaim = async (tx: Db) => {
      const claimed = await tx
        .insert(storedFiles)
        .values({ sha256 })
        .onConflictDoUpdate({
          target: storedFiles.sha256,
          set: { unusedSince: null, removalStartedAt: null },
          setWhere: isNotBeingRemoved,
        })
        .returning();
      if (claimed.length > 0) await recordUse(tx);
      return claimed.length > 0;
    };
    while (!(await this.store.transactions.run([], tryToClaim))) await sleep(200);
  }

  /** Any number of nodes may run this at once. Answers how many files it removed. */
  async removeUnused(): Promise<number> {
    const now = this.store.clock();
    const isDue = lt(storedFiles.unusedSince, new Date(now - UNUSED_FILE_KEPT_MS));
    const due = await this.store.transactions.run([], async (tx) => {
      const { unusedSince } = storedFiles;
      await tx
        .update(storedFiles)
        .set({ unusedSince: null })
        .where(and(isNotNull(unusedSince), isUsed));
      await tx
        .update(storedFiles)
        .set({ unusedSince: new Date(now) })
        .where(and(isNull(unusedSince), not(isUsed)));
      return tx.select({ sha256: storedFiles.sha256 }).from(storedFiles).where(isDue);
    });

    let removed = 0;
    for (const { sha256 } of due) {
      const isThisFile = eq(storedFiles.sha256, sha256);
      // Under the catalogue's lock, so that no publish is half way to using the file.
      const marked = await this.store.transactions.run(["catalogue"], (tx) =>
        tx
          .update(storedFiles)
          .set({ removalStartedAt: sql`now()` })
          .where(and(isThisFile, isDue, not(isUsed), isNotBeingRemoved))
          .returning(),
      );
      if (marked.length === 0) continue;
      await this.storage.remove(sha256);
      await this.store.transactions.run([], (tx) =>
        tx.delete(storedFiles).where(and(isThisFile, isNotNull(storedFiles.removalStartedAt))),
      );
      removed++;
    }
    return removed;
  }
}
