// Migrates one database for the whole run. Each test server starts from a copy, which is many times quicker.
import { randomUUID } from "node:crypto";
import { cp, mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import type { TestProject } from "vitest/node";
import { readConfig } from "../../src/config.js";
import { connectDatabase, openDatabase } from "../../src/platform/db/database.js";
import { quickStart } from "./node-options.js";
import { onServer, urlOfDatabase } from "./postgres-server.js";

declare module "vitest" {
  interface ProvidedContext {
    scratch: string;
    templateName: string;
  }
}

export default async function setup(project: TestProject) {
  for (const flag of quickStart) setFlagsFromString(flag);
  const scratch = await mkdtemp(join(tmpdir(), "slipway-test-"));
  const templateName = `slipway_test_${randomUUID().slice(0, 8)}`;
  const onPostgres = Boolean(process.env.TEST_DATABASE_URL);
  if (onPostgres) await onServer((sql) => sql`create database ${sql(templateName)}`);
  const databaseUrl = onPostgres ? urlOfDatabase(templateName) : undefined;
  const configOf = (name: string) =>
    readConfig({}, { DATABASE_URL: databaseUrl, SLIPWAY_DATA_DIR: join(scratch, name) });
  if (!onPostgres) {
    await (await connectDatabase(configOf("blank"))).close();
    await cp(join(scratch, "blank"), join(scratch, templateName), { recursive: true });
  }
  await (await openDatabase(configOf(templateName))).close();
  project.provide("scratch", scratch);
  project.provide("templateName", templateName);

  return async () => {
    await rm(scratch, { recursive: true, force: true });
    if (!onPostgres) return;
    await onServer(async (sql) => {
      const made = await sql`select datname from pg_database where starts_with(datname, ${templateName})`;
      for (const { datname } of made) await sql`drop database ${sql(datname)} with (force)`;
    });
  };
}
