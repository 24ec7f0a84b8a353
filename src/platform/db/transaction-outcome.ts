import { sql } from "drizzle-orm";
import type { Db } from "./database.js";

export async function readTransactionId(tx: Db): Promise<string> {
  const [row] = await tx.execute<{ id: string }>(sql`select pg_current_xact_id()::text as id`);
  return row?.id ?? "0";
}

/** Whether a transaction that has ended was committed. After a failover, the server may never have heard of it. */
export async function wasCommitted(tx: Db, transactionId: string): Promise<boolean> {
  const [row] = await tx.execute<{ status: string | null }>(sql`
    select case when id < pg_current_xact_id() then pg_xact_status(id) end as status
    from (values (${transactionId}::text::xid8)) as given (id)`);
  return row?.status === "committed";
}
