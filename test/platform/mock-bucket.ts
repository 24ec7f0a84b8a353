import { createHash, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";

interface Version {
  key: string;
  id: string;
  /** A delete marker has none. */
  bytes?: Buffer;
}

interface Refusal {
  status: number;
  code: string;
  headers?: Record<string, string>;
}

/** The few requests of S3 that Slipway sends, for answers that a real server can't be made to give. It keeps versions. */
export async function startMockBucket() {
  const bucket = {
    versions: [] as Version[],
    requests: [] as { line: string; authorization: string }[],
    /** Sees a line such as `PUT /bucket/key`, and may refuse that request. */
    refuse: (() => undefined) as (line: string) => Refusal | false | undefined,
  };
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    const line = `${request.method} ${request.url}`;
    const { pathname, searchParams: query } = new URL(request.url ?? "", "http://bucket");
    const key = pathname.replace(/^\/bucket\/?/, "");
    const answer = (status: number, content: string | Buffer = "", headers = {}) =>
      void response.writeHead(status, { "content-length": Buffer.byteLength(content), ...headers }).end(content);
    const refuse = ({ status, code, headers }: Refusal) =>
      answer(status, `<Error><Code>${code}</Code><Message>The mock's own words.</Message></Error>`, headers);
    bucket.requests.push({ line, authorization: request.headers.authorization ?? "" });
    const refusal = bucket.refuse(line);
    if (refusal) return refuse(refusal);

    if (body.includes("Action=AssumeRoleWithWebIdentity")) {
      const expiration = new Date(Date.now() + 3_600_000).toISOString();
      return answer(
        200,
        `<AssumeRoleWithWebIdentityResponse><AssumeRoleWithWebIdentityResult><Credentials>
        <AccessKeyId>of-the-role</AccessKeyId><SecretAccessKey>secret</SecretAccessKey><SessionToken>token</SessionToken>
        <Expiration>${expiration}</Expiration></Credentials></AssumeRoleWithWebIdentityResult></AssumeRoleWithWebIdentityResponse>`,
      );
    }
    if (query.has("list-type")) return answer(200, "<ListBucketResult></ListBucketResult>");
    if (query.has("versions")) {
      const entries = bucket.versions
        .filter((version) => version.key.startsWith(query.get("prefix") ?? ""))
        .map(({ key, id, bytes }) => {
          const tag = bytes ? "Version" : "DeleteMarker";
          return `<${tag}><Key>${key}</Key><VersionId>${id}</VersionId></${tag}>`;
        });
      return answer(200, `<ListVersionsResult>${entries.join("")}</ListVersionsResult>`);
    }
    if (request.method === "DELETE" && query.has("versionId")) {
      bucket.versions = bucket.versions.filter((found) => found.key !== key || found.id !== query.get("versionId"));
      return answer(204);
    }
    if (request.method === "PUT" || request.method === "DELETE") {
      const version = { key, id: randomUUID(), bytes: request.method === "PUT" ? body : undefined };
      bucket.versions.push(version);
      return answer(200, "", { "x-amz-version-id": version.id, "x-amz-delete-marker": String(!version.bytes) });
    }
    const bytes = bucket.versions.findLast((version) => version.key === key)?.bytes;
    if (!bytes) return refuse({ status: 404, code: "NoSuchKey" });
    answer(200, bytes, { etag: `"${createHash("md5").update(bytes).digest("hex")}"` });
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());

  const settings = {
    SLIPWAY_STORAGE: "s3://bucket/files",
    AWS_ENDPOINT_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    AWS_ACCESS_KEY_ID: "key",
    AWS_SECRET_ACCESS_KEY: "secret",
    AWS_REGION: "us-east-1",
  };
  return Object.assign(bucket, { settings });
}
