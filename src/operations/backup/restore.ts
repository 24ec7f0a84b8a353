import { DrizzleQueryError, sql } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { withoutQuery } from "../../platform/db/failures.js";
import { loadOwnNames, migrate, storedFormatVersion } from "../../platform/db/migrate.js";
import { takeLocks } from "../../platform/db/locks.js";
import { loadDigestsOfItems } from "../../catalogue/files/file-register.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { Digester } from "../../platform/storage/digests.js";
import type { TempFiles } from "../../platform/storage/temp-files.js";
import { type FileStorage, storedAmong } from "../../platform/storage/storage.js";
import type { ArchiveReader } from "./archive-reader.js";
import { loadForeignKeys, loadTableLayouts } from "./database-layout.js";
import { liftHold, placeHold } from "./going-live.js";
import { fileEntry, type Manifest, tableEntry } from "./manifest.js";
import { insertRows } from "./table-rows.js";

export interface RestoreTarget {
  /** Not yet migrated. */
  db: Db;
  storage: FileStorage;
  tempFiles: TempFiles;
}

/** Loads a backup in one transaction, so a failure leaves the database empty and the command can be run again. */
export async function restore(archive: ArchiveReader, manifest: Manifest, target: RestoreTarget, live: boolean) {
  const digests = await target.db
    .transaction(async (tx) => {
      await takeLocks(tx, ["catalogue", "traffic", "customers"]);
      await createTables(tx, manifest.format);
      await loadTables(tx, archive, manifest);
      for (let count = 0; count < manifest.fileCount; count++) await loadFile(archive, target);
      await migrate(tx);
      const restoredAt = new Date();
      await placeHold(tx, { backupCreatedAt: new Date(manifest.createdAt), restoredAt });
      if (live) await liftHold(tx, restoredAt);
      for (const { name } of await loadTableLayouts(tx)) await tx.execute(sql`analyze ${sql.identifier(name)}`);
      return loadDigestsOfItems(tx);
    })
    .catch((error: unknown) => {
      if (!(error instanceof DrizzleQueryError)) throw error;
      throw new OperatorError(`Nothing was restored, because the database refused: ${withoutQuery(error).message}.`);
    });
  const found = await storedAmong(target.storage, digests);
  return {
    createdAt: manifest.createdAt,
    rows: manifest.tables.reduce((total, { rows }) => total + rows, 0),
    files: manifest.fileCount,
    missingFiles: digests.length - found.length,
    onHold: !live,
  };
}

/** Makes the tables as they were when the backup was taken. */
async function createTables(tx: Db, format: number): Promise<void> {
  if ((await storedFormatVersion(tx)) > 0) {
    throw new OperatorError(
      "The database already has Slipway's tables, and a restore never overwrites. Name a new folder with --data-dir, an empty database in DATABASE_URL, or a new schema in SLIPWAY_DATABASE_SCHEMA.",
    );
  }
  await migrate(tx, format);
  const known = await storedFormatVersion(tx);
  if (known < format) {
    throw new OperatorError(
      `The backup is from a newer version of Slipway: its format is ${format}, and this version reads up to ${known}. Upgrade Slipway.`,
    );
  }
}

async function loadTables(tx: Db, archive: ArchiveReader, manifest: Manifest): Promise<void> {
  // Without its foreign keys a table can be loaded in any order. Adding them again checks every row.
  const foreignKeys = await loadForeignKeys(tx);
  for (const { table, name } of foreignKeys) {
    await tx.execute(sql`alter table ${sql.identifier(table)} drop constraint ${sql.identifier(name)}`);
  }

  const layouts = await loadTableLayouts(tx);
  for (const { name, columns, rows } of manifest.tables) {
    const text = await archive.nextText(tableEntry(name));
    // Names and types in SQL come from the database, never from the archive.
    const layout = layouts.find((table) => table.name === name);
    const known = columns.flatMap((column) => layout?.columns.find((found) => found.name === column) ?? []);
    if (!layout || known.length < columns.length) {
      throw new OperatorError(
        `The backup's table ${name} is not as this version of Slipway makes it. Nothing was restored.`,
      );
    }
    // A migration may have put rows there, which the backup has too.
    await tx.execute(sql`truncate ${sql.identifier(name)}`);
    if ((await insertRows(tx, { name, columns: known }, text)) !== rows) throw archive.damaged(`${name} lacks rows`);
  }

  for (const { table, name, definition } of foreignKeys) {
    await tx.execute(
      sql`alter table ${sql.identifier(table)} add constraint ${sql.identifier(name)} ${sql.raw(definition)}`,
    );
  }
  const ownNames = await loadOwnNames(tx);
  for (const [name, value] of Object.entries(manifest.sequences)) {
    // A backup of 0.1.0 also lists the sequences of other programs in its schema.
    if (ownNames.includes(name)) await tx.execute(sql`select setval(quote_ident(${name})::regclass, ${value}::bigint)`);
  }
}

async function loadFile(archive: ArchiveReader, { storage, tempFiles }: RestoreTarget): Promise<void> {
  const { name, bytes } = await archive.next();
  const digester = new Digester();
  await tempFiles.withFile(digester.watch(bytes), async (path) => {
    const digests = digester.finish();
    if (name !== fileEntry(digests.sha256)) throw archive.damaged(`${name} doesn't have its checksum`);
    await storage.put(path, digests);
  });
}
