import { mkdir, open, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import type { Readable } from "node:stream";
import type { ByteRange } from "../../runtime/byte-range.js";
import type { Digests } from "./digests.js";
import { errorCodeOf, missingFile, throwDiskFault } from "./storage-error.js";
import { storageKey, type NamedFile, type FileStorage } from "./storage.js";

export class LocalStorage implements FileStorage {
  constructor(
    private readonly root: string,
    private readonly sign: (file: NamedFile) => string,
  ) {}

  /** `path` must be on the same file system, so that the rename is atomic. */
  async put(path: string, { sha256 }: Digests): Promise<void> {
    const target = this.pathOf(sha256);
    try {
      await sync(path);
      await mkdir(dirname(target), { recursive: true });
      await rename(path, target);
      // A rename survives a power cut only after its folder is synced. The folders above it may be new as well.
      if (process.platform !== "win32") await Promise.all([dirname(target), this.root, dirname(this.root)].map(sync));
    } catch (error) {
      throwDiskFault(error);
    }
  }

  sizeOf(sha256: string): Promise<number | undefined> {
    return stat(this.pathOf(sha256)).then(
      ({ size }) => size,
      (error: unknown) => (errorCodeOf(error) === "ENOENT" ? undefined : throwDiskFault(error)),
    );
  }

  async read(sha256: string, range?: ByteRange): Promise<Readable> {
    const file = await open(this.pathOf(sha256)).catch((error: unknown) => {
      if (errorCodeOf(error) === "ENOENT") throw missingFile(sha256);
      return throwDiskFault(error);
    });
    return file.createReadStream({ ...range, highWaterMark: 256 * 1024 });
  }

  async withLocalPath<Value>(sha256: string, use: (path: string) => Promise<Value>): Promise<Value> {
    if ((await this.sizeOf(sha256)) === undefined) throw missingFile(sha256);
    return use(this.pathOf(sha256));
  }

  async remove(sha256: string): Promise<void> {
    await rm(this.pathOf(sha256), { force: true }).catch(throwDiskFault);
  }

  signedUrl(file: NamedFile): Promise<string> {
    return Promise.resolve(this.sign(file));
  }

  private pathOf(sha256: string): string {
    return join(this.root, storageKey(sha256));
  }
}

async function sync(path: string): Promise<void> {
  // Windows syncs only what is open for writing, and no other system opens a folder for writing.
  const handle = await open(path, process.platform === "win32" ? "r+" : "r");
  try {
    await handle.sync();
  } finally {
    await handle.close();
  }
}
