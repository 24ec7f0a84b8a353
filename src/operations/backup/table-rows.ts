// A row is one line: a JSON array of its values in PostgreSQL's text form, which is exact for every type.
import { sql } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import type { TableLayout } from "./database-layout.js";

const ROWS_PER_FETCH = 1000;
const CHARACTERS_PER_INSERT = 1_000_000;

/** Batches of lines. `tx` must be a transaction. */
export async function* readRows(tx: Db, { name, columns }: TableLayout): AsyncGenerator<string[]> {
  const values = columns.map((column) => sql`${sql.identifier(column.name)}::text`);
  await tx.execute(sql`declare backup_rows no scroll cursor for
    select to_json(array[${sql.join(values, sql`, `)}])::text as line from only ${sql.identifier(name)}`);
  for (;;) {
    const rows = await tx.execute<{ line: string }>(sql.raw(`fetch ${ROWS_PER_FETCH} from backup_rows`));
    if (rows.length === 0) break;
    yield rows.map(({ line }) => line);
  }
  await tx.execute(sql`close backup_rows`);
}

/** Inserts the lines of `text`, whose values are in the order of the layout's columns. Answers how many there were. */
export async function insertRows(tx: Db, { name, columns }: TableLayout, text: AsyncIterable<string>): Promise<number> {
  const names = columns.map((column) => sql.identifier(column.name));
  const values = columns.map(({ type }, index) => sql.raw(`(line ->> ${index})::${type}`));
  let count = 0;
  const insert = async (wholeLines: string) => {
    if (wholeLines === "") return;
    const lines = wholeLines.split("\n");
    count += lines.length;
    await tx.execute(sql`insert into ${sql.identifier(name)} (${sql.join(names, sql`, `)}) overriding system value
      select ${sql.join(values, sql`, `)} from jsonb_array_elements(${`[${lines.join(",")}]`}::text::jsonb) as line`);
  };

  let unread = "";
  for await (const chunk of text) {
    unread += chunk;
    const end = unread.length < CHARACTERS_PER_INSERT ? -1 : unread.lastIndexOf("\n");
    if (end < 0) continue;
    await insert(unread.slice(0, end));
    unread = unread.slice(end + 1);
  }
  await insert(unread.trimEnd());
  return count;
}
