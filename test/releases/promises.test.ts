import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges, printSchema } from "graphql";
import { describe, expect, it, onTestFinished } from "vitest";
import { readConfig } from "../../src/config.js";
import { openDatabase } from "../../src/platform/db/database.js";
import { schema } from "../../src/api/graphql/schema.js";
import { ArchiveReader } from "../../src/operations/backup/archive-reader.js";
import { tableEntry } from "../../src/operations/backup/manifest.js";
import { restoreOffline } from "../../src/operations/backup/offline-restore.js";
import { readRows } from "../../src/operations/backup/table-rows.js";
import { clientOf } from "../support/client.js";
import { newInstallation } from "../support/places.js";
import { onPostgres } from "../support/requirements.js";
import { startTestServer } from "../support/server.js";
import { migrationChecksums, outcomeOf, publicNames, RELEASES, versionsAt } from "./snapshot.js";

/** A migration that moves or rewrites stored values must teach this function where they are now. */
async function expectEveryRow(backup: string, config) {
  const archive = await ArchiveReader.open(backup);
  const { db, close } = await openDatabase(config);
  try {
    for (const { name, columns } of (await archive.manifest()).tables) {
      let archived = "";
      for await (const text of await archive.nextText(tableEntry(name))) archived += text;
      const stored = [];
      await db.transaction(async (tx) => {
        // Joomla's user ids have become ids of the source "ars".
        if (name === "customers")
          await tx.execute("update customers set external_id = substr(source_ids[1], 5) where source = 'ars'");
        // Timed work has become repeating jobs.
        if (name === "job_runs")
          await tx.execute(
            "create temp table job_runs on commit drop as select kind as name, created_at as started_at from jobs",
          );
        for await (const lines of readRows(tx, { name, columns: columns.map((name) => ({ name })) }))
          stored.push(...lines);
      });
      expect(stored, name).toEqual(expect.arrayContaining(archived.trimEnd().split("\n")));
    }
  } finally {
    archive.close();
    await close();
  }
}

describe.each(readdirSync(RELEASES))("release %s", (version) => {
  const pathOf = (name: string) => join(RELEASES, version, name);
  const promised = JSON.parse(readFileSync(pathOf("promises.json"), "utf8"));

  it("has a schema that today's doesn't break", () => {
    const schemas = [readFileSync(pathOf("schema.graphql"), "utf8"), printSchema(schema)].map((text) =>
      buildSchema(text),
    );
    const changedDefaults = findDangerousChanges(...schemas).filter(
      ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
    );
    expect([...findBreakingChanges(...schemas), ...changedDefaults]).toEqual([]);
  });

  it("has migrations that nobody has edited", () => {
    expect(migrationChecksums()).toMatchObject(promised.migrations);
  });

  it("has data that opens whole, and flags, settings, routes and columns that still exist", async () => {
    const settings = await newInstallation({ blank: true });
    await restoreOffline(pathOf("backup.tar.gz"), readConfig({}, settings));
    await expectEveryRow(pathOf("backup.tar.gz"), readConfig({}, settings));
    if (!onPostgres) {
      const major = readFileSync(join(settings.SLIPWAY_DATA_DIR, "database/PG_VERSION"), "utf8").trim();
      expect(major, "Another major version of PostgreSQL can't open a data folder").toBe(promised.embeddedPostgres);
    }

    const server = await startTestServer(settings);
    onTestFinished(server.stop);
    for (const [path, versions] of Object.entries(promised.feeds))
      expect(await versionsAt(server, path), path).toEqual(versions);
    for (const [path, outcome] of Object.entries(promised.downloads))
      expect(await outcomeOf(server, path), path).toEqual(outcome);
    expect((await clientOf(server.url, promised.token).query("{ viewer { roles } }")).viewer.roles).toEqual(["READ"]);
    // New ids must not meet old ones.
    await server.create("category", { title: "Made today" });

    const names = new Set(await publicNames(server));
    expect(promised.names.filter((name) => !names.has(name))).toEqual([]);
  });
});
