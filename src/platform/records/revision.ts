import { sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";

/** For a rule that changes other records in SQL, so that an update which read them earlier fails. */
export function nextRevision(table: { revision: PgColumn }, now: Date) {
  return { revision: sql`${table.revision} + 1`, updatedAt: now };
}
