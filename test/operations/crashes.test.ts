import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { afterAll, beforeEach, expect, it, onTestFinished } from "vitest";
import { runCommand } from "../support/commands.js";
import { findProgram, onPostgres, skipWithout } from "../support/requirements.js";
import { startServerProcess } from "../support/server.js";
import { beginUpload, download, filesOnDisk, publishFile, sha256Of } from "../support/stored-files.js";
import { recordedDownloads, sellFile } from "./buyers.js";
import { metricsOf, statusOf } from "./probes.js";

const MIB = 1024 * 1024;
let server: Awaited<ReturnType<typeof startServerProcess>>;

const restart = async () => (server = await startServerProcess(server.settings));

// The tests share a process for as long as it lives.
beforeEach(async () => {
  server ??= await startServerProcess({ SLIPWAY_LOG_LEVEL: "debug", SLIPWAY_MAX_UPLOAD_BYTES: "1000000GiB" });
  if (server.child.killed) await restart();
});
afterAll(() => server?.stop());

const skipPrlimit = skipWithout(findProgram("prlimit"));
/** Makes the kernel refuse the server's writes past this point of a file, as it does when the disk is full. */
const limitFileSize = (bytes: number | "unlimited") =>
  execFileSync("prlimit", [`--pid=${server.child.pid}`, `--fsize=${bytes}:`]);
const unfinished = () => filesOnDisk(server.settings, "incoming");

it("keeps every acknowledged write and upload through kill -9, and no half of another", async () => {
  const { releaseId, link } = await publishFile(server, "first.zip", "first");
  const emails: string[] = [];
  const uploads: { id: string; content: string }[] = [];
  async function untilKilled(step: (name: string) => Promise<unknown>) {
    for (;;) await step(randomBytes(6).toString("hex"));
  }
  const createCustomer = async (name: string) =>
    emails.push((await server.create("customer", { email: `${name}@example.com` }, "email")).email);
  const upload = async (content: string) =>
    uploads.push({ content, id: (await server.upload(`${content}.zip`, content)).id });
  const work = Promise.allSettled([createCustomer, createCustomer, createCustomer, upload].map(untilKilled));
  const halfSent = beginUpload(server, "half.zip", { "content-length": 2 * MIB });
  halfSent.body.write(randomBytes(MIB));
  await expect.poll(() => Math.min(emails.length / 3, uploads.length)).toBeGreaterThan(5);

  await server.stop("SIGKILL");
  await work;
  expect(await halfSent.answer).toBeNull();
  expect(await unfinished()).not.toEqual([]);
  await restart();

  const { customers, auditEntries } = await server.query(`{
    customers(first: 500) { nodes { email primaryDownloadId { key } } }
    auditEntries(filter: { action: "customer.create" }) { totalCount } }`);
  expect(customers.nodes.map(({ email }: { email: string }) => email)).toEqual(expect.arrayContaining(emails));
  for (const customer of customers.nodes) expect(customer.primaryDownloadId.key).toHaveLength(32);
  expect(auditEntries.totalCount).toBe(customers.nodes.length);
  for (const { id, content } of uploads.slice(-3)) {
    await server.create("item", { releaseId, uploadId: id });
    expect(String(await download(server, link.replace("first", content)))).toBe(content);
  }
  // On a PostgreSQL server it may be another node's, and so is left for an hour.
  if (!onPostgres) await expect.poll(unfinished).toEqual([]);
});

it("finishes requests on SIGTERM, and loses no row of the download log", async () => {
  const { link, itemId } = await publishFile(server, "last.zip", "last");
  const before = (await unfinished()).length;
  const { body, answer } = beginUpload(server, "late.zip", { "content-length": 4 });
  body.write("la");
  await expect.poll(unfinished).toHaveLength(before + 1);
  let allowed = 0;
  async function downloadUntilRefused() {
    while ((await statusOf(server, link).catch(() => 0)) === 302) allowed++;
  }
  const traffic = Promise.all([downloadUntilRefused(), downloadUntilRefused()]);
  await expect.poll(() => allowed).toBeGreaterThan(20);

  const ended = server.stop("SIGTERM");
  await traffic;
  body.end("te");
  expect(await answer).toEqual({ status: 201, text: expect.stringContaining(sha256Of("late")) });
  expect((await ended).code).toBe(0);
  await restart();
  expect(await recordedDownloads(server, itemId)).toEqual({ counted: allowed, logged: allowed });
});

it.skipIf(onPostgres)("refuses a second process on the embedded database's folder", async () => {
  const second = await runCommand(["serve"], { settings: server.settings });
  expect(second).toMatchObject({ code: 1, stderr: expect.stringMatching(/^The data folder .* already in use.*\n$/) });
  await server.create("category", { title: "Still working" });
});

it("holds little of a large upload in memory", async () => {
  const resident = async () => (await metricsOf(server)).process_resident_memory_bytes;
  const [before, unfinishedBefore] = [await resident(), await unfinished()];
  const { body, answer } = beginUpload(server, "large.zip");
  const chunk = Buffer.alloc(4 * MIB);
  for (let sent = 0; sent < 192 * MIB; sent += chunk.length) if (!body.write(chunk)) await once(body, "drain");
  expect((await resident()) - before).toBeLessThan(128 * MIB);
  body.destroy();
  await answer;
  await expect.poll(unfinished).toEqual(unfinishedBefore);
});

it("refuses an upload that the disk has no room for, before the first byte", async () => {
  const { answer } = beginUpload(server, "huge.zip", { "content-length": 2 ** 49 });
  expect(await answer).toEqual({ status: 507, text: expect.stringContaining("disk is full") });
});

it.skipIf(skipPrlimit)("refuses an upload that fills the disk, and harms nothing else", async () => {
  const earlier = await publishFile(server, "earlier.zip", "earlier");
  const before = await unfinished();
  limitFileSize(17 * MIB);
  onTestFinished(() => void limitFileSize("unlimited"));
  const { body, answer } = beginUpload(server, "filling.zip");
  body.write(Buffer.alloc(18 * MIB));
  expect(await answer).toEqual({ status: 507, text: expect.stringContaining("disk is full") });
  expect(before).toEqual(expect.arrayContaining(await unfinished()));
  expect(String(await download(server, earlier.link))).toBe("earlier");
  await publishFile(server, "small.zip", "small");
});

it.skipIf(onPostgres || skipPrlimit)(
  "serves warm feeds while the embedded database can't write, and recovers",
  async () => {
    const sold = await sellFile(server);
    const feed = await server.text(sold.feed);
    const createCategory = () =>
      server.graphql(`mutation { categoryCreate(input: { title: "Late" }) { category { id } } }`);
    // Reads wait for the one connection as the engine stops, and make the pool ask for a new one at that very moment.
    let isWriting = true;
    async function readMeanwhile() {
      while (isWriting) await server.graphql("{ categories { totalCount } }");
    }
    const reads = Promise.all([readMeanwhile(), readMeanwhile(), readMeanwhile()]);
    limitFileSize(1000);
    expect((await createCategory()).errors).toMatchObject([{ extensions: { code: "UNAVAILABLE" } }]);
    isWriting = false;
    await reads;
    expect(await server.text(sold.feed)).toBe(feed);
    expect([await statusOf(server, "/readyz"), await statusOf(server, sold.keyedLink)]).toEqual([503, 503]);
    await expect.poll(() => server.output.stderr).toContain("could not write to log file");

    limitFileSize("unlimited");
    await expect.poll(() => statusOf(server, sold.keyedLink)).toBe(302);
    expect((await createCategory()).data.categoryCreate.category).not.toBeNull();
  },
);

it("logs JSON lines that hold no key and no token", async () => {
  const sold = await sellFile(server);
  await download(server, sold.keyedLink);
  await statusOf(server, `/nothing?dlid=${sold.key}`, { headers: { "x-forwarded-for": "192.0.2.1" } });
  await beginUpload(server, `a.zip?dlid=${sold.key}`, { "content-length": 2 ** 49 }).answer;
  const { stderr } = await server.stop();
  const lines = stderr
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(
    expect.objectContaining({ level: 50, msg: "Storage failed.", time: expect.any(String) }),
  );
  for (const secret of [sold.key, server.token]) expect(stderr).not.toContain(secret);
});
