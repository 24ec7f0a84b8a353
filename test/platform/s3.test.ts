import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { runCommand } from "../support/commands.js";
import { newFolder, newInstallation } from "../support/places.js";
import { onPostgres } from "../support/requirements.js";
import { createBucket, skipS3 } from "../support/s3.js";
import { startTestServer, useServer } from "../support/server.js";
import { download, filesOnDisk, publishFile, sha256Of, signedUrlOf } from "../support/stored-files.js";
import { startProxy, type TcpProxy } from "../support/tcp-proxy.js";

const HOUR = 3_600_000;
const keyOf = (bytes: Buffer | string) => `releases/${sha256Of(bytes).slice(0, 2)}/${sha256Of(bytes)}`;

describe.skipIf(skipS3)("storage in S3", () => {
  let bucket: Awaited<ReturnType<typeof createBucket>>;
  let network: TcpProxy;
  const server = useServer(async () => {
    bucket = await createBucket();
    network = await startProxy(bucket.settings.AWS_ENDPOINT_URL, 80);
    return { ...bucket.settings, AWS_ENDPOINT_URL: network.url };
  });
  afterAll(() => network.close());

  it("keeps a file in the bucket and not on disk, and sends sites there under the file's name", async () => {
    const bytes = randomBytes(3_000_000);
    const { link } = await publishFile(server, "pkg example+1.0.0.zip", bytes);
    expect(await bucket.keys()).toEqual([keyOf(bytes)]);
    expect(await filesOnDisk(server.settings)).toEqual([]);

    const url = await signedUrlOf(server, link);
    expect(url).toContain(network.url);
    const response = await fetch(url);
    expect(response.headers.get("content-disposition")).toBe('attachment; filename="pkg example+1.0.0.zip"');
    expect(bytes.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);
    expect((await fetch(await signedUrlOf(server, link, "HEAD"), { method: "HEAD" })).status).toBe(200);
  });

  it("signs URLs that the bucket refuses once they are changed or old", async () => {
    const { link } = await publishFile(server, "signed.zip", "signed");
    expect((await fetch((await signedUrlOf(server, link)).replace("signed.zip", "other.zip"))).status).toBe(403);
    server.passTime(-6 * 60_000);
    const old = await signedUrlOf(server, link);
    server.passTime(6 * 60_000);
    expect((await fetch(old)).status).toBe(403);
  });

  it("sends a file again when the connection to the bucket drops", async () => {
    network.cutOnce("request", (sent) => sent.startsWith("PUT "));
    await server.upload("retried.zip", "retried");
    expect(network.hasCut()).toBe(true);
    expect(await bucket.keys()).toContain(keyOf("retried"));
  });

  it("refuses an upload while the bucket can't be reached, and goes on with everything else", async () => {
    const { feed } = await publishFile(server, "earlier.zip", "earlier");
    network.goDown();
    onTestFinished(network.comeBack);
    const refused = await server.request("/uploads/a.zip", { method: "PUT", headers: server.authorization, body: "a" });
    expect([refused.status, await refused.text()]).toEqual([503, expect.stringContaining("bucket can't be reached")]);
    expect(await filesOnDisk(server.settings)).toEqual([]);
    expect(await server.text(feed)).toContain("earlier.zip");
    await server.create("category", { title: "Made meanwhile" });

    network.comeBack();
    expect((await server.upload("a.zip", "a")).size).toBe(1);
  });

  // An empty embedded database takes seconds to make, and changes nothing here.
  it.runIf(onPostgres)("backs up the bucket's files, and restores them into another", async () => {
    const { link } = await publishFile(server, "moved.zip", "moved");
    const archive = join(await newFolder(), "slipway.tar");
    expect(await server.cli(["backup", archive])).toMatchObject({ code: 0 });

    const other = await createBucket();
    const settings = { ...(await newInstallation({ blank: true })), ...other.settings };
    const wrongKey = await runCommand(["restore", archive], {
      settings: { ...settings, AWS_SECRET_ACCESS_KEY: "wrong" },
    });
    expect(wrongKey).toMatchObject({ code: 1, stderr: expect.stringContaining("SignatureDoesNotMatch") });
    expect(await runCommand(["restore", archive], { settings })).toMatchObject({ code: 0, stderr: "" });
    expect(await other.keys()).toContain(keyOf("moved"));
    const restored = await startTestServer(settings);
    onTestFinished(restored.stop);
    expect(String(await download(restored, link))).toBe("moved");
  });

  it("removes from the bucket what nothing uses", async () => {
    await server.upload("untaken.zip", "untaken");
    await publishFile(server, "kept.zip", "kept");
    for (const hours of [25, 7]) {
      server.passTime(hours * HOUR);
      await server.jobRunner.runDue();
    }
    expect(await bucket.keys()).toContain(keyOf("kept"));
    expect(await bucket.keys()).not.toContain(keyOf("untaken"));
  });

  it("stores a file once on a bucket that keeps versions, and leaves no version of one that it removes", async () => {
    const versioned = await createBucket();
    const other = await startTestServer(versioned.settings);
    onTestFinished(other.stop);
    await other.upload("early.zip", "early");
    await versioned.keepVersions();
    await other.upload("a.zip", "twice");
    await other.upload("b.zip", "twice");
    expect((await versioned.versions()).sort()).toEqual([keyOf("early"), keyOf("twice")].sort());
    for (const hours of [25, 7]) {
      other.passTime(hours * HOUR);
      await other.jobRunner.runDue();
    }
    expect(await versioned.versions()).toEqual([]);
  });
});
