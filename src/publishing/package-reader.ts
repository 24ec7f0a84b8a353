import { buffer } from "node:stream/consumers";
import { MessageChannel } from "node:worker_threads";
import type { Limits } from "../config.js";
import type { FileStorage } from "../platform/storage/storage.js";
import type { ByteRange } from "../runtime/byte-range.js";
import type { WorkerPool } from "../runtime/worker-pool.js";
import type { PackageFile, StoredFile } from "./package-file.js";

// Long, because all of a large tar.gz may have to come from a bucket.
const MAX_SECONDS = 600;

export const readingTasks = (pool: WorkerPool) =>
  pool.tasksOf<typeof import("./reading-tasks.js")>("publishing/reading-tasks", MAX_SECONDS);

/** Reads a stored file's manifest and finds its problems, off the event loop. The files of every door pass here. */
export class PackageReader {
  constructor(private readonly dependencies: { limits: Limits; storage: FileStorage; workerPool: WorkerPool }) {}

  /** Never call it inside a write: the bytes may be far away. */
  async read(file: StoredFile): Promise<PackageFile> {
    const { storage, limits, workerPool } = this.dependencies;
    const { port1, port2: port } = new MessageChannel();
    // When storage fails, the task is given no bytes. It ends, and the failure is thrown here.
    let failure: Error | undefined;
    let answered = Promise.resolve();
    port1.on("message", (range: ByteRange) => {
      answered = answered
        .then(async () => port1.postMessage(await buffer(await storage.read(file.sha256, range))))
        .catch((error: Error) => {
          failure = error;
          port1.postMessage(new Uint8Array());
        });
    });
    try {
      const job = { filename: file.filename, size: file.size, limits, port };
      return { ...file, ...(await readingTasks(workerPool)("readPackage", job, [port])) };
    } catch (error) {
      throw failure ?? error;
    } finally {
      port1.close();
    }
  }
}
