import type { Config } from "../config.js";
import type { ByteRange } from "../runtime/byte-range.js";
import type { FileStorage } from "../platform/storage/storage.js";
import type { PackageFile, StoredFile } from "./package-file.js";
import type { ReadingThread } from "./reading-thread.js";

/** Reads what a stored file says of itself, off the event loop. Every door's files pass here. */
export class PackageReader {
  constructor(private readonly dependencies: { config: Config; storage: FileStorage; readingThread: ReadingThread }) {}

  /** Never call it inside a write: the bytes may be far away. */
  async read(file: StoredFile): Promise<PackageFile> {
    const { storage, config, readingThread } = this.dependencies;
    const { filename, size, sha256 } = file;
    const source = { size, open: (range: ByteRange) => storage.read(sha256, range) };
    return { ...file, ...(await readingThread.run("package", { filename, size, limits: config.limits }, source)) };
  }
}
