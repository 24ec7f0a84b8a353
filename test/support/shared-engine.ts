// Starting the embedded database costs several times as much as starting the rest of a server, and a new one runs
// slowly at first. So each worker keeps its engine running, and lends it, emptied, to one server after another.
import { appendFile } from "node:fs/promises";
import { join } from "node:path";
import { vi } from "vitest";
import { readConfig } from "../../src/config.js";
import { connectDatabase } from "../../src/platform/db/database.js";
import { EmbeddedServer } from "../../src/platform/db/embedded/embedded-server.js";
import { newFolder, newInstallation } from "./places.js";

const startEngine = EmbeddedServer.start.bind(EmbeddedServer);
const idleEngines: EmbeddedServer[] = [];
const borrowers = new Set<string>();

// Dropping the tables and migrating again would cost as much as a new engine.
const EMPTY_TABLES = `do $$ declare name text; begin
  discard temp;
  set local session_replication_role = replica;
  for name in select tablename from pg_tables where schemaname = 'public' and tablename <> 'slipway_migrations' loop
    execute format('delete from %I', name);
    delete from pg_statistic where starelid = name::regclass;
  end loop;
  for name in select indexname from pg_indexes where indexname like 'custom_range_%' loop
    execute format('drop index %I', name);
  end loop;
  perform setval(seqrelid, seqstart, false) from pg_sequence;
end $$`;

async function emptyDatabase(dataDir: string) {
  const { db, close } = await connectDatabase(readConfig({}, { SLIPWAY_DATA_DIR: dataDir }));
  try {
    await db.execute(EMPTY_TABLES);
    const tables = await db.execute("select tablename from pg_tables where schemaname = 'public'");
    await db.execute(`vacuum ${tables.map(({ tablename }) => tablename)}`);
  } finally {
    await close();
  }
}

async function startSharedEngine() {
  const { SLIPWAY_DATA_DIR: dataDir } = await newInstallation();
  await appendFile(join(dataDir, "database/postgresql.auto.conf"), "fsync = off\nsynchronous_commit = off\n");
  const engine = await startEngine(dataDir);
  engine.stop = async () => {
    engine.events.removeAllListeners();
    idleEngines.push(engine);
  };
  return engine;
}

async function lendEngine(dataDir: string) {
  if (!borrowers.has(dataDir)) return startEngine(dataDir);
  return idleEngines.pop() ?? startSharedEngine();
}

/** Calls `start` with a new data folder, whose database is an empty one in this worker's engine. */
export async function onSharedEngine<Started>(start: (dataDir: string) => Promise<Started>) {
  vi.spyOn(EmbeddedServer, "start").mockImplementation(lendEngine);
  const dataDir = await newFolder();
  borrowers.add(dataDir);
  try {
    await emptyDatabase(dataDir);
    return await start(dataDir);
  } finally {
    borrowers.delete(dataDir);
  }
}
