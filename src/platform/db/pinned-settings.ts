// A pooler may give each transaction another session, and a database or a user may have defaults of its own.
// So every transaction, and every statement outside one, sets for itself what Slipway relies on.
import type postgres from "postgres";
import { giveUpAfter, type Sender } from "./handles.js";

const MAX_STATEMENT_SECONDS = 120;
/** A pooler accepts a client at once and then queues it, which the driver's own limits don't cover. */
export const MAX_CONNECTION_WAIT_SECONDS = 30;

const pinned = {
  DateStyle: "ISO, MDY",
  IntervalStyle: "postgres",
  TimeZone: "UTC",
  extra_float_digits: "1",
  bytea_output: "hex",
  standard_conforming_strings: "on",
  array_nulls: "on",
  transform_null_equals: "off",
  quote_all_identifiers: "off",
  gin_fuzzy_search_limit: "0",
  // The planner overrates lookups by a JSON list, and compiling one takes several times as long as running it.
  jit: "off",
  statement_timeout: "10min",
  lock_timeout: "0",
};

const pinnedInTransactions = {
  ...pinned,
  // An import or a restore reads its files between two statements.
  idle_in_transaction_session_timeout: "0",
  // A node whose host vanishes may hold a lock. By default the server would take two hours to notice.
  tcp_keepalives_idle: "10",
  tcp_keepalives_interval: "5",
  tcp_keepalives_count: "3",
  tcp_user_timeout: "25000",
};

export const quoteName = (name: string) => `"${name.replaceAll('"', '""')}"`;
const quoteText = (text: string) => `E'${text.replace(/['\\]/g, "$&$&")}'`;

export function withPinnedSettings(client: postgres.Sql, schema: string): Sender {
  // Unless it is named last, pg_temp is searched first, and a pooler's session may hold another program's tables there.
  const searchPath = `${quoteName(schema)}, pg_temp`;
  const calls = Object.entries({ ...pinned, search_path: searchPath }).map(
    ([name, value]) => `set_config('${name}', ${quoteText(value)}, true)`,
  );
  const forStatement = `select ${calls.join(", ")}`;
  // SET takes no snapshot, as a SELECT would, so the transaction can still choose a stricter isolation level.
  const forTransaction = Object.entries(pinnedInTransactions)
    .map(([name, value]) => `set local ${name} = '${value}'; `)
    .concat(`set local search_path = ${searchPath}`)
    .join("");

  // A batch is one implicit transaction and one round trip. The isolation level, too, ends with that transaction.
  const send: Sender["send"] = async (statement, signal) => {
    if (!signal) return giveUpAfter(MAX_STATEMENT_SECONDS, (timeUp) => send(statement, timeUp));
    const settings = [
      client`set transaction_isolation = 'read committed'`,
      client.unsafe(forStatement, [], { prepare: true }),
    ];
    const batch = client.batch([...settings, statement]) as unknown as postgres.PendingQuery<postgres.Row[]>;
    return (await batch.signal(signal)).at(-1);
  };

  const begin: Sender["begin"] = async (work) => {
    let ended: Promise<unknown> | undefined;
    await giveUpAfter(
      MAX_CONNECTION_WAIT_SECONDS,
      (timeUp) =>
        new Promise<void>((begun, fail) => {
          timeUp.addEventListener("abort", fail);
          ended = client.begin("isolation level read committed", async (tx) => {
            timeUp.throwIfAborted();
            begun();
            // The settings travel with the first statement of the work, and so cost no round trip.
            return (await Promise.all([tx.unsafe(forTransaction).execute(), work(tx)]))[1];
          });
          ended.catch(fail);
        }),
    );
    return ended;
  };
  return { client, send, begin };
}
