// The embedded engine has one connection, and an import holds it for as long as it runs. Reads can still be answered
// meanwhile, from inside that transaction: a cursor keeps seeing the data as it was when it was declared, and so does
// every query that a STABLE function runs for that cursor.
import pLimit from "p-limit";
import type postgres from "postgres";
import type { Statement } from "../handles.js";

// It runs the query in the setting slipway.read, leaves its rows in the cursor side_rows, and answers with any error.
// An error while the rows are fetched would end the long transaction, so it first goes through them once itself.
const SET_UP = `
  do $do$ begin if to_regproc('pg_temp.side_read') is null then
    create function pg_temp.side_read(turn bigint) returns text stable language plpgsql as $$
    declare side_rows refcursor := 'side_rows';
    begin
      open side_rows scroll for execute current_setting('slipway.read');
      move forward all from side_rows;
      move absolute 0 from side_rows;
      return null;
    exception when others then return sqlstate || sqlerrm;
    end $$;
  end if; end $do$;
  declare side_reads no scroll cursor for
    select pg_temp.side_read(turn) as error from (select generate_series(1, 1e15::bigint) as turn) as turns`;
const SQLSTATE_LENGTH = 5;

/** What the driver keeps of a statement that it hasn't sent yet. */
interface Unsent {
  strings: [string];
  args: (string | number | boolean | null)[];
  isRaw?: string;
}

/** A function can't hand a query an open number of parameters, so they go into its text as quoted literals. */
function withValues({ strings: [text], args }: Unsent): string {
  return text.replace(/\$(\d+)/g, (_placeholder, number: string) => {
    const value = args[Number(number) - 1] ?? null;
    if (value === null || typeof value === "boolean") return String(value);
    return `E'${String(value).replace(/['\\]/g, "$&$&")}'`;
  });
}

/** A query's own error is answered, not thrown. Whatever is thrown means that the long transaction has failed. */
async function readBeside(tx: postgres.TransactionSql, text: string, asArrays: boolean): Promise<object> {
  await tx`select from set_config('slipway.read', ${text}, true)`;
  const [{ error } = {}] = await tx.unsafe<{ error?: string }[]>("fetch 1 from side_reads");
  if (error) return Object.assign(new Error(error.slice(SQLSTATE_LENGTH)), { code: error.slice(0, SQLSTATE_LENGTH) });
  const fetching = tx.unsafe("fetch all from side_rows");
  const rows = await (asArrays ? fetching.values() : fetching);
  await tx.unsafe("close side_rows");
  return rows;
}

/** Answers reads beside a long transaction, with what was committed before it began. */
export class SideReads {
  /** The long transaction that has the connection, or is next in line for it. It gives undefined if it can't begin. */
  current: Promise<postgres.TransactionSql | undefined> | undefined;
  private readonly oneTransactionAtATime = pLimit(1);
  private readonly oneReadAtATime = pLimit(1);

  constructor(private readonly client: postgres.Sql) {}

  /** Runs a long transaction. It must not create or drop an index, which an open cursor would prevent. */
  begin(work: (tx: postgres.TransactionSql) => Promise<unknown>): Promise<unknown> {
    return this.oneTransactionAtATime(async () => {
      let lend: (tx?: postgres.TransactionSql) => void = () => undefined;
      this.current = new Promise((resolve) => (lend = resolve));
      try {
        return await this.client.begin(async (tx) => {
          await tx.unsafe(SET_UP);
          lend(tx);
          try {
            return await work(tx);
          } finally {
            this.current = undefined;
            await this.oneReadAtATime(() => undefined);
          }
        });
      } finally {
        this.current = undefined;
        lend();
      }
    });
  }

  /** Sends a statement that is in no transaction. Anything but a read is left to `waitAndSend`. */
  async send(statement: Statement, waitAndSend: () => Promise<unknown>): Promise<unknown> {
    const { current } = this;
    const unsent = statement as unknown as Unsent;
    if (!current || !/^\s*select\b/i.test(unsent.strings[0])) return waitAndSend();
    const text = withValues(unsent);
    if (text.includes("\0")) return waitAndSend();
    const answer = await this.oneReadAtATime(async () => {
      const tx = await current;
      return tx && readBeside(tx, text, unsent.isRaw === "values").catch(() => undefined);
    });
    if (answer instanceof Error) throw answer;
    return answer ?? waitAndSend();
  }
}
