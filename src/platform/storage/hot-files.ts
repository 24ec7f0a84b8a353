import type { Readable } from "node:stream";
import type { ByteRange } from "../../runtime/byte-range.js";
import { missingFile } from "./storage-error.js";
import type { FileStorage } from "./storage.js";

export interface OpenFile {
  size: number;
  read: (range?: ByteRange) => Promise<Buffer | Readable>;
}

const MIB = 1024 * 1024;
const MAX_CACHE_BYTES = 32 * MIB;
const MAX_FILE_BYTES = 16 * MIB;
const KEPT_MS = 60_000;

/**
 * Keeps small files in memory for a minute, because after a release every site asks for the same few.
 * When the cache is full, other files stream from disk. If it evicted files, each slow client could hold its own copy.
 */
export class HotFiles {
  private readonly files = new Map<string, OpenFile>();
  private bytesHeld = 0;

  constructor(private readonly storage: FileStorage) {}

  async open(sha256: string): Promise<OpenFile> {
    const hot = this.files.get(sha256);
    if (hot) return hot;
    const size = await this.storage.sizeOf(sha256);
    if (size === undefined) throw missingFile(sha256);
    const fits = size <= MAX_FILE_BYTES && this.bytesHeld + size <= MAX_CACHE_BYTES;
    const admitted = this.files.get(sha256) ?? (fits ? this.admit(sha256, size) : undefined);
    return admitted ?? { size, read: (range) => this.storage.read(sha256, range) };
  }

  private admit(sha256: string, size: number): OpenFile {
    let loading: Promise<Buffer> | undefined;
    const read = async (range?: ByteRange) => {
      loading ??= this.load(sha256).catch((error: unknown) => {
        loading = undefined;
        throw error;
      });
      const bytes = await loading;
      return range ? bytes.subarray(range.start, range.end + 1) : bytes;
    };
    const file = { size, read };
    this.files.set(sha256, file);
    this.bytesHeld += size;
    setTimeout(() => {
      this.files.delete(sha256);
      this.bytesHeld -= size;
    }, KEPT_MS).unref();
    return file;
  }

  private async load(sha256: string): Promise<Buffer> {
    const stream = await this.storage.read(sha256);
    return Buffer.concat((await stream.toArray()) as Buffer[]);
  }
}
