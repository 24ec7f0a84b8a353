import postgres from "postgres";
import type { Config } from "../../config.js";
import { EmbeddedServer, type EngineEvents } from "./embedded/embedded-server.js";
import { SideReads } from "./embedded/side-reads.js";
import { createHandles, type Sender } from "./handles.js";
import { migrate } from "./migrate.js";
import type { NoticeClient } from "./notice-client.js";
import { connectServer } from "./server-connection.js";

export type { Db } from "./handles.js";
export type Database = Awaited<ReturnType<typeof connectDatabase>>;
export type DatabaseSettings = Pick<
  Config,
  "databaseUrl" | "databaseSchema" | "databaseConnections" | "libpqVariables" | "dataDir" | "limits"
>;

interface Connection {
  sender: Sender;
  readConcurrency: number;
  schema: string;
  /** What the operator should mend, though the database can be used. */
  warnings: string[];
  /** The embedded database has none, because it has only one node. */
  noticeClient?: NoticeClient;
  /** Only the embedded database has these. */
  engineEvents?: EngineEvents;
  close: () => Promise<void>;
}

// An import holds the engine's only connection until it ends, and a sale should outwait most imports.
const MAX_EMBEDDED_WAIT_SECONDS = 120;

async function connectEmbedded(dataDir: string): Promise<Connection> {
  const server = await EmbeddedServer.start(dataDir);
  const client = postgres({
    socket: () => server.connect(),
    onnotice: () => {},
    backoff: () => 0.2,
    max: 1,
    // With one statement under way at a time, a cancel can only reach the one that it is meant for.
    max_pipeline: 1,
    max_lifetime: null,
    idle_timeout: null,
    connect_timeout: null,
    queue_timeout: MAX_EMBEDDED_WAIT_SECONDS,
    // A statement that is cancelled may run on for a while, and closing the connection would not stop it sooner.
    cancel_timeout: 0,
    ssl: false,
    user: "postgres",
    database: "postgres",
  });
  const sideReads = new SideReads(client);
  // The engine's one session is Slipway's own, so its settings need no pinning.
  const sender: Sender = {
    client,
    send: (statement, signal) => sideReads.send(statement, () => statement.signal(signal)),
    sideReads,
    begin: (work) => client.begin(work),
  };
  const close = async () => {
    await client.end();
    await server.stop();
  };
  return { sender, readConcurrency: 1, schema: "public", warnings: [], engineEvents: server.events, close };
}

/** Connects, to a server or to the embedded engine, and leaves the tables as they are. */
export async function connectDatabase(settings: DatabaseSettings) {
  const { databaseUrl, dataDir, limits } = settings;
  const { sender, readConcurrency, ...connection }: Connection = await (databaseUrl
    ? connectServer(databaseUrl, settings)
    : connectEmbedded(dataDir));
  return { ...connection, ...createHandles(sender, { concurrency: readConcurrency, seconds: limits.readSeconds }) };
}

/** Connects, and brings the tables up to date. */
export async function openDatabase(settings: DatabaseSettings): Promise<Database> {
  const database = await connectDatabase(settings);
  try {
    await migrate(database.db);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
