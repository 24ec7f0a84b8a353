// Today's server on what each release really wrote. docs/contributing.md says how the archives were made.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import postgres from "postgres";
import { describe, expect, it, onTestFinished } from "vitest";
import { readConfig } from "../../src/config.js";
import { restoreOffline } from "../../src/operations/backup/offline-restore.js";
import { connectDatabase } from "../../src/platform/db/database.js";
import { storedFormatVersion } from "../../src/platform/db/migrate.js";
import { startCommand } from "../support/commands.js";
import { newInstallation } from "../support/places.js";
import { onServer } from "../support/postgres-server.js";
import { onPostgres } from "../support/requirements.js";
import { ADMIN_TOKEN, startServerProcess, startTestServer } from "../support/server.js";
import { ask } from "./answers.js";
import { archiveNames, EXAMPLE_PLUGIN, MANY_REFUSALS, unpack } from "./installation.js";
import { expectEveryRow } from "./rows.js";
import { migrationChecksums, RELEASES } from "./snapshot.js";

const TODAYS_FORMAT = Object.keys(migrationChecksums()).length;

/** A release's data folder, or with TEST_DATABASE_URL its PostgreSQL database, as that release left it. */
async function installationOf(version: string, kind = onPostgres ? "postgres" : "embedded") {
  const folder = await unpack(join(RELEASES, version, archiveNames[kind]));
  const settings = {
    ...MANY_REFUSALS,
    SLIPWAY_DATA_DIR: join(folder, "data"),
    SLIPWAY_PLUGINS: EXAMPLE_PLUGIN,
    DATABASE_URL: kind === "postgres" ? (await newInstallation({ blank: true })).DATABASE_URL : undefined,
  };
  if (kind === "postgres")
    await onServer((sql) => sql.unsafe(readFileSync(join(folder, "database.sql"), "utf8")), settings.DATABASE_URL);
  const answers = JSON.parse(readFileSync(join(folder, "answers.json"), "utf8"));
  return { folder, settings, answers, backup: join(folder, "backup.tar") };
}

/** With the clock at the time of the recording, so that nothing has expired since. */
async function start(settings, answers) {
  const server = await startTestServer(settings, answers.at);
  onTestFinished(server.stop);
  return server;
}

/** Joomla's user ids have moved from `externalId` to `sourceIds`, as CHANGELOG.md says. This puts them back. */
async function withFormerIds(server, records) {
  const [question] = Object.keys(records).filter((each) => each.startsWith("{ customers("));
  if (question.includes("sourceIds")) return records;
  const { customers } = await server.query("{ customers(first: 100) { nodes { id sourceIds } } }");
  for (const customer of records[question].customers.nodes)
    customer.externalId ??=
      customers.nodes.find(({ id }) => id === customer.id).sourceIds[0]?.replace(/^ars:/, "") ?? null;
  return records;
}

async function expectSameAnswers(server, answers, topics = ["records", "tokens", "feeds", "downloads"]) {
  for (const topic of topics) {
    const today = await ask(server, topic, Object.keys(answers[topic]));
    expect.soft(topic === "records" ? await withFormerIds(server, today) : today, topic).toEqual(answers[topic]);
  }
}

async function inDatabase(settings, work) {
  const { db, close } = await connectDatabase(readConfig({}, settings));
  try {
    return await work(db);
  } finally {
    await close();
  }
}

/** Makes an upgrade stand still where it notes that it has reached `format`. */
async function obstacleAt(format: number, settings) {
  const [{ versions }] = await inDatabase(settings, (db) =>
    db.execute("select coalesce(to_regclass('slipway_migrations'), to_regclass('migrations'))::text as versions"),
  );
  if (onPostgres) {
    const sql = postgres(settings.DATABASE_URL, { max: 1 });
    onTestFinished(() => sql.end());
    await sql`begin`;
    await sql`insert into ${sql(versions)} (version) values (${format})`;
    const waiting = () => sql`select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`;
    return { isReached: async () => (await waiting()).length > 0, remove: () => sql`rollback` };
  }
  // The embedded database has one session, so the sign is a file. The checkpoint puts the unfinished work on the disk.
  await inDatabase(settings, async (db) => {
    await db.execute(`create function stand_still() returns trigger language plpgsql as $$
      declare sign text := current_setting('data_directory') || '/half-way'; begin
        if (pg_stat_file(sign, true)).size is not null then return new; end if;
        checkpoint;
        execute format('copy (select 1) to %L', sign);
        loop end loop;
      end $$`);
    await db.execute(`create trigger stand_still before insert on ${versions}
      for each row when (new.version = ${format}) execute function stand_still()`);
  });
  return { isReached: () => existsSync(join(settings.SLIPWAY_DATA_DIR, "database/half-way")), remove() {} };
}

describe.each(readdirSync(RELEASES))("an upgrade from %s", (version) => {
  const { migrations } = JSON.parse(readFileSync(join(RELEASES, version, "promises.json"), "utf8"));
  const format = Object.keys(migrations).length;

  it("keeps every row, record, token, feed, key and file of its database", async () => {
    const { settings, answers, backup } = await installationOf(version);
    await expectEveryRow(backup, readConfig({}, settings));
    await expectSameAnswers(await start(settings, answers), answers);
  });

  // On PostgreSQL, this is also a move from the embedded database.
  it("keeps the same of its backup", async () => {
    const { settings: old, answers, backup } = await installationOf(version, "embedded");
    const settings = { ...old, ...(await newInstallation({ blank: true })), SLIPWAY_ADMIN_TOKEN: ADMIN_TOKEN };
    await restoreOffline(backup, readConfig({}, settings));
    await expectSameAnswers(await start(settings, answers), answers);
  });

  // The latest release may have nothing to migrate.
  if (format < TODAYS_FORMAT) {
    it("is finished by the next start, when it is killed half way", async () => {
      const { settings, answers } = await installationOf(version);
      const obstacle = await obstacleAt(Math.ceil((format + TODAYS_FORMAT) / 2), settings);
      const { child, ended } = startCommand(["serve"], {
        settings: { ...settings, SLIPWAY_PLUGINS: undefined, PORT: "0" },
      });
      onTestFinished(() => void child.kill("SIGKILL"));
      await expect.poll(obstacle.isReached).toBe(true);
      child.kill("SIGKILL");
      expect(await ended).toMatchObject({ code: null, stdout: "" });
      await obstacle.remove();

      const server = await start(settings, answers);
      expect(await storedFormatVersion(server.db)).toBe(TODAYS_FORMAT);
      await expectSameAnswers(server, answers, ["records", "tokens", "feeds"]);
    });
  }

  it("shows the same pages with a theme that copied all of its templates", async () => {
    const { folder, settings, answers } = await installationOf(version);
    const server = await start({ ...settings, SLIPWAY_THEME_DIR: join(folder, "theme") }, answers);
    await expectSameAnswers(server, answers, ["pages", "accounts"]);
    expect(server.logLines.join()).not.toContain("SLIPWAY_THEME_DIR");
  });

  it("runs its example plugin, from a folder outside Slipway's", async () => {
    const { folder, settings, answers } = await installationOf(version);
    const server = await startServerProcess({ ...settings, SLIPWAY_PLUGINS: join(folder, "plugin.mjs") });
    onTestFinished(() => server.stop());
    expect(await server.text("/releases/numbered")).toContain("2 001234 567893");
    const { userErrors } = await server.mutate("categoryCreate", {
      input: { title: "A", custom: { ean: "2001234567890" } },
    });
    expect(userErrors).toMatchObject([{ message: expect.stringContaining("has a wrong check digit") }]);
    // Its count goes on from what it had stored.
    await server.request(Object.keys(answers.downloads).find((path) => answers.downloads[path] === "expired"));
    const counted = () => /expired subscription: (\d+)/.exec(server.output.stderr)?.[1] ?? 0;
    await expect.poll(() => Number(counted())).toBeGreaterThan(1);
  });
});
