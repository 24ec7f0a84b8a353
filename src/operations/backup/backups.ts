import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { mkdir, stat } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { getTableName } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { storedFormatVersion } from "../../platform/db/migrate.js";
import { uploads } from "../../platform/db/tables/files.js";
import { changeNotices } from "../../platform/db/tables/system.js";
import { loadDigestsOfItems } from "../../catalogue/files/file-register.js";
import { type Actor, authorize } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import { success } from "../../platform/records/result.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { type TempFiles, writeChunks } from "../../platform/storage/temp-files.js";
import { StorageError, throwDiskFault } from "../../platform/storage/storage-error.js";
import { type FileStorage, storedAmong } from "../../platform/storage/storage.js";
import { loadForeignKeys, loadSequenceValues, type TableLayout, loadTableLayouts } from "./database-layout.js";
import { fileEntry, type Manifest, MANIFEST_ENTRY, tableEntry, type TableSummary } from "./manifest.js";
import { readRows } from "./table-rows.js";
import { type TarEntry, tarOf, tarSizeOf } from "./tar-writer.js";

export interface Backup {
  size: number;
  createdAt: Date;
  /** Files that items use and storage lacks. They don't stop a backup of the rest. */
  missingFiles: string[];
  bytes: Readable;
}

// These only mean something to the running server.
const LEFT_OUT: string[] = [getTableName(changeNotices), getTableName(uploads)];

export class Backups {
  constructor(
    private readonly store: RecordStore,
    private readonly storage: FileStorage,
    private readonly tempFiles: TempFiles,
    private readonly trafficRecorder: { flush: () => Promise<unknown> },
  ) {}

  /**
   * Takes a backup and passes it to `send`. The tables are written to disk first, so no transaction waits for a client.
   */
  async take(actor: Actor, { files }: { files: boolean }, send: (backup: Backup) => Promise<void>): Promise<void> {
    authorize(actor, "administer", "all");
    await this.trafficRecorder.flush();
    await this.tempFiles.withPath(async (folder) => {
      await mkdir(folder).catch(throwDiskFault);
      const createdAt = new Date(this.store.clock());
      const { digests, ...database } = await this.store.transactions.longSnapshot(async (tx) => ({
        ...(await writeDatabaseToFolder(tx, folder)),
        digests: files ? await loadDigestsOfItems(tx) : [],
      }));
      const fileEntries = await this.fileEntries(digests);
      const manifest: Manifest = { ...database, createdAt: createdAt.toISOString(), fileCount: fileEntries.length };
      const json = Buffer.from(JSON.stringify(manifest));
      const entries = [
        { name: MANIFEST_ENTRY, size: json.length, open: () => Readable.from(json) },
        ...(await Promise.all(manifest.tables.map(({ name }) => entryFromDisk(tableEntry(name), join(folder, name))))),
        ...fileEntries,
      ];
      const audit = (write: Write) => {
        write.audit({ action: "backup.create", details: { files } });
        return Promise.resolve(success(null));
      };
      await this.store.write(actor, audit, { locks: [] });
      const found = new Set(fileEntries.map(({ name }) => name));
      const missingFiles = digests.filter((sha256) => !found.has(fileEntry(sha256)));
      await send({ size: tarSizeOf(entries), createdAt, missingFiles, bytes: tarOf(entries, createdAt) });
    });
  }

  /** Files are read after the snapshot. That is safe: they never change, and outlive their items by hours. */
  private async fileEntries(digests: string[]): Promise<TarEntry[]> {
    const found = await storedAmong(this.storage, digests);
    return found.map(({ sha256, size }) => ({
      name: fileEntry(sha256),
      size,
      open: () => Readable.from(intactBytes(this.storage, sha256)),
    }));
  }
}

/** A restore would refuse a file that storage has spoilt. Better to learn of it now, while it can be mended. */
async function* intactBytes(storage: FileStorage, sha256: string): AsyncGenerator<Buffer> {
  const hash = createHash("sha256");
  for await (const chunk of (await storage.read(sha256)) as AsyncIterable<Buffer>) {
    hash.update(chunk);
    yield chunk;
  }
  if (hash.digest("hex") === sha256) return;
  throw new StorageError("missing", `The file ${sha256} is damaged in storage. Upload it again, or delete its item.`);
}

async function writeDatabaseToFolder(tx: Db, folder: string) {
  // A restore would refuse rows that refer to a table that was left out.
  const referredTo = (await loadForeignKeys(tx)).map(({ target }) => target);
  const leftOut = LEFT_OUT.filter((name) => !referredTo.includes(name));
  const tables: TableSummary[] = [];
  for (const table of await loadTableLayouts(tx)) {
    if (!leftOut.includes(table.name)) tables.push(await writeTableToFile(tx, table, join(folder, table.name)));
  }
  return { format: await storedFormatVersion(tx), tables, sequences: await loadSequenceValues(tx) };
}

async function writeTableToFile(tx: Db, table: TableLayout, path: string): Promise<TableSummary> {
  let rows = 0;
  async function* text() {
    for await (const lines of readRows(tx, table)) {
      rows += lines.length;
      yield `${lines.join("\n")}\n`;
    }
  }
  await pipeline(text, createGzip({ level: 1 }), (zipped) => writeChunks(path, zipped));
  return { name: table.name, columns: table.columns.map(({ name }) => name), rows };
}

async function entryFromDisk(name: string, path: string): Promise<TarEntry> {
  return { name, size: (await stat(path)).size, open: () => createReadStream(path) };
}
