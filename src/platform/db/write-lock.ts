import { sql } from "drizzle-orm";
import type { PgDatabase, PgQueryResultHKT } from "drizzle-orm/pg-core";

/** Makes every other writer, on any node, wait until this transaction ends. Readers never wait for it. */
export async function takeWriteLock(tx: PgDatabase<PgQueryResultHKT>): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext(current_schema()), 0)`);
}
