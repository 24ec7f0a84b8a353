import { randomBytes } from "node:crypto";
import { sql, type SQL } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import type { RecordStore } from "../../platform/records/record-store.js";

// Writing this many takes about a millisecond, so requests are answered between two batches.
const ROWS_A_FETCH = 100;

type Use<Value> = (batches: AsyncIterable<unknown[][]>) => Promise<Value>;

async function* fetchAll(db: Db, cursor: SQL): AsyncGenerator<unknown[][]> {
  for (;;) {
    const rows = await db.execute<{ cells: unknown[] }>(sql`fetch ${sql.raw(String(ROWS_A_FETCH))} from ${cursor}`);
    if (rows.length > 0) yield rows.map(({ cells }) => cells);
    if (rows.length < ROWS_A_FETCH) return;
  }
}

/**
 * Hands `use` the rows of a query, as they were at one moment, in small batches. The embedded database is one connection, so
 * there the cursor is held outside any transaction, and other statements run between its batches.
 */
export async function withRows<Value>(
  store: RecordStore,
  isEmbedded: boolean,
  query: SQL,
  use: Use<Value>,
): Promise<Value> {
  const cursor = sql.raw(`export_${randomBytes(8).toString("hex")}`);
  if (!isEmbedded) {
    return store.transactions.longSnapshot(async (tx) => {
      await tx.execute(sql`declare ${cursor} no scroll cursor for ${query}`);
      return use(fetchAll(tx, cursor));
    });
  }
  await store.db.execute(sql`declare ${cursor} no scroll cursor with hold for ${query}`);
  try {
    return await use(fetchAll(store.db, cursor));
  } finally {
    await store.db.execute(sql`close ${cursor}`);
  }
}
