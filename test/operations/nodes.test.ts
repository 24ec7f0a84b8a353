import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { newInstallation, type Settings } from "../support/places.js";
import { onServer } from "../support/postgres-server.js";
import { onPostgres } from "../support/requirements.js";
import { startServerProcess, startTestServer } from "../support/server.js";
import { download, publishFile, signedUrlOf } from "../support/stored-files.js";
import { startProxy, type TcpProxy } from "../support/tcp-proxy.js";
import { recordedDownloads, sellFile } from "./buyers.js";
import { statusOf } from "./probes.js";

type Node = Awaited<ReturnType<typeof startServerProcess>>;

describe.runIf(onPostgres)("two server processes on one PostgreSQL", () => {
  let shared: Settings;
  let network: TcpProxy;
  let first: Node;
  let second: Node;

  beforeAll(async () => {
    shared = await newInstallation({ blank: true });
    network = await startProxy(shared.DATABASE_URL ?? "");
    // The write lock holds both at the door of the migration, so that they truly race for it.
    await onServer(async (sql) => {
      await sql`select pg_advisory_lock(hashtext('public'), 0)`;
      const starting = Promise.all([
        startServerProcess(shared),
        startServerProcess({ ...shared, DATABASE_URL: network.url }),
      ]);
      const waiting = () =>
        sql`select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'`;
      await vi.waitUntil(async () => (await waiting()).length === 2, 90_000);
      await sql`select pg_advisory_unlock_all()`;
      [first, second] = await starting;
    }, shared.DATABASE_URL);
  });

  afterAll(async () => {
    await Promise.all([first?.stop(), second?.stop()]);
    await network.close();
  });

  it("migrate once when they start together", async () => {
    expect([first.output.stderr, second.output.stderr].join("")).not.toMatch(/"level":(50|"error")/);
    const levels = await second.query("{ accessLevels { nodes { alias } } }");
    expect(levels.accessLevels.nodes).toHaveLength(2);
    expect([await statusOf(first, "/readyz"), await statusOf(second, "/readyz")]).toEqual([200, 200]);
  });

  const ofKind = (pattern: RegExp) => network.connections().filter(({ opening }) => pattern.test(opening));

  it.each([
    ["with notices", () => {}],
    [
      "with the notice connections cut meanwhile",
      () => {
        const connections = ofKind(/listen|change_notices"\s+where serial >=/i);
        expect(connections).not.toEqual([]);
        for (const { cut } of connections) cut();
      },
    ],
  ])("see each other's publish, yank and disabled key, %s", async (_, disturb) => {
    const sold = await sellFile(first);
    await expect.poll(() => statusOf(second, sold.keyedLink)).toBe(302);
    await second.text(sold.feed);

    disturb();
    await first.act("releaseYank", { id: sold.releaseId, confirm: true });
    await expect.poll(() => second.text(sold.feed)).not.toContain("1.0.0");
    expect(await statusOf(second, sold.keyedLink)).toBe(404);

    disturb();
    await first.act("releasePublish", { id: sold.releaseId });
    await expect.poll(() => second.text(sold.feed)).toContain("1.0.0");
    await expect.poll(() => statusOf(second, sold.keyedLink)).toBe(302);

    disturb();
    await first.update("downloadId", sold.keyId, { enabled: false });
    // The promise itself: however busy the machine is, no request after this second may be allowed.
    await sleep(1000);
    expect([403, 503]).toContain(await statusOf(second, sold.keyedLink));
    await expect.poll(() => statusOf(second, sold.keyedLink)).toBe(403);
  });

  it("don't honour a key that was disabled while one was cut off", async () => {
    const sold = await sellFile(first);
    await expect.poll(() => statusOf(second, sold.keyedLink)).toBe(302);
    network.goDown();
    await first.update("downloadId", sold.keyId, { enabled: false });
    await sleep(1000);
    expect(await statusOf(second, sold.keyedLink)).toBe(503);
    network.comeBack();
    await expect.poll(() => statusOf(second, sold.keyedLink)).not.toBe(503);
    expect(await statusOf(second, sold.keyedLink)).toBe(403);
  });

  it("honour each other's signed links and uploads", async () => {
    const sold = await sellFile(first, "signed elsewhere");
    const fileUrl = await signedUrlOf(first, sold.keyedLink);
    expect(await second.text(fileUrl.replace(first.url, ""))).toBe("signed elsewhere");

    const input = { customerId: sold.customerId, itemId: sold.itemId };
    const { url } = await first.act("downloadLinkCreate", { input }, "url");
    await expect.poll(() => statusOf(second, url.replace(first.url, ""))).toBe(302);

    const { id: uploadId } = await first.upload("other.zip", "uploaded elsewhere");
    await second.create("item", {
      releaseId: sold.releaseId,
      uploadId,
      accessLevel: "public",
      excludedFromStreams: true,
    });
    expect(String(await download(second, sold.link.replace("paid", "other")))).toBe("uploaded elsewhere");
  });

  it("lose no count when both serve one item", async () => {
    const { link, itemId } = await publishFile(first, "popular.zip", "popular");
    await expect.poll(() => statusOf(second, link, { method: "HEAD" })).toBe(302);
    await Promise.all(Array.from({ length: 100 }, (_, index) => statusOf(index % 2 ? first : second, link)));
    await expect.poll(() => recordedDownloads(first, itemId)).toEqual({ counted: 100, logged: 100 });
  });

  it("run each turn of timed work once", async () => {
    // In this process, whose clocks can be put forward.
    const settings = { ...shared, SLIPWAY_DOWNLOAD_LOG_DAYS: "30" };
    const nodes = await Promise.all([startTestServer(settings), startTestServer(settings)]);
    onTestFinished(async () => void (await Promise.all(nodes.map((node) => node.stop()))));
    for (let turn = 0; turn < 3; turn++) {
      for (const node of nodes) node.passTime(2 * 3_600_000);
      const ran = (await Promise.all(nodes.map((node) => node.jobRunner.runDue()))).flat();
      expect(ran).toEqual(expect.arrayContaining(["unused-files", "download-log-retention"]));
      expect(ran).toEqual([...new Set(ran)]);
    }
  });
});
