import { Readable } from "node:stream";
import type { Clock } from "../../runtime/clock.js";
import type { ByteRange } from "../../runtime/byte-range.js";
import type { Digests } from "./digests.js";
import { attachment } from "./content-disposition.js";
import { type S3Bucket, unreachable } from "./s3-bucket.js";
import type { TempFiles } from "./temp-files.js";
import { missingFile } from "./storage-error.js";
import { keyOf, type NamedFile, SIGNED_URL_SECONDS, type FileStorage } from "./storage.js";

export class S3Storage implements FileStorage {
  constructor(
    private readonly bucket: S3Bucket,
    private readonly tempFiles: TempFiles,
    private readonly clock: Clock,
  ) {}

  async put(path: string, { sha256, md5, size }: Digests): Promise<void> {
    // Given the digests, the bucket refuses bytes that were damaged on the way. Some servers check only the MD5.
    const headers = {
      "content-length": String(size),
      "content-type": "application/octet-stream",
      "content-md5": Buffer.from(md5, "hex").toString("base64"),
      "x-amz-content-sha256": sha256,
    };
    (await this.bucket.send({ method: "PUT", key: keyOf(sha256), headers, bodyPath: path }))?.resume();
  }

  async sizeOf(sha256: string): Promise<number | undefined> {
    const response = await this.bucket.send({ method: "HEAD", key: keyOf(sha256) });
    response?.resume();
    return response ? Number(response.headers["content-length"]) : undefined;
  }

  async read(sha256: string, range?: ByteRange): Promise<Readable> {
    const headers = range && { range: `bytes=${range.start}-${range.end}` };
    const response = await this.bucket.send({ method: "GET", key: keyOf(sha256), headers });
    if (!response) throw missingFile(sha256);
    return Readable.from(withClearErrors(response), { objectMode: false }).on("close", () => response.destroy());
  }

  async withLocalPath<Value>(sha256: string, use: (path: string) => Promise<Value>): Promise<Value> {
    return this.tempFiles.withFile(await this.read(sha256), use);
  }

  async remove(sha256: string): Promise<void> {
    (await this.bucket.send({ method: "DELETE", key: keyOf(sha256) }))?.resume();
  }

  signedUrl({ sha256, filename }: NamedFile, method: "GET" | "HEAD"): Promise<string> {
    const query = {
      "X-Amz-Expires": String(SIGNED_URL_SECONDS),
      "response-content-disposition": attachment(filename),
      "response-cache-control": "private, no-store",
    };
    return this.bucket.presign(method, keyOf(sha256), query, this.clock());
  }
}

async function* withClearErrors(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* body;
  } catch (cause) {
    throw unreachable(cause);
  }
}
