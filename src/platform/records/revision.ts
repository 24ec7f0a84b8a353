import { sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";

/** Raises the revision of records that a rule changes in SQL, so that an update based on an earlier read fails. */
export function nextRevision(table: { revision: PgColumn }, now: Date) {
  return { revision: sql`${table.revision} + 1`, updatedAt: now };
}
