import { once } from "node:events";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { eq } from "drizzle-orm";
import { describe, expect, it, onTestFinished } from "vitest";
import { jobs } from "../../src/platform/db/tables/jobs.js";
import { Transactions } from "../../src/platform/db/transactions.js";
import { metricsOf } from "../operations/probes.js";
import { createProduct } from "../support/catalogue.js";
import { clientWithRoles } from "../support/client.js";
import { newFolder } from "../support/places.js";
import { onPostgres } from "../support/requirements.js";
import { startServerProcess, startTestServer, useServer } from "../support/server.js";
import { importRows, stored } from "../transfer/transfers.js";

const HOUR_MS = 3_600_000;

async function newPlugin() {
  const folder = await newFolder();
  copyFileSync("test/platform/job-plugin.mjs", join(folder, "plugin.mjs"));
  const order = (orders: "work" | "fail" | "hang") => writeFileSync(join(folder, "orders"), orders);
  const forgetCalls = () => writeFileSync(join(folder, "calls"), "");
  order("work");
  forgetCalls();
  const calls = () => readFileSync(join(folder, "calls"), "utf8").split("\n").filter(Boolean);
  return { settings: { SLIPWAY_PLUGINS: join(folder, "plugin.mjs") }, order, calls, forgetCalls };
}

const jobsOf = async (client, filter = '{ kind: "plugin:courier" }') =>
  (await client.query(`{ jobs(filter: ${filter}) { nodes { id failures lastError runAt running } } }`)).jobs.nodes;

describe("a job", () => {
  let plugin: Awaited<ReturnType<typeof newPlugin>>;
  const server = useServer(async () => (plugin = await newPlugin()).settings);

  async function publish(orders: "work" | "fail") {
    plugin.order(orders);
    plugin.forgetCalls();
    const published = await (await createProduct(server)).publish("1.0.0");
    await server.jobRunner.runDue();
    return published;
  }

  async function anHourLater(times = 1) {
    for (let time = 0; time < times; time++) {
      server.passTime(HOUR_MS);
      await server.jobRunner.runDue();
    }
  }

  it("runs once and is gone", async () => {
    await publish("work");
    await anHourLater();
    expect([plugin.calls(), await jobsOf(server)]).toEqual([["published 1.0.0 work"], []]);
  });

  it("is not written by a write that is taken back", async () => {
    plugin.forgetCalls();
    await importRows(
      server,
      "RELEASES",
      "category,version,status\nDry,1.0,published",
      { createMissing: true },
      { dryRun: true },
    );
    await server.jobRunner.runDue();
    expect(plugin.calls()).toEqual([]);
  });

  it("waits longer after each failure", async () => {
    await publish("fail");
    const waits = [];
    for (let failures = 1; failures <= 3; failures++) {
      const [job] = await jobsOf(server);
      expect(job).toMatchObject({ failures, lastError: "The receiver is down." });
      waits.push(Date.parse(job.runAt) - server.now());
      await anHourLater();
    }
    expect(waits[2]).toBeGreaterThan(Math.max(2 * waits[1], 4 * waits[0]));
    plugin.order("work");
    await anHourLater();
    expect([plugin.calls().at(-1), await jobsOf(server)]).toEqual(["published 1.0.0 work", []]);
  });

  it("that keeps failing is given up and shown, until an admin runs it again", async () => {
    await publish("fail");
    await anHourLater(10);
    const [job, ...others] = await jobsOf(server, "{ failing: true }");
    expect([job.runAt, plugin.calls().length, others]).toEqual([null, 8, []]);
    expect((await metricsOf(server)).slipway_jobs_failing).toBe(1);

    plugin.order("work");
    await server.act("jobRetry", { id: job.id });
    await server.jobRunner.runDue();
    expect(plugin.calls().at(-1)).toBe("published 1.0.0 work");
    expect((await metricsOf(server)).slipway_jobs_failing).toBe(0);
    expect((await server.mutate("jobRetry", { id: job.id })).userErrors).toMatchObject([{ code: "NOT_FOUND" }]);
  });

  it("that fails holds up no later event, and never announces a release that was yanked since", async () => {
    const { release } = await publish("fail");
    plugin.order("work");
    await server.act("releaseYank", { id: release.id, confirm: true });
    await anHourLater(2);
    expect(plugin.calls().slice(-2)).toEqual(["published 1.0.0 fail", "yanked 1.0.0 work"]);
    expect(await jobsOf(server)).toEqual([]);
  });

  it("can be discarded, unless it is timed work", async () => {
    await publish("fail");
    await anHourLater(10);
    await server.act("jobDiscard", { id: (await jobsOf(server))[0].id });
    expect(await jobsOf(server)).toEqual([]);
    const [timed] = await jobsOf(server, '{ kind: "unused-files" }');
    expect((await server.mutate("jobDiscard", { id: timed.id })).userErrors).toMatchObject([{ code: "INVALID_STATE" }]);
  });

  it.each([
    ["apiTokenRevoke", {}, "revoked or deleted"],
    ["apiTokenDelete", {}, "revoked or deleted"],
    ["apiTokenUpdate", { input: { roles: ["READ"] } }, "role"],
  ])("imports nothing if its token has lost the right meanwhile, by %s", async (mutation, change, reason) => {
    const shop = await clientWithRoles(server, ["CUSTOMERS"]);
    const [token] = (await server.query("{ apiTokens { nodes { id } } }")).apiTokens.nodes.slice(-1);
    await server.jobRunner.stop();
    const { id } = await importRows(shop, "CUSTOMERS", "email\nlate@example.com", {}, { background: true });
    await server.act(mutation, { id: token.id, ...change });
    await server.jobRunner.start();
    await server.jobRunner.runDue();
    const { importRun } = await server.query(`{ importRun(id: "${id}") { status failureReason } }`);
    expect(importRun).toEqual({ status: "FAILED", failureReason: expect.stringContaining(reason) });
    expect(await stored(server, "CUSTOMERS", "email")).toEqual([]);
  });

  it("doesn't let a newer import pass one that waits to be tried again", async () => {
    await server.jobRunner.stop();
    for (const title of ["Older", "Newer"])
      await importRows(server, "ACCESS_LEVELS", `alias,title\ngold,${title}`, {}, { background: true });
    const [older] = await jobsOf(server, '{ kind: "import" }');
    const afterFailure = { failures: 1, runAt: new Date(server.now() + HOUR_MS) };
    await server.db
      .update(jobs)
      .set(afterFailure)
      .where(eq(jobs.id, Number(older.id)));
    await server.jobRunner.start();
    await server.jobRunner.runDue();
    await anHourLater();
    expect(await stored(server, "ACCESS_LEVELS", "title", { alias: "gold" })).toEqual([["Newer"]]);
    expect(await jobsOf(server, '{ kind: "import" }')).toEqual([]);
  });

  it("is told to stop even while the next claim waits for it", async () => {
    const { jobRunner, database } = server;
    let state = "waiting";
    const hold = async (signal: AbortSignal) => {
      state = "holding";
      await once(signal, "abort");
      state = "stopped";
    };
    const run = (_payload: never, { signal }: { signal: AbortSignal }) =>
      new Transactions(database).run(["jobs"], () => hold(signal), { isLong: true });
    jobRunner.add({ name: "holder", everyMs: 1000 * HOUR_MS, run });
    const running = jobRunner.runDue();
    await expect.poll(() => state).toBe("holding");
    const before = database.statementCount();
    server.passTime(HOUR_MS);
    jobRunner.wake();
    await expect.poll(database.statementCount).toBeGreaterThan(before);
    const stopping = jobRunner.stop();
    await expect.poll(() => state).toBe("stopped");
    await Promise.all([running, stopping]);
  });
});

describe("jobs whose node is killed", () => {
  /** Leaves one job under way and one waiting behind it. */
  async function startAndHang() {
    const plugin = await newPlugin();
    const doomed = await startServerProcess(plugin.settings);
    onTestFinished(async () => void (await doomed.stop("SIGKILL")));
    plugin.order("hang");
    const product = await createProduct(doomed);
    await product.publish("1.0.0");
    await product.publish("1.1.0");
    await expect.poll(plugin.calls).toEqual(["published 1.0.0 hang"]);
    plugin.order("work");
    return { plugin, doomed };
  }
  const allDone = ["published 1.0.0 hang", "published 1.0.0 work", "published 1.1.0 work"];

  it("are done, in order, once it is back", async () => {
    const { plugin, doomed } = await startAndHang();
    await doomed.stop("SIGKILL");
    const next = await startTestServer(doomed.settings);
    onTestFinished(next.stop);
    await expect.poll(() => jobsOf(next)).toEqual([]);
    expect(plugin.calls()).toEqual(allDone);
  });

  it("can be discarded when their plugin has been removed", async () => {
    const { doomed } = await startAndHang();
    await doomed.stop("SIGKILL");
    const next = await startTestServer({ ...doomed.settings, SLIPWAY_PLUGINS: "" });
    onTestFinished(next.stop);
    await expect.poll(() => jobsOf(next)).toMatchObject([{ running: false }, { running: false }]);
    for (const { id } of await jobsOf(next)) await next.act("jobDiscard", { id });
    expect(await jobsOf(next)).toEqual([]);
  });

  it.runIf(onPostgres)("are taken over by another node, which left them alone until then", async () => {
    const { plugin, doomed } = await startAndHang();
    const other = await startTestServer(doomed.settings);
    onTestFinished(other.stop);
    await other.jobRunner.runDue();
    expect(plugin.calls()).toHaveLength(1);
    await doomed.stop("SIGKILL");
    await expect.poll(() => jobsOf(other)).toEqual([]);
    expect(plugin.calls()).toEqual(allDone);
  });
});
