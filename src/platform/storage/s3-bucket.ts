import { createReadStream } from "node:fs";
import { request as httpRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest } from "node:https";
import { pipeline } from "node:stream";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { AwsV4Signer } from "aws4fetch";
import type { Config } from "../../config.js";
import { errorCodeOf, StorageError } from "./storage-error.js";

export type S3Settings = NonNullable<Config["s3"]>;

interface S3Request {
  method: "GET" | "HEAD" | "PUT" | "DELETE";
  key: string;
  headers?: Record<string, string>;
  bodyPath?: string;
}

const IDLE_MS = 15_000;
const RETRY_DELAYS_MS = [100, 400];

/** Signed requests to one bucket. They go through `node:http`, because `fetch` keeps a sent body in memory. */
export class S3Bucket {
  private readonly base: string;
  private readonly signingKeys = new Map<string, ArrayBuffer>();

  constructor(private readonly settings: S3Settings) {
    const { endpoint, bucket, region, prefix } = settings;
    const aws = `s3.${region}.amazonaws.com`;
    // Amazon's certificate doesn't cover a host name made from a bucket with a dot.
    const root =
      endpoint || bucket.includes(".") ? `${endpoint ?? `https://${aws}`}/${bucket}` : `https://${bucket}.${aws}`;
    this.base = [root, ...prefix.split("/").filter(Boolean).map(encodeURIComponent)].join("/");
  }

  /** Resolves to a successful answer, whose body the caller must read, or to null when there is no such object. */
  async send(request: S3Request): Promise<IncomingMessage | null> {
    const response = await this.sendWithRetries(request);
    const status = response.statusCode ?? 0;
    if (status < 300) return response;
    const code = /<Code>(\w{1,64})<\/Code>/.exec(await text(response).catch(() => ""))?.[1];
    if (status === 404 && request.method !== "PUT" && code !== "NoSuchBucket") return null;
    throw new StorageError(
      "unavailable",
      `The storage bucket answered ${code ?? status}. Check SLIPWAY_STORAGE and the AWS_* settings, then try again.`,
    );
  }

  async presign(method: string, key: string, query: Record<string, string>, time: number): Promise<string> {
    const { url } = await this.sign({
      method,
      url: `${this.base}/${key}?${new URLSearchParams(query).toString()}`,
      signQuery: true,
      datetime: new Date(time).toISOString().replace(/[:-]|\.\d{3}/g, ""),
    });
    // Not every S3 server reads "+" as a space.
    return url.origin + url.pathname + url.search.replaceAll("+", "%20");
  }

  private async sendWithRetries(request: S3Request): Promise<IncomingMessage> {
    for (let attempt = 0; ; attempt++) {
      const delay = RETRY_DELAYS_MS[attempt];
      try {
        const response = await this.sendOnce(request);
        if ((response.statusCode ?? 0) < 500 || delay === undefined) return response;
        response.destroy();
      } catch (cause) {
        if (delay === undefined || errorCodeOf(cause) === "ETIMEDOUT") throw unreachable(cause);
      }
      await sleep(delay);
    }
  }

  private async sendOnce({ method, key, headers, bodyPath }: S3Request): Promise<IncomingMessage> {
    const signed = await this.sign({ method, url: `${this.base}/${key}`, headers });
    const send = signed.url.protocol === "https:" ? httpsRequest : httpRequest;
    return new Promise((resolve, reject) => {
      const request = send(
        signed.url,
        { method, headers: Object.fromEntries(signed.headers), timeout: IDLE_MS },
        resolve,
      );
      request.on("error", reject);
      request.on("timeout", () => request.destroy(Object.assign(new Error("No answer"), { code: "ETIMEDOUT" })));
      if (bodyPath) pipeline(createReadStream(bodyPath), request, (error) => error && reject(error));
      else request.end();
    });
  }

  private sign(request: Omit<ConstructorParameters<typeof AwsV4Signer>[0], "accessKeyId" | "secretAccessKey">) {
    const { accessKeyId, secretAccessKey, sessionToken, region } = this.settings;
    const credentials = { accessKeyId, secretAccessKey, sessionToken, region, service: "s3", cache: this.signingKeys };
    return new AwsV4Signer({ ...request, ...credentials }).sign();
  }
}

export function unreachable(cause: unknown): StorageError {
  const reason = errorCodeOf(cause) ?? "no answer";
  return new StorageError(
    "unavailable",
    `The storage bucket can't be reached (${reason}). Check SLIPWAY_STORAGE and AWS_ENDPOINT_URL, then try again.`,
    { cause },
  );
}
