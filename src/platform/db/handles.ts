// Drizzle's handles on a connection. Every statement passes through here, so that it gets its settings and a time limit.
import { PgDialect, type PgDatabase } from "drizzle-orm/pg-core";
import { PostgresJsDatabase, PostgresJsSession, type PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import pLimit from "p-limit";
import type postgres from "postgres";
import { DatabaseUnavailable, ReadStopped } from "./failures.js";

/** The database, or a transaction in it. */
export type Db = PgDatabase<PostgresJsQueryResultHKT>;

export type Statement = postgres.PendingQuery<postgres.Row[]>;

/** How statements reach a server or the embedded engine. */
export interface Sender {
  client: postgres.Sql;
  /** Sends a statement outside any transaction, and cancels it when the signal is aborted. */
  send: (statement: Statement, signal?: AbortSignal) => Promise<unknown>;
  begin: (work: (tx: postgres.TransactionSql) => Promise<unknown>) => Promise<unknown>;
  /** Only the embedded database needs these, as it has one connection. */
  sideReads?: { begin: Sender["begin"]; readonly current: object | undefined };
}

export interface ReadLimits {
  /** How many reads may run at once. The other connections stay free for sales and downloads. */
  concurrency: number;
  seconds: number;
}

/** Gives `work` a signal that is aborted after some time, or with `other`. */
async function withTimeLimit<Value>(
  ms: number,
  work: (signal: AbortSignal) => Promise<Value>,
  toError: () => Error,
  other?: AbortSignal,
): Promise<Value> {
  if (ms <= 0 || other?.aborted) throw toError();
  const controller = new AbortController();
  const abort = () => controller.abort();
  const timer = setTimeout(abort, ms);
  other?.addEventListener("abort", abort);
  try {
    return await work(controller.signal);
  } catch (error) {
    throw controller.signal.aborted ? toError() : error;
  } finally {
    clearTimeout(timer);
    other?.removeEventListener("abort", abort);
  }
}

export function giveUpAfter<Value>(seconds: number, work: (signal: AbortSignal) => Promise<Value>): Promise<Value> {
  const toError = () => new DatabaseUnavailable(`The database didn't answer in ${seconds} seconds.`);
  return withTimeLimit(seconds * 1000, work, toError);
}

export function createHandles({ client, send, begin, sideReads }: Sender, limits: ReadLimits) {
  // Drizzle converts dates, decimals and JSON itself, and expects the driver to leave them as text.
  const unchanged = (value: unknown) => value;
  for (const type of [1082, 1083, 1114, 1115, 1182, 1184, 1185, 1231]) client.options.parsers[type] = unchanged;
  for (const type of [114, 1082, 1083, 1114, 1115, 1182, 1184, 1185, 1231, 3802]) {
    client.options.serializers[type] = unchanged;
  }
  const dialect = new PgDialect({ casing: "snake_case" });
  const inReadersTurn = pLimit(limits.concurrency);
  let statements = 0;
  const logger = { logQuery: () => statements++ };

  function handleOf(run: (statement: Statement) => Promise<unknown>, beginWith = begin): Db {
    // This is all that Drizzle uses of the driver.
    const unsafe = (...args: Parameters<postgres.Sql["unsafe"]>) => ({
      then: (resolve: () => unknown, reject: () => unknown) => run(client.unsafe(...args)).then(resolve, reject),
      values: () => run(client.unsafe(...args).values() as unknown as Statement),
    });
    const session = new PostgresJsSession({ unsafe, begin: beginWith } as unknown as postgres.Sql, dialect, undefined, {
      logger,
    });
    return new PostgresJsDatabase(dialect, session, undefined);
  }

  return {
    db: handleOf(send),
    sideReads: sideReads && {
      /** While a transaction of this handle runs, reads on the other handles are still answered. */
      longWork: handleOf(send, (work) => sideReads.begin(work)),
      currentLongWork: () => sideReads.current,
    },
    /**
     * A handle for one read whose cost a client chooses, such as a search. Its statements share one time limit, take
     * turns with other such reads, and are cancelled when `hangUp` is aborted. They then throw `ReadStopped`.
     */
    limitedRead: (hangUp?: AbortSignal): Db => {
      const deadline = performance.now() + limits.seconds * 1000;
      const toError = () => new ReadStopped(limits.seconds);
      return handleOf((statement) =>
        withTimeLimit(
          deadline - performance.now(),
          (signal) => inReadersTurn(() => (signal.aborted ? Promise.reject(toError()) : send(statement, signal))),
          toError,
          hangUp,
        ),
      );
    },
    /** How many statements have been sent through these handles. */
    statementCount: () => statements,
  };
}
