import postgres from "postgres";
import type { Config } from "../../config.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { readDatabaseUrl } from "./database-url.js";
import { inspectServer } from "./inspect-server.js";
import { NoticeClient } from "./notice-client.js";
import { MAX_CONNECTION_WAIT_SECONDS, withPinnedSettings } from "./pinned-settings.js";
import { PoolSockets } from "./pool-sockets.js";

// The wait is short, so that a request gets its 503 at once during an outage.
const CONNECT_SECONDS = 3;
// A hosted database that is asleep takes a while to answer its first client.
const FIRST_CONNECT_SECONDS = 30;
const IDLE_SECONDS = 30;
/** One connection polls for change notices, and another listens for them. */
const NOTICE_CONNECTIONS = 2;
const REJECTED_BY_PG_HBA = "28000";

type Target = ReturnType<typeof readDatabaseUrl>;
type Settings = Pick<Config, "databaseSchema" | "databaseConnections" | "libpqVariables">;

function openClient(target: Target, sockets: PoolSockets, options: postgres.Options<Record<string, never>>) {
  const client = postgres(target.url, {
    ssl: target.ssl,
    socket: (parsed, host, port) => sockets.open(parsed, host, port, target.ssl, target.address),
    connection: { application_name: "slipway" },
    connect_timeout: target.connectSeconds ?? CONNECT_SECONDS,
    backoff: () => 0.2,
    onnotice: () => {},
    ...options,
  });
  if (target.passwordFile) Object.assign(client.options, { passfile: target.passwordFile });
  return client;
}

async function inspect(target: Target, schema: string | undefined) {
  const seconds = target.connectSeconds ?? FIRST_CONNECT_SECONDS;
  const options = { max: 1, prepare: false, connect_timeout: seconds, query_timeout: seconds && 2 * seconds };
  const client = openClient(target, new PoolSockets(), options);
  try {
    return {
      target,
      ...(await inspectServer(client, { schema: schema ?? target.schema, searchPath: target.searchPath })),
    };
  } finally {
    await client.end({ timeout: 1 });
  }
}

async function reach(url: string, { databaseSchema: schema, libpqVariables }: Settings) {
  const target = readDatabaseUrl(url, libpqVariables);
  return inspect(target, schema).catch((error: NodeJS.ErrnoException) => {
    if (target.ssl !== "prefer" || error.code !== REJECTED_BY_PG_HBA) throw error;
    // A server may offer TLS and yet admit this user only without it. Then psql tries again, too.
    return inspect({ ...target, ssl: false }, schema).catch((second: NodeJS.ErrnoException) => {
      throw second.code === REJECTED_BY_PG_HBA ? error : second;
    });
  });
}

/** Connects to a PostgreSQL server, directly or through a pooler in any mode. */
export async function connectServer(url: string, settings: Settings) {
  const { target, schema, warnings, isPooled } = await reach(url, settings).catch(
    ({ message, code }: NodeJS.ErrnoException) => {
      throw new OperatorError(`DATABASE_URL names a database that can't be used: ${message || code}.`);
    },
  );
  const poolSize = settings.databaseConnections - NOTICE_CONNECTIONS;
  const sockets = new PoolSockets();
  const client = openClient(target, sockets, {
    max: poolSize,
    // A statement waits for a free connection, and never behind a slow statement on a busy one.
    max_pipeline: 1,
    queue_timeout: MAX_CONNECTION_WAIT_SECONDS,
    idle_timeout: IDLE_SECONDS,
    ...(isPooled && { prepare: false }),
  });
  const noticeOptions = { max: 1, query_timeout: 2, cancel_timeout: 2, prepare: client.options.prepare };
  const notices = openClient(target, new PoolSockets(), noticeOptions);
  return {
    sender: withPinnedSettings(client, schema),
    readConcurrency: Math.floor(poolSize / 2),
    schema,
    warnings,
    noticeClient: new NoticeClient(notices, { schema, canListen: !isPooled }, () => sockets.abandon()),
    async close() {
      await Promise.all([client, notices].map((each) => each.end({ timeout: 5 })));
      sockets.abandon();
    },
  };
}
