import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  PutObjectCommand,
  S3Client,
  S3ServiceException,
} from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import type { Config } from "../../config.js";
import type { ByteRange } from "../../runtime/byte-range.js";
import type { Clock } from "../../runtime/clock.js";
import { attachment } from "./content-disposition.js";
import type { Digests } from "./digests.js";
import { errorCodeOf, missingFile, StorageError } from "./storage-error.js";
import { type FileStorage, type NamedFile, SIGNED_URL_SECONDS, storageKey } from "./storage.js";
import type { TempFiles } from "./temp-files.js";

type S3Settings = NonNullable<Config["s3"]>;

// Slipway names the versions of Node.js that it supports, so the client's warning about its future is only noise.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";

export class S3Storage implements FileStorage {
  private readonly client: S3Client;

  constructor(
    private readonly settings: S3Settings,
    private readonly tempFiles: TempFiles,
    private readonly clock: Clock,
  ) {
    const { region, endpoint, credentials } = settings;
    this.client = new S3Client({
      ...{ region, endpoint, credentials },
      forcePathStyle: endpoint !== undefined,
      // Many services other than Amazon's refuse the checksums that the client would add.
      requestChecksumCalculation: "WHEN_REQUIRED",
      responseChecksumValidation: "WHEN_REQUIRED",
      requestHandler: { connectionTimeout: 5000, socketTimeout: 15_000 },
    });
  }

  async put(path: string, { sha256, md5, size }: Digests): Promise<void> {
    // Given the digests, the bucket refuses bytes that were damaged on the way. Some servers check only the MD5.
    const ContentMD5 = Buffer.from(md5, "hex").toString("base64");
    const command = new PutObjectCommand({ ...this.objectOf(sha256), ContentLength: size, ContentMD5 });
    command.middlewareStack.add(
      (next) => (args) => {
        (args.request as { headers: Record<string, string> }).headers["x-amz-content-sha256"] = sha256;
        return next(args);
      },
      { step: "build" },
    );
    // The client never retries a request that it is given a stream for, so each attempt opens the file itself.
    command.middlewareStack.add(
      (next) => (args) => {
        const body = createReadStream(path);
        return next({ ...args, request: { ...(args.request as object), body } }).finally(() => body.destroy());
      },
      { step: "deserialize" },
    );
    await this.client.send(command).catch(throwBucketFault);
  }

  async sizeOf(sha256: string): Promise<number | undefined> {
    return (await this.client.send(new HeadObjectCommand(this.objectOf(sha256))).catch(ignoreMissing))?.ContentLength;
  }

  async read(sha256: string, range?: ByteRange): Promise<Readable> {
    const Range = range && `bytes=${range.start}-${range.end}`;
    const found = await this.client
      .send(new GetObjectCommand({ ...this.objectOf(sha256), Range }))
      .catch(ignoreMissing);
    if (!found) throw missingFile(sha256);
    const body = found.Body as Readable;
    return Readable.from(withBucketFaults(body), { objectMode: false }).on("close", () => body.destroy());
  }

  async withLocalPath<Value>(sha256: string, use: (path: string) => Promise<Value>): Promise<Value> {
    return this.tempFiles.withFile(await this.read(sha256), use);
  }

  async remove(sha256: string): Promise<void> {
    await this.client.send(new DeleteObjectCommand(this.objectOf(sha256))).catch(ignoreMissing);
  }

  signedUrl({ sha256, filename }: NamedFile, method: "GET" | "HEAD"): Promise<string> {
    const command = new (method === "GET" ? GetObjectCommand : HeadObjectCommand)({
      ...this.objectOf(sha256),
      ResponseContentDisposition: attachment(filename),
      ResponseCacheControl: "private, no-store",
    });
    return getSignedUrl(this.client, command, { expiresIn: SIGNED_URL_SECONDS, signingDate: new Date(this.clock()) });
  }

  private objectOf(sha256: string) {
    const { bucket, prefix } = this.settings;
    return { Bucket: bucket, Key: prefix + storageKey(sha256) };
  }
}

function throwBucketFault(cause: unknown): never {
  const message =
    cause instanceof S3ServiceException
      ? `The storage bucket answered ${cause.name}. Check SLIPWAY_STORAGE and the AWS_* settings, then try again.`
      : `The storage bucket can't be reached (${errorCodeOf(cause) ?? "no answer"}). Check SLIPWAY_STORAGE and AWS_ENDPOINT_URL, then try again.`;
  throw new StorageError("unavailable", message, { cause });
}

function ignoreMissing(error: unknown): undefined {
  const isNotFound = error instanceof S3ServiceException && error.$metadata.httpStatusCode === 404;
  return isNotFound && error.name !== "NoSuchBucket" ? undefined : throwBucketFault(error);
}

async function* withBucketFaults(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* body;
  } catch (cause) {
    throwBucketFault(cause);
  }
}
