import type postgres from "postgres";
import { quoteName } from "./pinned-settings.js";

const OLDEST_SERVER_VERSION = 15;
const DUPLICATE_STATES = ["23505", "42P06"];

export interface SchemaChoice {
  schema: string | undefined;
  searchPath: string | undefined;
}

type Facts = { major: number; user: string; database: string; encoding: string; isReadOnly: boolean; pid: number };

/** Whether the schema with the oid `pg_namespace.oid` holds Slipway's tables, of any version. */
const holdsSlipway = (tx: postgres.TransactionSql) => tx`(select count(*) = 2 from pg_class
  where relnamespace = pg_namespace.oid and relname in ('record_ids', 'update_streams'))`;

/** Prefers the schema that has the tables, so that a schema which is added to the path later doesn't hide them. */
async function chooseSchema(tx: postgres.TransactionSql, searchPath: string | undefined): Promise<string> {
  if (searchPath) await tx`select set_config('search_path', ${searchPath}, true)`;
  // Unlike current_schemas(), this also lists the schemas that don't exist yet or that the user may not use.
  const [{ path, user }] = await tx<[{ path: string; user: string }]>`
    select current_setting('search_path') as path, current_user as user`;
  const names = (path.match(/"(?:[^"]|"")*"|[^\s,]+/g) ?? [])
    .map((name) => (name.startsWith('"') ? name.slice(1, -1).replaceAll('""', '"') : name.toLowerCase()))
    .filter((name) => name && !name.startsWith("pg_"));
  const existing = await tx<{ name: string; isOurs: boolean; isUsable: boolean }[]>`
    select nspname as name, ${holdsSlipway(tx)} as "isOurs", has_schema_privilege(oid, 'usage') as "isUsable"
    from pg_namespace`;
  const onPath = names.flatMap((name) => existing.filter((schema) => schema.name === (name === "$user" ? user : name)));
  const found = onPath.find(({ isOurs }) => isOurs) ?? onPath.find(({ isUsable }) => isUsable) ?? onPath[0];
  return found?.name ?? names.find((name) => name !== "$user") ?? "public";
}

async function requireSchema(client: postgres.Sql, schema: string, { user, database }: Facts): Promise<void> {
  const [name, role] = [quoteName(schema), quoteName(user)];
  const [{ isUsable, mayCreate, forbiddenTable }] = await client<
    [{ isUsable: boolean | null; mayCreate: boolean; forbiddenTable: string | null }]
  >`select (select has_schema_privilege(oid, 'usage') from pg_namespace where nspname = ${schema}) as "isUsable",
      has_database_privilege(current_database(), 'create') as "mayCreate",
      (select min(relname::text) from pg_class join pg_namespace on pg_namespace.oid = relnamespace
        where nspname = ${schema} and relname = 'update_streams'
          and not has_table_privilege(pg_class.oid, 'insert')) as "forbiddenTable"`;
  if (isUsable === false) {
    throw new Error(
      `${role} may not use the schema ${name}, so have its owner run: GRANT USAGE, CREATE ON SCHEMA ${name} TO ${role}`,
    );
  }
  if (forbiddenTable) {
    throw new Error(
      `Slipway's tables in ${name} belong to another user than ${role}, so connect as that user, or run: REASSIGN OWNED BY that_user TO ${role}`,
    );
  }
  if (isUsable) return;
  if (!mayCreate) {
    throw new Error(
      `${role} may not create the schema ${name}, so have the owner of ${quoteName(database)} run: CREATE SCHEMA ${name} AUTHORIZATION ${role}`,
    );
  }
  await client.unsafe(`create schema ${name}`).catch((error: postgres.PostgresError) => {
    // Another node that is starting too has made it.
    if (!DUPLICATE_STATES.includes(error.code)) throw error;
  });
}

/** Checks that Slipway can work on this server, and finds or creates its schema. An error's message is a clause. */
export async function inspectServer(client: postgres.Sql, choice: SchemaChoice) {
  const result = await client<[Facts]>`
    select current_setting('server_version_num')::int / 10000 as major, current_user as user,
      current_database() as database, current_setting('server_encoding') as encoding,
      current_setting('transaction_read_only')::boolean as "isReadOnly", pg_backend_pid() as pid`;
  const [facts] = result;
  if (facts.major < OLDEST_SERVER_VERSION) {
    throw new Error(`it is PostgreSQL ${facts.major}, and Slipway needs ${OLDEST_SERVER_VERSION} or later`);
  }
  if (facts.isReadOnly)
    throw new Error("it is read-only, so name the primary, or turn off default_transaction_read_only");

  const { schema, isInUse } = await client.begin(async (tx) => {
    const schema = choice.schema ?? (await chooseSchema(tx, choice.searchPath));
    const found = await tx`select from pg_namespace where nspname = ${schema} and ${holdsSlipway(tx)}`;
    return { schema, isInUse: found.count > 0 };
  });
  const warnings: string[] = [];
  if (facts.encoding !== "UTF8") {
    const cure = "CREATE DATABASE slipway ENCODING 'UTF8' LOCALE 'C.UTF-8' TEMPLATE template0";
    const fault = `its encoding is ${facts.encoding} and not UTF8`;
    if (!isInUse) throw new Error(`${fault}, so make another with: ${cure}`);
    // Refusing a database that is in use would stop its feeds at an upgrade.
    warnings.push(
      `The database can't hold every name, because ${fault}. Restore a backup into one made with: ${cure}.`,
    );
  }
  await requireSchema(client, schema, facts);
  // A pooler greets its client with a made-up process id.
  return { schema, warnings, isPooled: facts.pid !== result.state.pid };
}
