import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { join } from "node:path";
import { sql } from "drizzle-orm";
import { describe, expect, inject, it, onTestFinished } from "vitest";
import { readConfig } from "../../src/config.js";
import { restoreOffline } from "../../src/operations/backup/offline-restore.js";
import { connectDatabase, openDatabase } from "../../src/platform/db/database.js";
import { migrate } from "../../src/platform/db/migrate.js";
import { NOTICE_CHANNEL } from "../../src/platform/db/notice-client.js";
import { OperatorError } from "../../src/runtime/operator-error.js";
import { sellFile } from "../operations/buyers.js";
import { statusOf } from "../operations/probes.js";
import { skipPgBouncer, startPgBouncer } from "../support/pgbouncer.js";
import { newFolder, newInstallation, type Settings } from "../support/places.js";
import { onServer, urlOfDatabase } from "../support/postgres-server.js";
import { onPostgres } from "../support/requirements.js";
import { startTestServer, type TestServer } from "../support/server.js";
import { download } from "../support/stored-files.js";

/** An empty database, in which `run` runs statements as the tests' own user. */
async function newDatabase(options = "") {
  const name = `${inject("templateName")}_${randomUUID().slice(0, 8)}`;
  await onServer((sql) => sql.unsafe(`create database ${name} template template0 ${options}`));
  const url = urlOfDatabase(name);
  const run = (statements: string) => onServer((sql) => sql.unsafe(statements), url);
  return { name, url, run, settings: { SLIPWAY_DATA_DIR: await newFolder(), DATABASE_URL: url } };
}

async function start(settings: Settings) {
  const server = await startTestServer(settings);
  onTestFinished(server.stop);
  return server;
}

async function refusalOf(settings: Settings) {
  const refusal = await openDatabase(readConfig({}, settings)).then(
    ({ close }) => close(),
    (error) => error,
  );
  expect(refusal).toBeInstanceOf(OperatorError);
  return refusal.message;
}

async function schemaChosenBy(settings: Settings) {
  const { schema, close } = await connectDatabase(readConfig({}, settings));
  await close();
  return schema;
}

async function backUp(server: TestServer) {
  const archive = join(await newFolder(), "slipway.tar");
  expect(await server.cli(["backup", archive])).toMatchObject({ code: 0 });
  return archive;
}

const awkwardDefaults = (database: string) =>
  [
    "datestyle = 'SQL, DMY'",
    "timezone = 'Pacific/Kiritimati'",
    "intervalstyle = 'sql_standard'",
    "default_transaction_isolation = 'serializable'",
    "quote_all_identifiers = on",
    "standard_conforming_strings = off",
    "extra_float_digits = -10",
    "gin_fuzzy_search_limit = 1",
    "search_path = ''",
  ]
    .map((setting) => `alter database ${database} set ${setting};`)
    .join("");

/** What a database's own settings used to change: a date that is read, and writes that race on two nodes. */
async function expectUsualResults(first: TestServer, second: TestServer) {
  const sold = await sellFile(first);
  await first.create("accessLevel", { alias: "dated", title: "Dated" });
  const input = { customerId: sold.customerId, accessLevel: "dated", expiresAt: "2097-01-12T23:30:00.000Z" };
  const { id } = await first.create("entitlement", input);
  expect(await second.query(`{ entitlement(id: "${id}") { expiresAt } }`)).toEqual({
    entitlement: { expiresAt: input.expiresAt },
  });
  await Promise.all(
    Array.from({ length: 40 }, (_, index) => (index % 2 ? first : second).create("category", { title: `C${index}` })),
  );
  const level = sql`select current_setting('transaction_isolation') as level`;
  expect([...(await first.db.execute(level))]).toEqual([{ level: "read committed" }]);
  await expect.poll(() => statusOf(second, sold.keyedLink)).toBe(302);
  return sold;
}

describe.runIf(onPostgres)("a database that Slipway shares", () => {
  it("holds two servers in two schemas, and a backup moves from one schema to another", async () => {
    const { settings, run } = await newDatabase();
    const first = await start({ ...settings, SLIPWAY_DATABASE_SCHEMA: "First-Shop" });
    const sold = await sellFile(first, "the file");
    await first.create("fieldDefinition", {
      recordKind: "CATEGORY",
      key: "rank",
      label: "Rank",
      type: "number",
      searchable: true,
    });
    const inSecond = { ...settings, SLIPWAY_DATA_DIR: await newFolder(), SLIPWAY_DATABASE_SCHEMA: "second" };
    await restoreOffline(await backUp(first), readConfig({}, inSecond));
    const second = await start(inSecond);
    second.passTime(10 * 60_000);
    await second.jobRunner.runDue();

    await first.update("downloadId", sold.keyId, { enabled: false });
    expect(await statusOf(first, sold.keyedLink)).toBe(403);
    expect(String(await download(second, sold.keyedLink))).toBe("the file");
    expect(await run("select from pg_class where relnamespace = 'public'::regnamespace")).toHaveLength(0);
    expect(await run("select distinct schemaname from pg_indexes where indexname like 'custom_range_%'")).toHaveLength(
      2,
    );

    // The first server's write holds its lock while it waits for the table, and the second's must pass it.
    let stuck;
    await first.db.transaction(async (tx) => {
      await tx.execute(sql`lock table categories in share mode`);
      stuck = first.create("category", { title: "Stuck" });
      const waiting = "select from pg_stat_activity where datname = current_database() and wait_event = 'relation'";
      await expect.poll(() => run(waiting)).toHaveLength(1);
      await second.create("category", { title: "Meanwhile" });
    });
    await stuck;

    const channelOf = async ({ db }: TestServer) => (await db.execute(sql`select ${NOTICE_CHANNEL} as name`))[0].name;
    const channels = await Promise.all([first, second].map(channelOf));
    const listening = await run(
      "select query from pg_stat_activity where datname = current_database() and query like 'listen%'",
    );
    expect(channels[0]).not.toBe(channels[1]);
    expect(listening.map(({ query }) => query).sort()).toEqual(channels.map((name) => `listen "${name}"`).sort());
  });

  it("follows the search path, and keeps to the schema that has its tables", async () => {
    const { settings, url, run } = await newDatabase();
    expect(await schemaChosenBy(settings)).toBe("public");
    for (const query of ["search_path=slip", "options=-csearch_path%3Dslip", "schema=slip"])
      expect(await schemaChosenBy({ ...settings, DATABASE_URL: `${url}?${query}` })).toBe("slip");
    await run("create schema authorization current_user");
    expect(await schemaChosenBy(settings)).toBe(new URL(url).username);

    await (await openDatabase(readConfig({}, { ...settings, SLIPWAY_DATABASE_SCHEMA: "public" }))).close();
    expect(await schemaChosenBy(settings)).toBe("public");
  });

  it.each(["id serial, name text", "id serial, version integer default 1"])(
    "leaves alone another program's migrations (%s), in a start, a backup and a restore",
    async (columns) => {
      const [source, target] = [await newDatabase(), await newDatabase()];
      const theirs = `create table migrations (${columns}); insert into migrations default values;
        create table notes (id serial primary key, parent int references notes, text text);
        insert into notes (text) values ('theirs')`;
      await Promise.all([source.run(theirs), target.run(theirs)]);
      await source.run("insert into notes (text) values ('more of theirs')");
      const server = await start(source.settings);
      await server.create("category", { title: "Ours" });
      await restoreOffline(await backUp(server), readConfig({}, target.settings));

      const state = `select (select count(*) from migrations)::int as migrations, (select count(*) from notes)::int as notes,
        (select last_value from notes_id_seq)::int as last, (select title from categories)`;
      expect([...(await target.run(state))]).toEqual([{ migrations: 1, notes: 1, last: 1, title: "Ours" }]);
    },
  );

  it("says what to do when another program has one of its tables' names", async () => {
    const { settings, run } = await newDatabase();
    await run("create table customers (id int)");
    expect(await refusalOf(settings)).toMatch(/"customers" already exists.*SLIPWAY_DATABASE_SCHEMA=slipway\.$/);
    expect(await run("select from pg_tables where schemaname = 'public'")).toHaveLength(1);
  });
});

it("upgrades a database of 0.1.0, whose versions are in the table migrations", async () => {
  const settings = await newInstallation({ blank: true });
  const { db, close } = await connectDatabase(readConfig({}, settings));
  await migrate(db, 1);
  await db.execute(sql`alter table slipway_migrations rename to migrations`);
  await db.execute(sql`insert into secrets values ('kept', 'since 0.1.0')`);
  await close();

  const server = await start(settings);
  await server.create("category", { title: "Made today" });
  const found = await server.db.execute(sql`select value, (select max(version) > 1 from migrations) as upgraded,
    to_regclass('slipway_migrations') as other from secrets where name = 'kept'`);
  expect([...found]).toEqual([{ value: "since 0.1.0", upgraded: true, other: null }]);
});

describe.runIf(onPostgres)("a database that someone else set up", () => {
  it("gives the usual results whatever its defaults and its locale are", async () => {
    const { name, settings, run } = await newDatabase("encoding 'UTF8' locale 'C'");
    await run(awkwardDefaults(name));
    const [first, second] = await Promise.all([start(settings), start(settings)]);
    await expectUsualResults(first, second);
    await first.create("customer", { email: "o@example.com", name: "Ölçer" });
    expect(await second.query(`{ customers(filter: { search: "ÖLÇER" }) { totalCount } }`)).toEqual({
      customers: { totalCount: 1 },
    });
    await restoreOffline(await backUp(first), readConfig({}, { ...settings, SLIPWAY_DATABASE_SCHEMA: "copy" }));
    expect(await run("select * from public.entitlements except select * from copy.entitlements")).toHaveLength(0);
  });

  it("is refused in another encoding than UTF8, or when it is read-only", async () => {
    const { name, settings, run } = await newDatabase("encoding 'LATIN1' locale 'C'");
    expect(await refusalOf(settings)).toMatch(/encoding is LATIN1 and not UTF8.*CREATE DATABASE/);
    await run(`alter database ${name} set default_transaction_read_only = on`);
    expect(await refusalOf(settings)).toContain("it is read-only");
  });

  it("names each missing right in one sentence, with a statement that grants it", async () => {
    const { name, url, settings, run } = await newDatabase();
    await run(`create user ${name} password 'secret'; revoke all on schema public from public`);
    onTestFinished(() => run(`drop owned by ${name} cascade; drop user ${name}`).then(() => {}));
    const asUser = {
      ...settings,
      DATABASE_URL: Object.assign(new URL(url), { username: name, password: "secret" }).href,
    };
    async function applyCure(given: Settings, cause: string) {
      const message = await refusalOf(given);
      expect(message).toMatch(new RegExp(`^[^\\n]*${cause}[^\\n]*\\.$`));
      await run(message.slice(message.indexOf("run: ") + 5, -1));
    }
    await applyCure(asUser, "may not use the schema");
    await run(`revoke create on schema public from ${name}`);
    await applyCure(asUser, "may not create tables");
    await (await openDatabase(readConfig({}, asUser))).close();

    const inOwnSchema = { ...asUser, SLIPWAY_DATABASE_SCHEMA: "slipway" };
    await applyCure(inOwnSchema, "may not create the schema");
    await (await openDatabase(readConfig({}, { ...inOwnSchema, DATABASE_URL: url }))).close();
    expect(await refusalOf(inOwnSchema)).toContain("belong to another user");
  });

  it("opens with the parameters of psql and of other clients in its URL", async () => {
    const { settings, url } = await newDatabase();
    const query = "keepalives=1&gssencmode=disable&schema=public&target_session_attrs=any&client_encoding=auto";
    expect(await schemaChosenBy({ ...settings, DATABASE_URL: `${url}?${query}` })).toBe("public");
    expect(await refusalOf({ ...settings, DATABASE_URL: `${url}?colour=blue` })).toContain('"colour"');
  });

  it("is given time to wake, or as long as connect_timeout says", async () => {
    const { settings, url } = await newDatabase();
    const { hostname, port } = new URL(url);
    const sleepy = createServer((client) => {
      client.on("error", () => {});
      setTimeout(() => client.pipe(connect(Number(port || 5432), hostname).on("error", () => {})).pipe(client), 3500);
    }).listen(0, "127.0.0.1");
    await once(sleepy, "listening");
    onTestFinished(() => void sleepy.close());
    const slowUrl = Object.assign(new URL(url), { host: `127.0.0.1:${(sleepy.address() as AddressInfo).port}` }).href;
    expect(await refusalOf({ ...settings, DATABASE_URL: `${slowUrl}?connect_timeout=1` })).toContain("CONNECT_TIMEOUT");
    expect(await schemaChosenBy({ ...settings, DATABASE_URL: slowUrl })).toBe("public");
  });
});

describe.skipIf(skipPgBouncer)("through PgBouncer", () => {
  async function startPooler(url: string, settings: Record<string, string>) {
    const pooler = await startPgBouncer(url, settings);
    onTestFinished(pooler.stop);
    return pooler;
  }

  it.each(["transaction", "session"])("two nodes work in its default pool, in %s mode", async (mode) => {
    const { name, url, settings, run } = await newDatabase();
    await run(awkwardDefaults(name));
    // Each transaction gets another session than the last, and one that is wiped.
    const forgetful = mode === "transaction" ? { server_round_robin: "1", server_reset_query_always: "1" } : {};
    const pooler = await startPooler(url, { pool_mode: mode, ...forgetful });
    const pooled = { ...settings, DATABASE_URL: pooler.url, SLIPWAY_DATABASE_SCHEMA: "slipway" };
    const [first, second] = await Promise.all([start(pooled), start(pooled)]);
    const sold = await expectUsualResults(first, second);

    for (const node of [first, second]) {
      await Promise.all(Array.from({ length: 30 }, () => node.db.execute(sql`select pg_sleep(0.05)`)));
    }
    await first.update("downloadId", sold.keyId, { enabled: false });
    await expect.poll(() => statusOf(second, sold.keyedLink)).toBe(403);

    const file = join(await newFolder(), "customers.csv");
    expect(await second.cli(["export", "customers", "--output", file])).toMatchObject({ code: 0 });
    expect(await first.cli(["import", "customers", file])).toMatchObject({ code: 0 });
    await restoreOffline(await backUp(second), readConfig({}, { ...pooled, SLIPWAY_DATABASE_SCHEMA: "copy" }));
    await first.jobRunner.runDue();
    expect([...first.logLines, ...second.logLines].filter((line) => line.includes('"level":50'))).toEqual([]);
  });

  it("leaves nothing behind in a session that another program gets next", async () => {
    const { url, settings } = await newDatabase();
    const pooler = await startPooler(url, { pool_mode: "transaction", default_pool_size: "1" });
    const sessionState = () =>
      onServer(
        async (sql) => [
          ...(await sql.unsafe(`select (select array_agg(name || setting order by name) from pg_settings where name !~ '^plpgsql') as settings,
          (select count(*) from pg_prepared_statements) as statements, (select count(*) from pg_listening_channels()) as channels`)),
        ],
        pooler.url,
      );
    const before = await sessionState();
    const server = await start({ ...settings, DATABASE_URL: pooler.url, SLIPWAY_DATABASE_SCHEMA: "slipway" });
    const sold = await sellFile(server);
    await expect.poll(() => statusOf(server, sold.keyedLink)).toBe(302);
    expect(await sessionState()).toEqual(before);
  });

  it.each(["disable", "require"])("cancels a read, and leaves the pooler running (TLS: %s)", async (tls) => {
    const { url, settings, run } = await newDatabase();
    const pooler = await startPooler(url, { pool_mode: "transaction", client_tls_sslmode: tls });
    const { db, limitedRead, close } = await connectDatabase(readConfig({}, { ...settings, DATABASE_URL: pooler.url }));
    onTestFinished(close);
    const sleeping = () =>
      run("select from pg_stat_activity where datname = current_database() and wait_event = 'PgSleep'");
    const client = new AbortController();
    const read = limitedRead(client.signal)
      .execute(sql`select pg_sleep(600)`)
      .catch((error) => error.cause.code);
    await expect.poll(sleeping).toHaveLength(1);
    client.abort();
    expect(await read).toBe("READ_STOPPED");
    await expect.poll(sleeping).toHaveLength(0);
    expect(await db.execute(sql`select 1`)).toHaveLength(1);
    expect(pooler.log()).not.toMatch(/unexpected eof|FATAL/);
  });

  it("uses TLS when it is offered, and checks the certificate as sslmode says", async () => {
    const { url, settings } = await newDatabase();
    const pooler = await startPooler(url, { client_tls_sslmode: "require" });
    const withQuery = (query: string) => ({ ...settings, DATABASE_URL: `${pooler.url}?${query}` });
    const root = `sslrootcert=${pooler.certificate}`;
    for (const query of ["", "sslmode=require", "sslmode=no-verify", `sslmode=verify-ca&${root}`])
      expect(await schemaChosenBy(withQuery(query)), query).toBe("public");
    expect(
      await schemaChosenBy(
        withQuery(`sslmode=verify-full&${root}&host=localhost&hostaddr=127.0.0.1&port=${new URL(pooler.url).port}`),
      ),
    ).toBe("public");
    expect(await refusalOf(withQuery("sslmode=disable"))).toContain("SSL required");
    expect(await refusalOf(withQuery("sslmode=verify-full"))).toContain("self-signed");
    expect(await refusalOf(withQuery(`sslmode=verify-full&${root}`))).toContain("does not match");
  });
});
