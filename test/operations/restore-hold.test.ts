import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, it, onTestFinished } from "vitest";
import { jobs } from "../../src/platform/db/tables/jobs.js";
import { DAY_MS, HOUR_MS } from "../../src/runtime/clock.js";
import { runCommand } from "../support/commands.js";
import { useMailbox } from "../support/mailbox.js";
import { newFolder, newInstallation } from "../support/places.js";
import { addWebhook, allowLoopback, startReceiver } from "../support/receiver.js";
import { startTestServer } from "../support/server.js";
import { copiesOnDisk } from "../support/stored-files.js";
import { metricsOf } from "./probes.js";

const SLIPWAY_PLUGINS = fileURLToPath(new URL("../integrations/webhooks/event-plugin.mjs", import.meta.url));
const mailbox = useMailbox();
const outside = () => ({ ...allowLoopback, ...mailbox.settings, SLIPWAY_PLUGINS });
const mailed = () => mailbox.mails.splice(0).flatMap(({ to }) => to);
const heardByPlugin = ({ logLines }) => logLines.filter((line) => line.includes("customer.created")).length;

async function backUp(server) {
  const path = join(await newFolder(), "backup.tar");
  expect(await server.cli(["backup", path])).toMatchObject({ code: 0 });
  return path;
}

async function start(settings) {
  const server = await startTestServer({ ...settings, ...outside() });
  onTestFinished(server.stop);
  return server;
}

async function restored(path, ...flags) {
  const settings = await newInstallation({ blank: true });
  const run = await runCommand(["restore", path, ...flags], { settings });
  expect(run).toMatchObject({ code: 0, stderr: "" });
  return { settings, said: run.stdout };
}

async function addMailJob(server, kind, { id }, age) {
  const at = new Date(server.now() - age);
  const payload = { customerId: Number(id), source: "shop", language: "en" };
  await server.db
    .insert(jobs)
    .values({ kind: `mail:${kind}`, queue: `mail:${kind}`, payload, createdAt: at, runAt: at });
}

/** A backup in which a delivery, a plugin's event, and new and old mail are waiting. */
async function backupWithWaitingWork() {
  const receiver = await startReceiver();
  const server = await startTestServer(outside());
  try {
    await server.jobRunner.stop();
    const old = await server.create("customer", { email: "old@example.com" });
    await addWebhook(server, receiver.url, ["customer.created"]);
    const recent = await server.create("customer", { email: "recent@example.com" });
    await addMailJob(server, "welcome", recent, 0);
    await addMailJob(server, "welcome", old, 2 * DAY_MS);
    await addMailJob(server, "lost-download-id", old, 3 * HOUR_MS);
    return { receiver, path: await backUp(server) };
  } finally {
    await server.stop();
  }
}

it("keeps a restored server to itself, across a restart, and loses nothing when it goes live", async () => {
  const { receiver, path } = await backupWithWaitingWork();
  const { settings, said } = await restored(path);
  expect(said).toContain("slipway go-live");
  await (await start(settings)).stop();
  const server = await start(settings);
  expect(server.logLines.join("")).toContain("on hold after a restore");
  expect((await metricsOf(server)).slipway_restore_hold).toBe(1);
  expect((await server.query("{ restoreHold { restoredAt } }")).restoreHold).not.toBeNull();

  const buyer = await server.create("customer", { email: "buyer@example.com" });
  await addMailJob(server, "welcome", buyer, 0);
  await server.upload("unused.zip", "unused");
  for (let day = 0; day < 3; day++) {
    server.passTime(DAY_MS);
    expect(await server.jobRunner.runDue()).toContain("old-builds");
  }
  expect([receiver.take(), mailed(), heardByPlugin(server)]).toEqual([[], [], 0]);
  expect(await copiesOnDisk(settings, "unused")).toHaveLength(1);
  const [held] = (await server.query('{ jobs(filter: { kind: "webhook" }) { nodes { id } } }')).jobs.nodes;
  expect((await server.mutate("jobRetry", held)).userErrors).toMatchObject([{ code: "INVALID_STATE" }]);

  expect(await server.cli(["go-live"])).toMatchObject({ code: 0, stdout: expect.stringContaining("is live") });
  await server.jobRunner.runDue();
  expect(receiver.take()).toHaveLength(2);
  expect(heardByPlugin(server)).toBe(3);
  // No other server can have sent this one. The backup's two are old by now.
  expect(mailed()).toEqual(["buyer@example.com"]);
  expect(await metricsOf(server)).toMatchObject({ slipway_restore_hold: 0, slipway_jobs_failing: 2 });
  server.passTime(DAY_MS);
  await server.jobRunner.runDue();
  expect(await copiesOnDisk(settings, "unused")).toEqual([]);

  expect(await server.cli(["go-live"])).toMatchObject({ code: 0, stdout: expect.stringContaining("already") });
  const { auditEntries } = await server.query("{ auditEntries { nodes { action } } }");
  expect(auditEntries.nodes.filter(({ action }) => action === "restoreHold.lift")).toHaveLength(1);
});

it("sends at once with --live, even from a backup of a held copy, and leaves an old welcome to the admin", async () => {
  const { receiver, path } = await backupWithWaitingWork();
  const copy = await start((await restored(path)).settings);
  const { settings, said } = await restored(await backUp(copy), "--live");
  expect(said).not.toContain("on hold");
  const server = await start(settings);
  await server.jobRunner.runDue();
  expect(server.logLines.join("")).not.toContain("on hold");
  expect([receiver.take().length, mailed(), heardByPlugin(server)]).toEqual([1, ["recent@example.com"], 2]);

  const { nodes } = (await server.query("{ jobs(filter: { failing: true }) { nodes { id kind lastError } } }")).jobs;
  expect(nodes).toMatchObject([{ kind: "mail:welcome", lastError: expect.stringContaining("may have sent it") }]);
  await server.act("jobRetry", { id: nodes[0].id });
  await server.jobRunner.runDue();
  expect(mailed()).toEqual(["old@example.com"]);
});
