// Every test here gives credentials and an endpoint on loopback, so Amazon's client asks no other address.
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { Readable } from "node:stream";
import { describe, expect, it, onTestFinished } from "vitest";
import { readConfig } from "../../src/config.js";
import { digestsOf } from "../../src/platform/storage/digests.js";
import { openStorage } from "../../src/platform/storage/open-storage.js";
import { OperatorError } from "../../src/runtime/operator-error.js";
import { newFolder, type Settings } from "../support/places.js";
import { startServerProcess, startTestServer } from "../support/server.js";
import { sha256Of } from "../support/stored-files.js";
import { startMockBucket } from "./mock-bucket.js";

async function open(settings: Settings) {
  const warnings: string[] = [];
  const config = readConfig({}, { ...settings, SLIPWAY_DATA_DIR: await newFolder() });
  const { storage, tempFiles } = await openStorage(
    config,
    Date.now,
    () => "",
    (text) => warnings.push(text),
  );
  const put = (text: string) =>
    tempFiles.withFile([text], async (path) => storage.put(path, await digestsOf(Readable.from([Buffer.from(text)]))));
  const signedUrl = () => storage.signedUrl({ sha256: sha256Of("a"), filename: "a.zip" }, "GET");
  return { storage, warnings, put, signedUrl };
}

describe("the start", () => {
  it.each([
    [
      { status: 301, code: "PermanentRedirect", headers: { "x-amz-bucket-region": "eu-west-2" } },
      "Set AWS_REGION=eu-west-2.",
    ],
    [{ status: 403, code: "InvalidAccessKeyId" }, "AWS_ACCESS_KEY_ID"],
    [{ status: 403, code: "SignatureDoesNotMatch" }, "secret is wrong"],
    [{ status: 404, code: "NoSuchBucket" }, "Create the bucket"],
    [{ status: 403, code: "PathStyleDomainForbidden" }, "SLIPWAY_S3_ADDRESSING=virtual"],
  ])("stops when the bucket answers %o", async (refusal, cure) => {
    const bucket = await startMockBucket();
    bucket.refuse = () => refusal;
    const error = await open(bucket.settings).catch((error) => error);
    expect(error).toBeInstanceOf(OperatorError);
    expect(error.message).toContain(cure);
    expect(error.message).toContain("The mock's own words.");
  });

  it("goes on with a warning while the bucket is down", async () => {
    const bucket = await startMockBucket();
    bucket.refuse = () => ({ status: 503, code: "ServiceUnavailable" });
    expect((await open(bucket.settings)).warnings).toEqual([expect.stringContaining("ServiceUnavailable")]);
  });

  it("refuses settings that can't work", () => {
    const read = (settings: Settings) => () => readConfig({}, { SLIPWAY_STORAGE: "s3://bucket/files", ...settings });
    expect(read({ AWS_ACCESS_KEY_ID: "alone" })).toThrow("must be set together");
    expect(read({ SLIPWAY_MAX_UPLOAD_BYTES: "20GiB" })).toThrow("5GiB or less");
    expect(read({ AWS_ENDPOINT_URL: "https://s3.example.com/bucket/" })).toThrow("s3://bucket/bucket/files/");
  });
});

it("tells the operator when the bucket stops accepting the key", async () => {
  const bucket = await startMockBucket();
  const server = await startTestServer(bucket.settings);
  onTestFinished(server.stop);
  bucket.refuse = () => ({ status: 403, code: "InvalidAccessKeyId" });
  server.passTime(5 * 60_000);
  await server.jobRunner.runDue();
  expect(server.logLines.join("")).toContain("InvalidAccessKeyId");
});

it.each([
  { status: 429, code: "TooManyRequests" },
  { status: 400, code: "RequestTimeout" },
  { status: 500, code: "InternalError" },
])("sends the whole file again after $code", async (refusal) => {
  const bucket = await startMockBucket();
  const { put } = await open(bucket.settings);
  let refused = 0;
  bucket.refuse = (line) => line.startsWith("PUT") && refused++ === 0 && refusal;
  await put("the file");
  expect([refused, bucket.versions.map(({ bytes }) => String(bytes))]).toEqual([2, ["the file"]]);
});

describe("on a bucket that keeps versions", () => {
  it("stores equal bytes once, and again only to mend a damaged copy", async () => {
    const bucket = await startMockBucket();
    const { put } = await open(bucket.settings);
    await put("the file");
    await put("the file");
    expect(bucket.versions).toHaveLength(1);
    bucket.versions[0].bytes = Buffer.from("the fail");
    await put("the file");
    expect(String(bucket.versions.at(-1)?.bytes)).toBe("the file");
  });

  it("removes every version and marker of a file, and nothing else", async () => {
    const bucket = await startMockBucket();
    const { put, storage } = await open(bucket.settings);
    await put("customers");
    const [{ key, bytes }] = bucket.versions;
    bucket.versions.push({ key, id: "marker" }, { key, id: "null", bytes }, { key: `${key}.other`, id: "1", bytes });
    await storage.remove(sha256Of("customers"));
    expect(bucket.versions.map((version) => version.key)).toEqual([`${key}.other`]);
  });

  it("removes a file that was stored before versions were turned on", async () => {
    const bucket = await startMockBucket();
    const { put, storage } = await open(bucket.settings);
    await put("early");
    bucket.versions[0].id = "null";
    await storage.remove(sha256Of("early"));
    expect(bucket.versions).toEqual([]);
  });

  it("names the missing right, and doesn't call a hidden file removed", async () => {
    const bucket = await startMockBucket();
    const { put, storage } = await open(bucket.settings);
    await put("customers");
    bucket.refuse = (line) => line.includes("versions") && { status: 403, code: "AccessDenied" };
    await expect(storage.remove(sha256Of("customers"))).rejects.toThrow("s3:ListBucketVersions");
  });
});

describe("endpoints", () => {
  it("prefers AWS_ENDPOINT_URL_S3", async () => {
    const [general, forS3] = [await startMockBucket(), await startMockBucket()];
    await (await open({ ...general.settings, AWS_ENDPOINT_URL_S3: forS3.settings.AWS_ENDPOINT_URL })).put("a");
    expect([general.requests.length, forS3.versions.length]).toEqual([0, 1]);
  });

  // Signing a URL sends no request, so these hosts are never called.
  it.each([
    ["https://files.example.com", undefined, "https://files.example.com/bucket/files/"],
    ["https://files.example.com", "virtual", "https://bucket.files.example.com/files/"],
    ["https://oss-cn-hangzhou.aliyuncs.com", undefined, "https://bucket.oss-cn-hangzhou.aliyuncs.com/files/"],
  ])("sends customers to %s, with the addressing %s", async (endpoint, addressing, start) => {
    const bucket = await startMockBucket();
    const settings = { SLIPWAY_S3_PUBLIC_ENDPOINT: endpoint, SLIPWAY_S3_ADDRESSING: addressing };
    const { put, signedUrl } = await open({ ...bucket.settings, ...settings });
    await put("a");
    expect(bucket.versions).toHaveLength(1);
    expect((await signedUrl()).slice(0, start.length)).toBe(start);
  });

  it("warns when a public server sends customers to a private address", async () => {
    const settings = { ...(await startMockBucket()).settings, SLIPWAY_PUBLIC_URL: "https://updates.example.com" };
    expect((await open(settings)).warnings).toEqual([expect.stringContaining("SLIPWAY_S3_PUBLIC_ENDPOINT")]);
    expect((await open({ ...settings, SLIPWAY_S3_PUBLIC_ENDPOINT: "https://files.example.com" })).warnings).toEqual([]);
  });
});

it.each(["profile", "role"])("takes its key from a %s", async (source) => {
  const bucket = await startMockBucket();
  const home = await newFolder();
  const file = join(home, source);
  await writeFile(
    file,
    source === "role"
      ? "a-web-identity"
      : "[default]\naws_access_key_id=of-the-profile\naws_secret_access_key=secret\n",
  );
  const asRole = { AWS_WEB_IDENTITY_TOKEN_FILE: file, AWS_ROLE_ARN: "arn:aws:iam::123456789012:role/slipway" };
  // Amazon's client reads these from the process's own environment.
  const server = await startServerProcess({
    ...bucket.settings,
    ...(source === "role" ? asRole : { AWS_SHARED_CREDENTIALS_FILE: file }),
    AWS_ENDPOINT_URL_STS: bucket.settings.AWS_ENDPOINT_URL,
    AWS_ACCESS_KEY_ID: undefined,
    AWS_SECRET_ACCESS_KEY: undefined,
    AWS_EC2_METADATA_DISABLED: "true",
    HOME: home,
  });
  onTestFinished(async () => void (await server.stop()));
  await server.upload("a.zip", "a");
  expect(bucket.requests.at(-1)?.authorization).toContain(`Credential=of-the-${source}/`);
  expect(server.output.stderr).not.toContain("Warning");
});
