import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { join } from "node:path";
import { sql } from "drizzle-orm";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { readConfig } from "../../src/config.js";
import { connectDatabase } from "../../src/platform/db/database.js";
import { startEngine } from "../../src/platform/db/embedded/engine.js";
import { OperatorError } from "../../src/runtime/operator-error.js";
import { newFolder, newInstallation } from "../support/places.js";
import { onPostgres } from "../support/requirements.js";
import { startTestServer, useServer } from "../support/server.js";
import { publishFile } from "../support/stored-files.js";

describe.skipIf(onPostgres)("the embedded database", () => {
  const server = useServer(newInstallation);

  it("works off the main thread, so feeds are served during a long query", async () => {
    const { feed } = await publishFile(server, "a.zip", "a");
    await server.text(feed);
    // The query says that it has begun, and then goes on until the test has had its feed. Both signals are files.
    const folder = join(server.settings.SLIPWAY_DATA_DIR, "database");
    const query = server.db.execute(`do $$ begin
      execute format('copy (select 1) to %L', current_setting('data_directory') || '/begun');
      while pg_stat_file('served', true) is null loop
        assert clock_timestamp() < now() + interval '60 seconds', 'No feed was served during the query.';
      end loop;
    end $$`);
    async function serveMeanwhile() {
      await expect.poll(() => fs.existsSync(join(folder, "begun"))).toBe(true);
      expect(await server.text(feed)).toContain("a.zip");
      fs.writeFileSync(join(folder, "served"), "");
    }
    await Promise.all([query, serveMeanwhile()]);
  });

  it("takes checkpoints, so that its write-ahead log doesn't grow for ever", async () => {
    const { db, jobRunner } = server;
    await server.create("category", { title: "Written" });
    const [{ written }] = await db.execute(sql`select pg_current_wal_lsn()::text as written`);
    server.passTime(5 * 60_000);
    await jobRunner.runDue();
    const [{ covered }] = await db.execute(
      sql`select redo_lsn >= ${written}::text::pg_lsn as covered from pg_control_checkpoint()`,
    );
    expect(covered).toBe(true);
  });

  it("starts from the cluster that the build made, and makes its own secrets", async () => {
    const identify = sql`select (select system_identifier::text from pg_control_system()) as cluster,
      (select value from secrets where name = 'signing') as secret`;
    const fresh = await startTestServer({ SLIPWAY_DATA_DIR: await newFolder() });
    onTestFinished(fresh.stop);
    const [[first], [second]] = await Promise.all([server.db.execute(identify), fresh.db.execute(identify)]);
    expect(second.cluster).toBe(first.cluster);
    expect(second.secret).not.toBe(first.secret);
  });

  it("doesn't take quoted text for a fault of its own", async () => {
    const { db } = server;
    const refusal = db.execute(sql`select ${"\nPANIC:  quoted\nAborted()"}::text::int`);
    await expect(refusal).rejects.toMatchObject({ cause: { code: "22P02" } });
  });

  it("syncs its write-ahead log to disk before a commit answers", async () => {
    const folder = join((await newInstallation()).SLIPWAY_DATA_DIR, "database");
    const engine = await startEngine(folder, expect.unreachable);
    const [syncedInodes, fsync] = [[] as number[], fs.fsyncSync];
    const spy = vi.spyOn(fs, "fsyncSync").mockImplementation((descriptor) => {
      fsync(descriptor);
      syncedInodes.push(fs.fstatSync(descriptor).ino);
    });
    syncBuiltinESMExports();
    onTestFinished(async () => {
      spy.mockRestore();
      syncBuiltinESMExports();
      await engine.close();
    });

    for (const name of ["first", "second"]) {
      syncedInodes.length = 0;
      await engine.query("insert into secrets values ($1, '')", [name]);
      const { rows } = await engine.query<{ file: string }>("select pg_walfile_name(pg_current_wal_lsn()) as file");
      expect(syncedInodes).toContain(fs.statSync(join(folder, "pg_wal", rows[0].file)).ino);
    }
  });
});

it("refuses a database from a newer version", async () => {
  const settings = await newInstallation();
  const { db, close } = await connectDatabase(readConfig({}, settings));
  await db.execute(sql`insert into slipway_migrations select max(version) + 1 from slipway_migrations`);
  await close();
  const refusal = await startTestServer(settings).catch((error) => error);
  expect(refusal).toBeInstanceOf(OperatorError);
  expect(refusal.message).toMatch(/^The database is from a newer version of Slipway.*Upgrade Slipway\.$/);
});
