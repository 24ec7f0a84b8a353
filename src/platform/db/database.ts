import type { PgDatabase } from "drizzle-orm/pg-core";
import { drizzle, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import postgres from "postgres";
import type { Config } from "../../config.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { EmbeddedServer, type EngineEvents } from "./embedded/embedded-server.js";
import { migrate } from "./migrate.js";
import { NoticeClient } from "./notice-client.js";
import { PoolSockets } from "./pool-sockets.js";

/** The database, or a transaction in it. */
export type Db = PgDatabase<PostgresJsQueryResultHKT>;

export interface Database {
  db: Db;
  /** This is undefined for the embedded database, which has only one node. */
  noticeClient: NoticeClient | undefined;
  /** Only the embedded database has these. */
  engineEvents?: EngineEvents;
  /** How many statements have been sent through `db`. */
  statementCount: () => number;
  close: () => Promise<void>;
}

const OLDEST_SERVER_VERSION = 15;
const commonOptions = { onnotice: () => {}, connection: { application_name: "slipway", TimeZone: "UTC" } };
// A node whose host vanishes may hold the write lock. By default the server would take two hours to notice.
const deadNodeDetection = {
  tcp_keepalives_idle: 10,
  tcp_keepalives_interval: 5,
  tcp_keepalives_count: 3,
  tcp_user_timeout: 25_000,
};

type Connection = Pick<Database, "noticeClient" | "engineEvents" | "close"> & { client: postgres.Sql };

async function connectEmbedded(dataDir: string): Promise<Connection> {
  const server = await EmbeddedServer.start(dataDir);
  const client = postgres({
    ...commonOptions,
    socket: () => server.connect(),
    backoff: () => 0.2,
    max: 1,
    max_lifetime: null,
    idle_timeout: null,
    connect_timeout: null,
    ssl: false,
    user: "postgres",
    database: "postgres",
  });
  const close = async () => {
    await client.end();
    await server.stop();
  };
  return { client, noticeClient: undefined, engineEvents: server.events, close };
}

async function connectServer(url: string): Promise<Connection> {
  // The waits are short, so that a request gets its 503 at once during an outage, and recovery is prompt.
  const options = {
    ...commonOptions,
    connection: { ...commonOptions.connection, ...deadNodeDetection },
    connect_timeout: 3,
    backoff: () => 0.2,
  };
  const sockets = new PoolSockets();
  const clients: postgres.Sql[] = [];
  const close = async () => {
    await Promise.all(clients.map((client) => client.end({ timeout: 5 })));
    sockets.abandon();
  };
  try {
    const client = postgres(url, { ...options, max: 10, socket: sockets.open });
    const notices = postgres(url, { ...options, max: 1, query_timeout: 2, cancel_timeout: 2 });
    clients.push(client, notices);
    const [server] = await client<
      { major: number }[]
    >`select current_setting('server_version_num')::int / 10000 as major`;
    if (server && server.major < OLDEST_SERVER_VERSION) {
      throw new Error(`it is PostgreSQL ${server.major}, and Slipway needs ${OLDEST_SERVER_VERSION} or later`);
    }
    return { client, noticeClient: new NoticeClient(notices, () => sockets.abandon()), close };
  } catch (error) {
    await close();
    const { message, code } = error as NodeJS.ErrnoException;
    throw new OperatorError(`DATABASE_URL names a database that can't be used: ${message || code}.`);
  }
}

type Location = Pick<Config, "databaseUrl" | "dataDir">;

/** Connects, to a server or to the embedded engine, and leaves the tables as they are. */
export async function connectDatabase({ databaseUrl, dataDir }: Location): Promise<Database> {
  const { client, ...connection } = await (databaseUrl ? connectServer(databaseUrl) : connectEmbedded(dataDir));
  let statements = 0;
  const db = drizzle(client, { casing: "snake_case", logger: { logQuery: () => statements++ } });
  return { ...connection, db, statementCount: () => statements };
}

/** Connects, and brings the tables up to date. */
export async function openDatabase(location: Location): Promise<Database> {
  const database = await connectDatabase(location);
  try {
    await migrate(database.db);
    return database;
  } catch (error) {
    await database.close();
    throw error;
  }
}
