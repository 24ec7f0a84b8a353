import { randomBytes } from "node:crypto";
import { existsSync } from "node:fs";
import { readdir, readFile, rm, stat, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { sql } from "drizzle-orm";
import { beforeAll, expect, it, onTestFinished } from "vitest";
import { readConfig } from "../../src/config.js";
import type { Db } from "../../src/platform/db/database.js";
import { restoreOffline } from "../../src/operations/backup/offline-restore.js";
import { clientOf, clientWithRoles, type Client } from "../support/client.js";
import { runCommand } from "../support/commands.js";
import { newFolder, newInstallation, type Settings } from "../support/places.js";
import { onPostgres } from "../support/requirements.js";
import { startTestServer, useServer } from "../support/server.js";
import { copiesOnDisk, download, filesOnDisk, publishFile, sha256Of } from "../support/stored-files.js";
import { recordedDownloads, sellFile } from "./buyers.js";

// The source is always embedded, so the run on a PostgreSQL server tests the move to one.
const server = useServer(async () => (onPostgres ? { SLIPWAY_DATA_DIR: await newFolder() } : {}));
const bytes = randomBytes(100_000);
const awkwardText = 'NULL, {braces} "quotes" \\N \\ back\nslash\t😀 ]]> \u2028';

let folder: string;
let archive: string;
let sold: Awaited<ReturnType<typeof sellFile>>;
let reader: Client;
let rowsAtBackup: Record<string, unknown>;

/** Every row of every table, but for what only a running server writes. */
async function rowsOf(db: Db) {
  const tables = await db.execute(sql`select tablename from pg_tables where schemaname = 'public'
    and tablename not in ('slipway_migrations', 'change_notices', 'uploads', 'jobs', 'restore_hold', 'audit_entries')`);
  const rows: Record<string, unknown> = {};
  for (const { tablename } of tables) {
    const found = await db.execute(sql`select to_jsonb(t)::text as row from ${sql.identifier(String(tablename))} t`);
    rows[String(tablename)] = found.map(({ row }) => row).sort();
  }
  return rows;
}

beforeAll(async () => {
  folder = await newFolder();
  archive = join(folder, "slipway.tar");
  sold = await sellFile(server, bytes);
  await server.update("customer", sold.customerId, { name: awkwardText.replace(/[\n\t\u2028]/g, "") });
  await server.update("category", sold.categoryId, { description: awkwardText });
  await server.update("release", sold.releaseId, { notes: `<p>${"long ".repeat(10_000)}</p>` });
  reader = await clientWithRoles(server, ["READ"], [sold.categoryId]);
  await server.text(sold.feed);
  // More rows than one fetch takes.
  for (let round = 0; round < 11; round++) {
    await Promise.all(
      Array.from({ length: 100 }, async () => (await server.request(`${sold.keyedLink}&site=example.com`)).text()),
    );
  }
  expect(await server.cli(["backup", archive], { ownProcess: true })).toMatchObject({ code: 0, stderr: "" });
  rowsAtBackup = await rowsOf(server.db);
  expect(rowsAtBackup.sites).toHaveLength(1);
});

const restoreInProcess = (path: string, settings: Settings) => restoreOffline(path, readConfig({}, settings));

it("refuses a spoilt archive and keeps the target empty, then restores the whole one into it", async () => {
  const settings = await newInstallation({ blank: true });
  const whole = await readFile(archive);
  const flipped = Buffer.from(whole);
  flipped[whole.indexOf(bytes) + 5] ^= 1;
  // The format gains two digits and the time loses two, so that the entry keeps its size.
  const newer = whole.toString("latin1").replace(/"format":(.*?\.\d)\d\dZ/, '"format":99$1Z');
  const spoilt = [
    [whole.subarray(0, whole.length - 50_000), /is damaged/],
    [flipped, /doesn't have its checksum/],
    [Buffer.from(newer, "latin1"), /newer version/],
  ] as const;
  for (const [content, message] of spoilt) {
    await writeFile(join(folder, "spoilt.tar"), content);
    await expect(restoreInProcess(join(folder, "spoilt.tar"), settings)).rejects.toThrow(message);
  }

  const run = await runCommand(["restore", archive], { settings: { ...settings, SLIPWAY_ADMIN_TOKEN: server.token } });
  expect(run).toMatchObject({ code: 0, stdout: expect.stringMatching(/^Restored [\d,]+ rows and 1 file/), stderr: "" });
  await expect(restoreInProcess(archive, settings)).rejects.toThrow(/never overwrites/);

  const restored = await startTestServer({ ...settings, SLIPWAY_PUBLIC_URL: server.url });
  onTestFinished(restored.stop);
  expect(await rowsOf(restored.db)).toEqual(rowsAtBackup);
  expect(await restored.text(sold.feed)).toBe(await server.text(sold.feed));
  expect(await recordedDownloads(restored, sold.itemId)).toEqual({ counted: 1100, logged: 1100 });
  const signedUrl = (await restored.request(sold.keyedLink)).headers.get("location") ?? "";
  const file = await restored.request(signedUrl.replace(server.url, restored.url));
  expect(bytes.equals(Buffer.from(await file.arrayBuffer()))).toBe(true);
  expect((await restored.request(sold.link)).status).toBe(403);
  expect(await clientOf(restored.url, reader.token).query("{ categories { totalCount } }")).toEqual({
    categories: { totalCount: 1 },
  });
  const { auditEntries } = await restored.query("{ auditEntries { nodes { action } } }");
  expect(auditEntries.nodes).toContainEqual({ action: "customer.create" });
  // New ids must not meet restored ones.
  await sellFile(restored);
});

// An empty embedded database takes seconds to make, and changes nothing here.
it.runIf(onPostgres)(
  "leaves the files out when asked, and the restore says that they are missing and gives a way in",
  async () => {
    const path = join(folder, "tables.tar.gz");
    expect(await server.cli(["backup", path, "--no-files"])).toMatchObject({ code: 0 });
    expect((await stat(path)).size).toBeLessThan(bytes.length);

    const settings = await newInstallation({ blank: true });
    const run = await runCommand(["restore", path, "--json"], { settings });
    expect(run).toMatchObject({ code: 0, stderr: expect.stringContaining("storage lacks 1 file") });
    const restored = await startTestServer({ ...settings, SLIPWAY_ADMIN_TOKEN: undefined });
    onTestFinished(restored.stop);
    const admin = clientOf(restored.url, (await readFile(JSON.parse(run.stdout).adminTokenFile, "utf8")).trim());
    expect(await admin.query("{ customers { totalCount } }")).toEqual({ customers: { totalCount: 1 } });
    await expect(download(restored, sold.keyedLink)).rejects.toThrow(/not in storage/);
  },
);

it("takes in every table that the migrations make, and no table of another program", async () => {
  const { db } = server;
  const made = await db.execute(sql`select tablename as name from pg_tables where schemaname = current_schema()`);
  await db.execute(sql`create table of_another_program (upload_id text references uploads)`);
  const response = await server.request("/backup?files=false", { headers: server.authorization });
  await db.execute(sql`drop table of_another_program`);
  const archived = await response.text();
  const leftOut = made.map(({ name }) => name).filter((name) => !archived.includes(`tables/${name}.jsonl.gz`));
  expect(leftOut.sort()).toEqual(["change_notices", "slipway_migrations", "uploads"]);
  expect(archived).not.toContain("of_another_program");
});

it("creates no data folder for a file that is no backup", async () => {
  const settings = { SLIPWAY_DATA_DIR: join(folder, "never") };
  for (const content of ["", "just text", randomBytes(5000)]) {
    await writeFile(join(folder, "other.tar"), content);
    await expect(restoreInProcess(join(folder, "other.tar"), settings)).rejects.toThrow(/not a Slipway backup/);
  }
  expect(existsSync(settings.SLIPWAY_DATA_DIR)).toBe(false);
});

it("gives a backup to an admin alone", async () => {
  const publisher = await clientWithRoles(server, ["PUBLISH", "CUSTOMERS"]);
  expect((await server.request("/backup")).status).toBe(401);
  expect((await server.request("/backup", { headers: publisher.authorization })).status).toBe(403);
});

it("saves a backup for its owner alone", async () => {
  expect((await stat(archive)).mode & 0o777).toBe(0o600);
});

it("fails on a damaged stored file and keeps the earlier backup, and reports a missing one", async () => {
  await publishFile(server, "fragile.zip", "fragile");
  const stored = (await copiesOnDisk(server.settings, "fragile"))[0];
  const target = join(await newFolder(), "nightly.tar");
  await writeFile(target, "last night's");

  await writeFile(stored, "FRAGILE");
  expect(await server.cli(["backup", target])).toMatchObject({ code: 1, stderr: expect.stringContaining("cut off") });
  expect(await readFile(target, "utf8")).toBe("last night's");
  expect(await readdir(join(target, ".."))).toEqual(["nightly.tar"]);
  expect(server.logLines.join("")).toContain(`${sha256Of("fragile")} is damaged`);

  await rm(stored);
  expect(await server.cli(["backup", target])).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("lacks 1 file"),
  });
  expect((await readFile(target)).includes(bytes)).toBe(true);
  await expect.poll(() => filesOnDisk(server.settings, "incoming")).toEqual([]);
});
