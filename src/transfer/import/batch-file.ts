import { open, unlink, type FileHandle } from "node:fs/promises";
import { sum } from "es-toolkit";
import type { TempFiles } from "../../platform/storage/temp-files.js";
import { throwDiskFault } from "../../platform/storage/storage-error.js";

/** A list on disk, written and read back in batches, so that its length costs no memory. */
export class BatchFile<Entry> {
  private readonly lengths: number[] = [];

  private constructor(private readonly file: FileHandle) {}

  static with<Entry, Value>(tempFiles: TempFiles, use: (list: BatchFile<Entry>) => Promise<Value>): Promise<Value> {
    return tempFiles.withPath(async (path) => {
      const file = await open(path, "ax+", 0o600).catch(throwDiskFault);
      try {
        // Without a name, it is gone with the process, however that ends.
        await unlink(path).catch(() => undefined);
        return await use(new BatchFile(file));
      } finally {
        await file.close();
      }
    });
  }

  async append(batch: Entry[]): Promise<void> {
    if (batch.length === 0) return;
    const bytes = Buffer.from(JSON.stringify(batch));
    await this.file.appendFile(bytes).catch(throwDiskFault);
    this.lengths.push(bytes.length);
  }

  /** Answers with a function that forgets whatever was appended after this call. */
  mark(): () => Promise<void> {
    const count = this.lengths.length;
    return async () => {
      if (this.lengths.splice(count).length > 0) await this.file.truncate(sum(this.lengths)).catch(throwDiskFault);
    };
  }

  async *batches(): AsyncGenerator<Entry[]> {
    let position = 0;
    for (const length of this.lengths) {
      const { buffer } = await this.file.read(Buffer.allocUnsafe(length), 0, length, position).catch(throwDiskFault);
      position += length;
      yield JSON.parse(buffer.toString()) as Entry[];
    }
  }
}
