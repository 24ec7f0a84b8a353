import { createReadStream } from "node:fs";
import { Readable } from "node:stream";
import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  ListObjectsV2Command,
  ListObjectVersionsCommand,
  PutObjectCommand,
  S3Client,
} from "@aws-sdk/client-s3";
import { getSignedUrl } from "@aws-sdk/s3-request-presigner";
import type { Config } from "../../config.js";
import type { ByteRange } from "../../runtime/byte-range.js";
import type { Clock } from "../../runtime/clock.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { attachment } from "./content-disposition.js";
import type { Digests } from "./digests.js";
import { bucketFault, isLasting, refusalStatus } from "./s3-faults.js";
import { missingFile, StorageError } from "./storage-error.js";
import { type FileStorage, type NamedFile, SIGNED_URL_SECONDS, storageKey } from "./storage.js";
import type { TempFiles } from "./temp-files.js";

type S3Settings = NonNullable<Config["s3"]> & { region: string };

const USUAL_REGION = "us-east-1";
/** Alibaba's and Tencent's services refuse a URL that has the bucket's name in its path. */
const VIRTUAL_ONLY_HOSTS = /\.(aliyuncs|myqcloud)\.com(:\d+)?$/;

/** The limit on a request that moves no file, with its retries. The register of files relies on its being under a minute. */
const shortLimit = () => ({ abortSignal: AbortSignal.timeout(20_000) });

// Slipway names the versions of Node.js that it supports, so the client's warning about its future is only noise.
// eslint-disable-next-line no-restricted-properties -- The client has no option for this.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= "true";

function createClient({ region, credentials, addressing }: S3Settings, endpoint: string | undefined): S3Client {
  return new S3Client({
    region,
    endpoint,
    credentials,
    forcePathStyle: addressing ? addressing === "path" : endpoint !== undefined && !VIRTUAL_ONLY_HOSTS.test(endpoint),
    // Many services other than Amazon's refuse the checksums that the client would add.
    requestChecksumCalculation: "WHEN_REQUIRED",
    responseChecksumValidation: "WHEN_REQUIRED",
    // A transfer may take any time, as long as it keeps moving.
    requestHandler: { connectionTimeout: 5000, socketTimeout: 30_000 },
  });
}

export class S3Storage implements FileStorage {
  private readonly client: S3Client;
  /** This one only signs URLs for customers. The host is part of what is signed. */
  private readonly publicClient: S3Client;

  private constructor(
    private readonly settings: S3Settings,
    private readonly tempFiles: TempFiles,
    private readonly clock: Clock,
  ) {
    this.client = createClient(settings, settings.endpoint);
    this.publicClient = settings.publicEndpoint ? createClient(settings, settings.publicEndpoint) : this.client;
  }

  /** Settings that the bucket refuses stop the start. An outage is only reported, because feeds don't need the bucket. */
  static async open(
    settings: NonNullable<Config["s3"]>,
    tempFiles: TempFiles,
    clock: Clock,
    warn: (text: string) => void,
  ) {
    const findProfileRegion = () => new S3Client().config.region().catch(() => USUAL_REGION);
    const region = settings.region ?? (settings.credentials ? USUAL_REGION : await findProfileRegion());
    const storage = new S3Storage({ ...settings, region }, tempFiles, clock);
    await storage.check().catch(({ message, cause }: StorageError) => {
      if (!isLasting(cause)) return warn(message);
      throw new OperatorError(`${message} (${(cause as Error).message.replace(/\s+/g, " ")})`);
    });
    return storage;
  }

  async check(): Promise<void> {
    const { bucket: Bucket, prefix: Prefix } = this.settings;
    await this.client
      .send(new ListObjectsV2Command({ Bucket, Prefix, MaxKeys: 1 }), shortLimit())
      .catch(this.throwFault);
  }

  async put(path: string, digests: Digests): Promise<void> {
    // A bucket that keeps versions would store the same bytes again.
    if (await this.holds(digests)) return;
    const { sha256, md5, size } = digests;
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
    await this.client.send(command).catch(async (error: unknown) => {
      // Some services take one write of a key each second, and the write that won had the same bytes.
      if (refusalStatus(error) !== 429 || !(await this.holds(digests))) this.throwFault(error);
    });
  }

  async sizeOf(sha256: string): Promise<number | undefined> {
    return (await this.head(sha256).catch(this.ignoreMissing))?.ContentLength;
  }

  async read(sha256: string, range?: ByteRange): Promise<Readable> {
    const command = new GetObjectCommand({
      ...this.objectOf(sha256),
      Range: range && `bytes=${range.start}-${range.end}`,
    });
    const found = await this.client.send(command).catch(this.ignoreMissing);
    if (!found) throw missingFile(sha256);
    const body = found.Body as Readable;
    return Readable.from(this.withFaults(body), { objectMode: false }).on("close", () => body.destroy());
  }

  async withLocalPath<Value>(sha256: string, use: (path: string) => Promise<Value>): Promise<Value> {
    return this.tempFiles.withFile(await this.read(sha256), use);
  }

  /** On a bucket that keeps versions, a plain DELETE would only hide the file. So each version is deleted by its id. */
  async remove(sha256: string): Promise<void> {
    const [{ Bucket, Key }, limit] = [this.objectOf(sha256), shortLimit()];
    const remove = (VersionId?: string) =>
      this.client.send(new DeleteObjectCommand({ Bucket, Key, VersionId }), limit).catch(this.ignoreMissing);
    const listing = await this.client
      .send(new ListObjectVersionsCommand({ Bucket, Prefix: Key }), limit)
      // A service without versions may not know this request, and a key for such a bucket may lack the right to it.
      .catch((error: unknown) =>
        [400, 403, 405, 501].includes(refusalStatus(error) ?? 0) ? undefined : this.throwFault(error),
      );
    const versions = [...(listing?.Versions ?? []), ...(listing?.DeleteMarkers ?? [])].filter(
      (found) => found.Key === Key,
    );
    if (versions.some(({ VersionId }) => VersionId && VersionId !== "null")) {
      for (const { VersionId } of versions) await remove(VersionId);
      if (listing?.IsTruncated)
        throw new StorageError("unavailable", `The file ${sha256} still has versions to delete.`);
      return;
    }
    const { DeleteMarker, VersionId } = (await remove()) ?? {};
    if (!DeleteMarker) return;
    if (!listing) {
      const message =
        "The storage bucket keeps versions, so its key needs s3:ListBucketVersions and s3:DeleteObjectVersion.";
      throw new StorageError("unavailable", message);
    }
    // The file was stored before versions were turned on.
    for (const id of new Set(["null", VersionId])) await remove(id);
  }

  signedUrl({ sha256, filename }: NamedFile, method: "GET" | "HEAD"): Promise<string> {
    const command = new (method === "GET" ? GetObjectCommand : HeadObjectCommand)({
      ...this.objectOf(sha256),
      ResponseContentDisposition: attachment(filename),
      ResponseCacheControl: "private, no-store",
    });
    const lifetime = { expiresIn: SIGNED_URL_SECONDS, signingDate: new Date(this.clock()) };
    return getSignedUrl(this.publicClient, command, lifetime).catch(this.throwFault);
  }

  private objectOf(sha256: string) {
    const { bucket, prefix } = this.settings;
    return { Bucket: bucket, Key: prefix + storageKey(sha256) };
  }

  private head(sha256: string) {
    return this.client.send(new HeadObjectCommand(this.objectOf(sha256)), shortLimit());
  }

  /** Whether the file is there and whole. Uploading it again must still mend a damaged one. */
  private async holds({ sha256, md5, size }: Digests): Promise<boolean> {
    // If the bucket refuses this, it will refuse the upload too, and say why.
    const found = await this.head(sha256).catch((error: unknown) =>
      refusalStatus(error) ? undefined : this.throwFault(error),
    );
    // The tag of an object that is encrypted with KMS is not its MD5.
    return found?.ContentLength === size && (found.ETag === `"${md5}"` || found.SSEKMSKeyId !== undefined);
  }

  private readonly throwFault = (cause: unknown): never => {
    throw bucketFault(cause, this.settings.region);
  };

  private readonly ignoreMissing = (error: unknown): undefined =>
    refusalStatus(error) === 404 && (error as Error).name !== "NoSuchBucket" ? undefined : this.throwFault(error);

  private async *withFaults(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    try {
      yield* body;
    } catch (cause) {
      this.throwFault(cause);
    }
  }
}
