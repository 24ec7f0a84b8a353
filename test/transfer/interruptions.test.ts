import { expect, it, onTestFinished } from "vitest";
import type { Client } from "../support/client.js";
import { onPostgres } from "../support/requirements.js";
import { startServerProcess, startTestServer } from "../support/server.js";
import { importRows, stored, tryImport } from "./transfers.js";

const ROWS = 10_000;
const file = Buffer.from(
  ["category,version", ...Array.from({ length: ROWS }, (_, index) => `Example,1.${index}`)].join("\n"),
);

async function runOf(client: Client, id: string) {
  const query = "query ($id: ID!) { importRun(id: $id) { status percentDone failureReason counts { added } } }";
  return (await client.query(query, { id })).importRun;
}

/** Starts an import, and waits until its merge has written rows. */
async function startMerging(client: Client, more = { background: true }) {
  const newestRun = async () =>
    (await client.query("{ importRuns(first: 1) { nodes { id } } }")).importRuns.nodes[0]?.id;
  const earlier = await newestRun();
  // A caller who waits loses the connection when the server is killed.
  tryImport(client, "RELEASES", file, { createMissing: true }, more).catch(() => undefined);
  await expect.poll(newestRun, { interval: 20 }).not.toBe(earlier);
  const id = await newestRun();
  await expect
    .poll(async () => (await runOf(client, id)).counts.added, { timeout: 60_000, interval: 20 })
    .toBeGreaterThan(0);
  return id;
}

it(
  "keeps feeds, downloads and progress answering during a merge, and leaves nothing of it after kill -9",
  { timeout: 120_000 },
  async () => {
    const first = await startServerProcess();
    onTestFinished(async () => void (await first.stop("SIGKILL")));
    const [create, key] = [{ createMissing: true }, "a-key-of-an-older-shop"];
    await importRows(first, "RELEASES", "category,version,status,access_level\nOlder,0.1,published,registered", create);
    await importRows(first, "ITEMS", "category,version,url\nOlder,0.1,https://example.com/a.zip");
    await importRows(first, "DOWNLOAD_IDS", `customer,key\nbuyer@example.com,${key}`, create);
    const download = async () => (await first.request(`/download/older/0.1/a.zip?dlid=${key}`)).status;
    const id = await startMerging(first, { background: false });
    // Nothing of this has been asked before, so none of it is in a cache.
    expect(await first.text("/updates.xml")).toContain("<extensionset");
    expect(await download()).toBe(302);
    const search = "query ($search: String) { categories(filter: { search: $search }) { nodes { alias } } }";
    expect((await first.query(search, { search: "e" })).categories.nodes).toEqual([{ alias: "older" }]);
    expect((await first.query(search, { search: "\\') or true -- $1" })).categories.nodes).toEqual([]);
    const { status, percentDone } = await runOf(first, id);
    expect([status, percentDone > 0 && percentDone < 100]).toEqual(["RUNNING", true]);
    await first.stop("SIGKILL");

    const next = await startTestServer(first.settings);
    onTestFinished(next.stop);
    // Among several nodes, only missed heartbeats tell that one is dead.
    if (onPostgres) next.passTime(21_000);
    expect(await runOf(next, id)).toMatchObject({
      status: "FAILED",
      failureReason: expect.stringContaining("Run it again"),
      counts: { added: 0 },
    });
    expect(await stored(next, "CATEGORIES", "alias")).toEqual([["older"]]);
    expect(await stored(next, "RELEASES", "version")).toEqual([["0.1"]]);
    await importRows(next, "RELEASES", "category,version\nExample,1.0", { createMissing: true });
  },
);

const releaseCount = async (client: Client) => (await client.query("{ releases { totalCount } }")).releases.totalCount;

async function expectImportedOnce(client: Client, id: string) {
  await expect
    .poll(() => runOf(client, id), { timeout: 100_000 })
    .toMatchObject({ status: "SUCCEEDED", counts: { added: ROWS } });
  expect(await releaseCount(client)).toBe(ROWS);
}

it("finishes a background import once the server is back after kill -9", { timeout: 120_000 }, async () => {
  const first = await startServerProcess();
  onTestFinished(async () => void (await first.stop("SIGKILL")));
  const id = await startMerging(first);
  await first.stop("SIGKILL");
  const next = await startTestServer(first.settings);
  onTestFinished(next.stop);
  await expectImportedOnce(next, id);
});

it.skipIf(!onPostgres)(
  "hands a background import to another node when its own shuts down",
  { timeout: 120_000 },
  async () => {
    const first = await startTestServer();
    onTestFinished(first.stop);
    const id = await startMerging(first);
    const other = await startTestServer(first.settings);
    onTestFinished(other.stop);
    expect((await runOf(other, id)).status).toBe("RUNNING");
    await first.stop();
    expect(await releaseCount(other)).toBe(0);
    await expectImportedOnce(other, id);
  },
);
