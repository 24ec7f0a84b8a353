import { randomUUID } from "node:crypto";
import { mkdir, open, readdir, rm, stat, statfs } from "node:fs/promises";
import { dirname, join } from "node:path";
import { fullDisk, throwDiskFault } from "./storage-error.js";

export type Chunks = AsyncIterable<Uint8Array | string> | Iterable<Uint8Array | string>;

const MIB = 1024 * 1024;
/** This much stays free for the embedded database, which shares the disk and stops when it can't write its log. */
const RESERVED_BYTES = 64 * MIB;
const CHECKED_EVERY_BYTES = 4 * MIB;

/** A folder for files that are still being written. */
export class TempFiles {
  private readonly inUse = new Set<string>();

  constructor(private readonly folder: string) {}

  /** Throws unless a file of this size would fit now. */
  async requireRoomFor(size: number): Promise<void> {
    await this.makeFolder();
    await requireRoom(this.folder, size);
  }

  /** Writes `chunks` to a file and lends its path. The file is gone afterwards, whatever happens. */
  withFile<Value>(chunks: Chunks, use: (path: string) => Promise<Value>): Promise<Value> {
    return this.withPath(async (path) => {
      await writeChunks(path, chunks);
      return use(path);
    });
  }

  /** Lends an unused path, and removes the file or folder that `use` leaves there. */
  async withPath<Value>(use: (path: string) => Promise<Value>): Promise<Value> {
    await this.makeFolder();
    const path = join(this.folder, randomUUID());
    this.inUse.add(path);
    try {
      return await use(path);
    } finally {
      this.inUse.delete(path);
      await rm(path, { recursive: true, force: true });
    }
  }

  /** Removes files that a killed process left. Newer files are kept, because another node may be writing them. */
  async clearOlderThan(time: number): Promise<void> {
    for (const name of await readdir(this.folder).catch(() => [])) {
      const path = join(this.folder, name);
      const info = await stat(path).catch(() => undefined);
      if (!info || info.mtimeMs >= time || this.inUse.has(path)) continue;
      // A failure is ignored here. The next upload will meet the same fault and report it.
      await rm(path, { recursive: true, force: true }).catch(() => undefined);
    }
  }

  private async makeFolder(): Promise<void> {
    await mkdir(this.folder, { recursive: true, mode: 0o700 }).catch(throwDiskFault);
  }
}

async function requireRoom(folder: string, size: number): Promise<void> {
  const disk = await statfs(folder).catch(() => undefined);
  // Some network and virtual file systems report no size.
  if (disk && disk.blocks > 0 && disk.bavail * disk.bsize < size + RESERVED_BYTES) throw fullDisk();
}

/** Writes a new file. A fault of the disk becomes a `StorageError`, and an error from `chunks` is thrown unchanged. */
export async function writeChunks(path: string, chunks: Chunks): Promise<void> {
  const file = await open(path, "wx").catch(throwDiskFault);
  try {
    let sinceCheck = Infinity;
    for await (const chunk of chunks) {
      sinceCheck += chunk.length;
      if (sinceCheck > CHECKED_EVERY_BYTES) {
        await requireRoom(dirname(path), chunk.length);
        sinceCheck = 0;
      }
      await file.appendFile(chunk).catch(throwDiskFault);
    }
  } finally {
    await file.close().catch(throwDiskFault);
  }
}
