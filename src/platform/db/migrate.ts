import { readFileSync } from "node:fs";
import { DrizzleQueryError, sql } from "drizzle-orm";
import { readMigrationFiles } from "drizzle-orm/migrator";
import { OperatorError } from "../../runtime/operator-error.js";
import { packagePath } from "../../runtime/package-path.js";
import { withoutQuery } from "./failures.js";
import type { Db } from "./handles.js";
import { takeLocks } from "./locks.js";

const VERSIONS_TABLE = "slipway_migrations";
const NAME_IS_TAKEN = ["42P07", "42710"];
const RIGHT_IS_MISSING = "42501";

/**
 * Finds the table that lists the applied migrations. Version 0.1.0 named it `migrations`, as many programs do, so
 * that name counts only beside Slipway's own tables. It is not renamed, so that 0.1.0 still refuses a newer database.
 */
async function findVersionsTable(db: Db): Promise<string | undefined> {
  // Unlike to_regclass(), which may answer from a cache, this sees what another node has just committed.
  const rows = await db.execute<{ name: string }>(sql`
    select relname as name from pg_class join pg_namespace on pg_namespace.oid = relnamespace
    where nspname = current_schema() and relname in (${VERSIONS_TABLE}, 'migrations', 'record_ids', 'update_streams')`);
  if (rows.some(({ name }) => name === VERSIONS_TABLE)) return VERSIONS_TABLE;
  return rows.length === 3 ? "migrations" : undefined;
}

/** How many migrations the database has had. */
export async function storedFormatVersion(db: Db): Promise<number> {
  const table = await findVersionsTable(db);
  if (!table) return 0;
  const [row] = await db.execute<{ version: number | null }>(
    sql`select max(version) as version from ${sql.identifier(table)}`,
  );
  return row?.version ?? 0;
}

/** Names Slipway's own tables and sequences, as the database's format has them. Others in the schema are not its own. */
export async function loadOwnNames(db: Db): Promise<string[]> {
  const format = await storedFormatVersion(db);
  if (format === 0) return [];
  const readJson = (name: string): unknown =>
    JSON.parse(readFileSync(packagePath(`migrations/meta/${name}.json`), "utf8"));
  const { entries } = readJson("_journal") as { entries: { tag: string }[] };
  const tag = entries[format - 1]?.tag;
  if (!tag) throw newerFormat(format, entries.length);
  const snapshot = readJson(`${tag.slice(0, 4)}_snapshot`) as Record<
    "tables" | "sequences",
    Record<string, { name: string }>
  >;
  return Object.values({ ...snapshot.tables, ...snapshot.sequences }).map(({ name }) => name);
}

function newerFormat(format: number, known: number): OperatorError {
  return new OperatorError(
    `The database is from a newer version of Slipway: its format is ${format}, and this version reads up to ${known}. Upgrade Slipway.`,
  );
}

async function requireRightToCreate(tx: Db): Promise<void> {
  const [lacking] = await tx.execute<{ schema: string; user: string }>(sql`
    select quote_ident(current_schema()) as schema, quote_ident(current_user) as user
    where not has_schema_privilege(current_schema(), 'create')`);
  if (!lacking) return;
  const { schema, user } = lacking;
  throw new OperatorError(
    `The database's user ${user} may not create tables in the schema ${schema}, so have its owner run: GRANT CREATE ON SCHEMA ${schema} TO ${user}.`,
  );
}

function throwMigrationFault(error: unknown): never {
  if (!(error instanceof DrizzleQueryError)) throw error;
  const { message, code = "" } = withoutQuery(error);
  let cure = "nothing was changed";
  if (NAME_IS_TAKEN.includes(code)) cure = "give Slipway a schema of its own, as with SLIPWAY_DATABASE_SCHEMA=slipway";
  if (code === RIGHT_IS_MISSING) cure = "connect as the user who owns Slipway's tables";
  throw new OperatorError(`The database refused to bring Slipway's tables up to date (${message}), so ${cure}.`);
}

/**
 * Applies the migrations that the database lacks, up to `target` if one is given, in one transaction.
 * Drizzle's own migrator takes no lock, so nodes that start together would collide.
 */
export async function migrate(db: Db, target?: number): Promise<void> {
  const migrations = readMigrationFiles({ migrationsFolder: packagePath("migrations") }).slice(0, target);
  if ((await storedFormatVersion(db).catch(throwMigrationFault)) === migrations.length) return;
  const apply = async (tx: Db) => {
    await takeLocks(tx, ["catalogue"]);
    // A large table may take any time to change.
    await tx.execute(sql`set local statement_timeout = 0`);
    const applied = await storedFormatVersion(tx);
    if (applied > migrations.length) throw newerFormat(applied, migrations.length);
    await requireRightToCreate(tx);
    const versions = sql.identifier((await findVersionsTable(tx)) ?? VERSIONS_TABLE);
    await tx.execute(sql`create table if not exists ${versions} (
      version integer primary key, applied_at timestamptz not null default now())`);
    for (const [offset, migration] of migrations.slice(applied).entries()) {
      // drizzle-kit names the schema "public" in some statements. Without it they follow the search path.
      for (const statement of migration.sql) await tx.execute(sql.raw(statement.replaceAll('"public".', "")));
      await tx.execute(sql`insert into ${versions} (version) values (${applied + offset + 1})`);
    }
  };
  await db.transaction(apply).catch(throwMigrationFault);
}
