import { randomBytes } from "node:crypto";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { rm } from "node:fs/promises";
import { get } from "node:http";
import type { Socket } from "node:net";
import { buffer } from "node:stream/consumers";
import { beforeAll, expect, it } from "vitest";
import { useServer } from "../../support/server.js";
import { copiesOnDisk, download, publishFile, sha256Of, signedUrlOf } from "../../support/stored-files.js";

const server = useServer({ SLIPWAY_MAX_IDLE_SECONDS: "1" });

// The small one is served from memory, and the large one from disk.
const sizes = { small: 1000, large: 24 * 1024 * 1024 };
const files = {} as Record<string, { bytes: Buffer; link: string }>;

beforeAll(async () => {
  for (const [name, size] of Object.entries(sizes)) {
    const bytes = randomBytes(size);
    files[name] = { bytes, ...(await publishFile(server, `${name}.zip`, bytes)) };
  }
});

it.each(Object.keys(sizes))("serves a %s file as an attachment that no cache keeps", async (name) => {
  const { bytes, link } = files[name];
  const url = await signedUrlOf(server, link);
  const expected = {
    "content-type": "application/octet-stream",
    "content-length": String(bytes.length),
    "content-disposition": `attachment; filename="${name}.zip"`,
    "x-content-type-options": "nosniff",
    "cache-control": "private, no-store",
    "accept-ranges": "bytes",
  };
  const response = await server.request(url);
  expect(Object.fromEntries(response.headers)).toMatchObject(expected);
  expect(bytes.equals(Buffer.from(await response.arrayBuffer()))).toBe(true);

  const head = await server.request(await signedUrlOf(server, link, "HEAD"), { method: "HEAD" });
  expect([head.status, Object.fromEntries(head.headers)]).toMatchObject([200, expected]);
});

it.each(Object.entries(sizes))("serves every form of range of a %s file", async (name, size) => {
  const { bytes, link } = files[name];
  const url = await signedUrlOf(server, link);
  const ranges = [
    ["0-0", 0, 0],
    ["10-19", 10, 19],
    [`${size - 5}-`, size - 5, size - 1],
    ["-7", size - 7, size - 1],
    [`${size - 3}-${size + 100}`, size - 3, size - 1],
  ] as const;
  for (const [range, start, end] of ranges) {
    const response = await server.request(url, { headers: { range: `bytes=${range}` } });
    expect([response.status, response.headers.get("content-range")]).toEqual([206, `bytes ${start}-${end}/${size}`]);
    expect(Buffer.from(await response.arrayBuffer())).toEqual(bytes.subarray(start, end + 1));
  }
  const outside = await server.request(url, { headers: { range: `bytes=${size}-` } });
  expect([outside.status, outside.headers.get("content-range")]).toEqual([416, `bytes */${size}`]);
});

it("resumes a download only if the file is still the same", async () => {
  const url = await signedUrlOf(server, files.small.link);
  const resume = async (etag: string) =>
    (await server.request(url, { headers: { range: "bytes=500-", "if-range": etag } })).status;
  expect(await resume((await server.request(url)).headers.get("etag") ?? "")).toBe(206);
  expect(await resume('"another file"')).toBe(200);
});

it("serves a file whose name needs escaping in a URL and in a header", async () => {
  const { link } = await publishFile(server, 'Größe #1; 100% "new" + more?.zip', "named");
  const response = await server.request(await signedUrlOf(server, link));
  expect(await response.text()).toBe("named");
  expect(response.headers.get("content-disposition")).toMatch(
    /^attachment; filename="Gr__e #1_ 100_ _new_ \+ more\?\.zip";/,
  );
});

it("refuses a signed URL in which anything was changed", async () => {
  const url = await signedUrlOf(server, files.small.link);
  const changed = [
    url.replace(sha256Of(files.small.bytes), sha256Of(files.large.bytes)),
    url.replace("small.zip", "small.html"),
    url.replace(/expires=\d/, "expires=9"),
    url.replace(/.$/, (last) => (last === "0" ? "1" : "0")),
    url.replace(/.$/, "é"),
    url.replace(/\?.*/, ""),
  ];
  for (const wrong of changed) {
    const response = await server.request(wrong);
    expect([response.status, await response.text()], wrong).toEqual([403, expect.stringContaining("changed")]);
  }
  expect((await server.request(url.replace(sha256Of(files.small.bytes), "..%2F..%2Flock"))).status).toBe(404);
});

it("refuses a signed URL after five minutes", async () => {
  const url = await signedUrlOf(server, files.small.link);
  server.passTime(4 * 60_000);
  expect((await server.request(url)).status).toBe(200);
  server.passTime(60_000);
  const late = await server.request(url);
  expect([late.status, await late.text()]).toEqual([403, expect.stringContaining("expired")]);
});

it("says so when storage has lost a file, and serves it again once it is uploaded again", async () => {
  const { link } = await publishFile(server, "lost.zip", "lost");
  await rm((await copiesOnDisk(server.settings, "lost"))[0]);
  await expect(download(server, link)).rejects.toThrow(/503 The file \w+ is not in storage/);
  await server.upload("lost.zip", "lost");
  expect(String(await download(server, link))).toBe("lost");
});

it("drops a client that stops reading, and serves others meanwhile", async () => {
  const url = await signedUrlOf(server, files.large.link);
  // A client that doesn't read can't see its connection end, so the server's end of it is watched.
  const sockets: Socket[] = [];
  const noteSocket = (message: unknown) => void sockets.push((message as { socket: Socket }).socket);
  subscribe("http.server.request.start", noteSocket);
  const [stalled] = await once(get(url, { agent: false }), "response");
  unsubscribe("http.server.request.start", noteSocket);

  expect((await download(server, files.large.link)).length).toBe(sizes.large);
  await expect.poll(() => sockets[0].destroyed).toBe(true);
  await expect(buffer(stalled)).rejects.toThrow("aborted");
});
