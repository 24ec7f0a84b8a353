import { sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { Db } from "../platform/db/database.js";

const FIRST_ANALYSIS_ROWS = 1000;
const GROWTH_BETWEEN_ANALYSES = 8;

/**
 * Updates PostgreSQL's statistics during an import, whose rows autovacuum can't see. A plan that suits the table as
 * it was would read all the new rows again for each batch.
 */
export class TableGrowth {
  private readonly tables = new Map<PgTable, { added: number; analyseAt: number }>();

  constructor(private readonly tx: Db) {}

  async note(table: PgTable, addedRows: number): Promise<void> {
    const growth = this.tables.get(table) ?? { added: 0, analyseAt: FIRST_ANALYSIS_ROWS };
    this.tables.set(table, growth);
    growth.added += addedRows;
    if (growth.added < growth.analyseAt) return;
    growth.analyseAt = growth.added * GROWTH_BETWEEN_ANALYSES;
    await this.tx.execute(sql`analyze ${table}`);
  }
}
