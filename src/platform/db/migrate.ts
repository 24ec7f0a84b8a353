import { sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import type { PgDatabase } from "drizzle-orm/pg-core";
import type { PostgresJsQueryResultHKT } from "drizzle-orm/postgres-js";
import { OperatorError } from "../../runtime/operator-error.js";
import { packagePath } from "../../runtime/package-path.js";
import { takeWriteLock } from "./write-lock.js";

type Connection = PgDatabase<PostgresJsQueryResultHKT>;

/** How many migrations the database has had. */
export async function storedFormatVersion(db: Connection): Promise<number> {
  const [table] = await db.execute<{ found: boolean }>(sql`select to_regclass('migrations') is not null as found`);
  if (!table?.found) return 0;
  const [row] = await db.execute<{ version: number }>(sql`select coalesce(max(version), 0) as version from migrations`);
  return row?.version ?? 0;
}

/**
 * Applies the migrations that the database lacks, up to `target` if one is given, in one transaction.
 * Drizzle's own migrator takes no lock, so nodes that start together would collide.
 */
export async function migrate(db: Connection, target?: number): Promise<void> {
  const migrations = readMigrationFiles({ migrationsFolder: packagePath("migrations") }).slice(0, target);
  if ((await storedFormatVersion(db)) === migrations.length) return;
  await db.transaction(async (tx) => {
    await takeWriteLock(tx);
    const applied = await storedFormatVersion(tx);
    if (applied > migrations.length) {
      throw new OperatorError(
        `The database is from a newer version of Slipway: its format is ${applied}, and this version reads up to ${migrations.length}. Upgrade Slipway.`,
      );
    }
    await tx.execute(sql`create table if not exists migrations (
      version integer primary key, applied_at timestamptz not null default now())`);
    for (const [offset, migration] of migrations.slice(applied).entries()) {
      for (const statement of migration.sql) await tx.execute(sql.raw(statement));
      await tx.execute(sql`insert into migrations (version) values (${applied + offset + 1})`);
    }
  });
}
