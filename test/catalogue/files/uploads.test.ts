import { createHash, randomBytes } from "node:crypto";
import { readFile, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { uploadFile } from "../../../src/cli/client/upload.js";
import { clientWithRoles } from "../../support/client.js";
import { newFolder } from "../../support/places.js";
import { ADMIN_TOKEN, useServer } from "../../support/server.js";
import {
  beginRequest,
  beginUpload,
  copiesOnDisk,
  download,
  filesOnDisk,
  publishFile,
  sha256Of,
} from "../../support/stored-files.js";
import { startProxy } from "../../support/tcp-proxy.js";

const MIB = 1024 * 1024;
const HOUR = 3_600_000;
const server = useServer({ SLIPWAY_MAX_UPLOAD_BYTES: "2MiB", SLIPWAY_MAX_IDLE_SECONDS: "2" });
const unfinished = () => filesOnDisk(server.settings, "incoming");
const copiesOf = (bytes: Buffer | string) => copiesOnDisk(server.settings, bytes);
const put = (name: string, headers = server.authorization, body = "bytes") =>
  server.request(`/uploads/${name}`, { method: "PUT", headers, body });

describe("PUT /uploads", () => {
  it("stores the same bytes once, under their checksum, and gives each upload an id of its own", async () => {
    const bytes = randomBytes(300_000);
    const [first, second] = await Promise.all([server.upload("a.zip", bytes), server.upload("b.zip", bytes)]);
    expect(first).toEqual({ id: expect.stringMatching(/^[0-9a-f]{32}$/), size: 300_000, sha256: sha256Of(bytes) });
    expect(second.id).not.toBe(first.id);
    const copies = await copiesOf(bytes);
    expect(copies).toHaveLength(1);
    expect((await readFile(copies[0])).equals(bytes)).toBe(true);
  });

  it("gives an item the size and all five checksums", async () => {
    const bytes = randomBytes(200_000);
    const { itemId } = await publishFile(server, "manual.pdf", bytes);
    const algorithms = ["md5", "sha1", "sha256", "sha384", "sha512"];
    const { item } = await server.query(`{ item(id: "${itemId}") { size ${algorithms} } }`);
    const digests = algorithms.map((name) => [name, createHash(name).update(bytes).digest("hex")]);
    expect(item).toEqual({ size: 200_000, ...Object.fromEntries(digests) });
  });

  it.each(["application/json", "text/plain", "application/x-www-form-urlencoded", "zip", ""])(
    "takes a body of the type '%s' as it is",
    async (type) => {
      const response = await put("a.zip", { ...server.authorization, "content-type": type }, "{not=json");
      expect([response.status, await response.text()]).toEqual([201, expect.stringContaining(sha256Of("{not=json"))]);
    },
  );

  it("refuses a form, whose bytes are not the file's", async () => {
    const response = await put("a.zip", { ...server.authorization, "content-type": "multipart/form-data; boundary=x" });
    expect([response.status, await response.text()]).toEqual([415, expect.stringContaining("--upload-file")]);
  });

  it("needs a token that may write", async () => {
    expect((await put("a.zip", {})).status).toBe(401);
    expect((await put("a.zip", (await clientWithRoles(server, ["READ"])).authorization)).status).toBe(403);
  });

  it("lets only the token that made an upload use it", async () => {
    const { releaseId } = await publishFile(server, "first.txt", "first");
    const publisher = await clientWithRoles(server, ["PUBLISH"]);
    const input = { releaseId, uploadId: (await publisher.upload("second.txt", "second")).id };
    expect((await server.mutate("itemCreate", { input })).userErrors).toMatchObject([{ code: "NOT_FOUND" }]);
    expect((await publisher.mutate("itemCreate", { input })).userErrors).toEqual([]);
  });

  it.each(["../outside.zip", "..\\outside.zip", "a\0.zip", "a\r\nb.zip", "...", "x".repeat(256)])(
    "refuses the name %j",
    async (name) => {
      const response = await put(encodeURIComponent(name), server.authorization, "misnamed");
      expect([response.status, await response.text()]).toEqual([400, expect.stringContaining("filename")]);
      expect(await copiesOf("misnamed")).toEqual([]);
    },
  );

  it("takes a file of exactly the limit", async () => {
    expect((await server.upload("a.zip", Buffer.alloc(2 * MIB))).size).toBe(2 * MIB);
  });

  it("refuses a declared size past the limit before the first byte", async () => {
    const { answer } = beginUpload(server, "a.zip", { "content-length": 2 * MIB + 1 });
    expect(await answer).toEqual({ status: 413, text: expect.stringContaining("SLIPWAY_MAX_UPLOAD_BYTES") });
  });

  it("keeps nothing of a body that grows past the limit", async () => {
    const before = await filesOnDisk(server.settings);
    const { body, answer } = beginUpload(server, "a.zip");
    body.write(randomBytes(2 * MIB + 1));
    expect(await answer).toMatchObject({ status: 413 });
    expect(await filesOnDisk(server.settings)).toEqual(before);
  });

  it("writes to disk while the body arrives, and keeps nothing when it is cut off", async () => {
    const before = await filesOnDisk(server.settings);
    const { body } = beginUpload(server, "a.zip", { "content-length": 2 * MIB });
    body.write(randomBytes(MIB));
    await expect.poll(async () => (await stat((await unfinished())[0])).size).toBe(MIB);
    body.destroy();
    await expect.poll(() => filesOnDisk(server.settings)).toEqual(before);
  });

  it("gives up on clients that stop sending, here and at other routes, and waits for one that is only slow", async () => {
    const stalled = beginUpload(server, "a.zip", { "content-length": 100 });
    const stalledQuery = beginRequest(server, "POST", "/graphql", { "content-type": "application/json" });
    const slow = beginUpload(server, "b.zip");
    for (const { body } of [stalled, stalledQuery]) body.write("{");
    const trickle = setInterval(() => slow.body.write("."), 100);
    onTestFinished(() => clearInterval(trickle));
    await server.upload("c.zip", "from another client");

    const refusal = { status: 408, text: expect.stringContaining("SLIPWAY_MAX_IDLE_SECONDS") };
    expect([await stalled.answer, await stalledQuery.answer]).toEqual([refusal, refusal]);
    clearInterval(trickle);
    slow.body.end();
    expect(await slow.answer).toMatchObject({ status: 201 });
    expect(await unfinished()).toEqual([]);
  });
});

describe("the command line's upload", () => {
  async function localFile(bytes: Buffer) {
    const path = join(await newFolder(), "pkg example.zip");
    await writeFile(path, bytes);
    return path;
  }

  function captureMessages({ isTTY = false } = {}) {
    const written: string[] = [];
    const wasTTY = process.stderr.isTTY;
    const spy = vi.spyOn(process.stderr, "write").mockImplementation((text) => written.push(String(text)) > 0);
    process.stderr.isTTY = isTTY;
    onTestFinished(() => {
      spy.mockRestore();
      process.stderr.isTTY = wasTTY;
    });
    return written;
  }

  it.each(["request", "answer"] as const)("sends the file again when the %s is cut off", async (side) => {
    const proxy = await startProxy(server.url);
    onTestFinished(proxy.close);
    const messages = captureMessages();
    const bytes = randomBytes(MIB);
    proxy.cutOnce(side, () => true);
    const uploaded = await uploadFile({ url: proxy.url, token: ADMIN_TOKEN }, await localFile(bytes));
    expect(uploaded.sha256).toBe(sha256Of(bytes));
    expect(messages).toEqual([expect.stringContaining("Sending pkg example.zip again")]);
  });

  it("shows progress on a terminal", async () => {
    const messages = captureMessages({ isTTY: true });
    await uploadFile({ url: server.url, token: ADMIN_TOKEN }, await localFile(randomBytes(MIB)));
    expect(messages[0]).toMatch(/\d+% of 1\.0 MiB: uploading pkg example\.zip/);
  });

  it("passes on a refusal at once, even one that comes before the body is sent", async () => {
    const messages = captureMessages();
    const path = await localFile(Buffer.alloc(20 * MIB));
    await expect(uploadFile({ url: server.url, token: ADMIN_TOKEN }, path)).rejects.toThrow(/SLIPWAY_MAX_UPLOAD_BYTES/);
    await expect(uploadFile({ url: server.url, token: "wrong" }, path)).rejects.toThrow(/token is unknown/);
    await expect(uploadFile({ url: server.url, token: "wrong" }, `${path}.gone`)).rejects.toThrow(/doesn't exist/);
    expect(messages).toEqual([]);
  });
});

describe("clearing away", () => {
  async function sweepAfter(hours: number) {
    server.passTime(hours * HOUR);
    expect(await server.jobRunner.runDue()).toContain("unused-files");
  }

  it("removes an upload that no item took, and a file whose last item is gone", async () => {
    const untaken = await server.upload("untaken.zip", "untaken");
    const deleted = await publishFile(server, "deleted.zip", "deleted");
    const sharing = await publishFile(server, "one.zip", "shared");
    const kept = await publishFile(server, "other.zip", "shared");
    await server.act("itemDelete", { id: deleted.itemId, confirm: true });
    await server.act("itemDelete", { id: sharing.itemId, confirm: true });

    await sweepAfter(25);
    const input = { releaseId: kept.releaseId, uploadId: untaken.id };
    expect((await server.mutate("itemCreate", { input })).userErrors).toMatchObject([{ code: "NOT_FOUND" }]);
    expect(await copiesOf("deleted"), "a download under way may still need it").toHaveLength(1);

    await sweepAfter(7);
    expect([await copiesOf("untaken"), await copiesOf("deleted")]).toEqual([[], []]);
    expect(String(await download(server, kept.link))).toBe("shared");
  });

  it("keeps a file that is uploaded again while it waits for removal", async () => {
    await server.upload("first.zip", "returning");
    await sweepAfter(25);
    const { link } = await publishFile(server, "again.zip", "returning");
    await sweepAfter(7);
    expect(String(await download(server, link))).toBe("returning");
  });
});
