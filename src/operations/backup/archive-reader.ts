import { createReadStream } from "node:fs";
import { PassThrough, pipeline, Readable } from "node:stream";
import { buffer, json } from "node:stream/consumers";
import { createGunzip } from "node:zlib";
import { extract } from "tar-stream";
import { OperatorError } from "../../runtime/operator-error.js";
import { type Manifest, MANIFEST_ENTRY, manifestSchema } from "./manifest.js";

const MAX_MANIFEST = 1024 * 1024;
const GZIP_SIGNATURE = "1f8b";

/** Reads the entries of a backup in their order. Whatever is wrong with the file becomes one clear sentence. */
export class ArchiveReader {
  private readonly archive = extract();
  private readonly entries = this.archive[Symbol.asyncIterator]();

  private constructor(
    private readonly path: string,
    gzipped: boolean,
  ) {
    // An error also reaches whoever reads the next entry.
    pipeline(createReadStream(path), gzipped ? createGunzip() : new PassThrough(), this.archive, () => {});
  }

  static async open(path: string): Promise<ArchiveReader> {
    const start = await buffer(createReadStream(path, { end: 1 }));
    return new ArchiveReader(path, start.toString("hex") === GZIP_SIGNATURE);
  }

  async manifest(): Promise<Manifest> {
    try {
      const { name, size, bytes } = await this.next();
      if (name === MANIFEST_ENTRY && size < MAX_MANIFEST) return manifestSchema.parse(await json(bytes));
    } catch {
      // Refused below.
    }
    throw new OperatorError(
      `${this.path} is not a Slipway backup. Name a file that "slipway backup" wrote, unchanged.`,
    );
  }

  async next(): Promise<{ name: string; size: number; bytes: AsyncIterable<Buffer> }> {
    const entry = await this.entries.next().catch(() => undefined);
    if (!entry || entry.done) throw this.damaged("it ends too early");
    const { name, size = 0 } = entry.value.header;
    return { name, size, bytes: this.guarded(entry.value as AsyncIterable<Buffer>, name) };
  }

  /** The text of the next entry, which must be the gzipped one called `name`. */
  async nextText(name: string): Promise<AsyncIterable<string>> {
    const entry = await this.next();
    if (entry.name !== name) throw this.damaged(`${name} is missing`);
    const unzipped = pipeline(Readable.from(entry.bytes), createGunzip(), () => {});
    return this.guarded<string>(unzipped.setEncoding("utf8"), name);
  }

  damaged(reason: string): OperatorError {
    return new OperatorError(
      `${this.path} is damaged: ${reason}. Nothing was restored. Copy it again, or use another backup.`,
    );
  }

  close(): void {
    this.archive.destroy();
  }

  private async *guarded<Chunk>(chunks: AsyncIterable<Chunk>, name: string): AsyncGenerator<Chunk> {
    try {
      yield* chunks;
    } catch {
      throw this.damaged(`${name} can't be read`);
    }
  }
}
