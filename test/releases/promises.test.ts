import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { buildSchema, DangerousChangeType, findBreakingChanges, findDangerousChanges, printSchema } from "graphql";
import { describe, expect, it, onTestFinished } from "vitest";
import { readConfig } from "../../src/config.js";
import { schema } from "../../src/api/graphql/schema.js";
import { restoreOffline } from "../../src/operations/backup/offline-restore.js";
import { clientOf } from "../support/client.js";
import { newInstallation } from "../support/places.js";
import { onPostgres } from "../support/requirements.js";
import { startTestServer } from "../support/server.js";
import { expectEveryRow } from "./rows.js";
import { migrationChecksums, outcomeOf, publicNames, RELEASES, versionsAt } from "./snapshot.js";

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
