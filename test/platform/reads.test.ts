import { sql } from "drizzle-orm";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { withoutQuery } from "../../src/platform/db/failures.js";
import { sellFile } from "../operations/buyers.js";
import { statusOf } from "../operations/probes.js";
import { newInstallation } from "../support/places.js";
import { onPostgres } from "../support/requirements.js";
import { startTestServer, useServer, type TestServer } from "../support/server.js";

const ROWS = 6000;

/** Replaces the function that searches use. The new one reads the disk, as a search of a large table does, for minutes. */
async function makeSearchesEndless({ db }: TestServer) {
  await db.execute(sql`create table ballast as select repeat('x', 1000) as text from generate_series(1, 25000)`);
  await db.execute(sql`create or replace function slipway_lower(text) returns text language plpgsql as $$ begin
    if $1 = 'endless' then for turn in 1..100000 loop perform count(*) from ballast; end loop; end if;
    return lower($1); end $$`);
}

const endlessSearch = `{ customers(filter: { search: "endless" }) { totalCount } }`;

describe("the download log", () => {
  const server = useServer();
  // Many rows share a moment, so that slices end in the middle of one.
  beforeAll(() =>
    server.db.execute(sql`insert into downloads (at, outcome, filename, customer_id)
      select '2020-01-01'::timestamptz + n / 700 * interval '1 hour', 'allowed', 'file-' || n || '.zip', n % 2
      from generate_series(1, ${ROWS}) as n`),
  );
  const numbers = Array.from({ length: ROWS }, (_, index) => index + 1);

  it.each([
    [`filter: { search: "99.ZIP" }`, numbers.filter((n) => n % 100 === 99).reverse()],
    [`filter: { search: "99.zip" }, orderBy: { field: AT, direction: ASC }`, numbers.filter((n) => n % 100 === 99)],
    [
      `filter: { search: "01.zip", customerId: "1", since: "2020-01-01T03:00:00Z" }`,
      numbers.filter((n) => n % 100 === 1 && n >= 2100).reverse(),
    ],
    [`filter: { search: "%" }`, []],
  ])("is read in slices that lose and repeat no row, with %s", async (args, expected) => {
    const found = [];
    for (let after = null, more = true; more;) {
      const { downloads } = await server.query(
        `query ($after: String) { downloads(first: 25, after: $after, ${args}) {
          totalCount nodes { filename } pageInfo { endCursor hasNextPage } } }`,
        { after },
      );
      expect(downloads.totalCount).toBe(expected.length);
      found.push(...downloads.nodes.map(({ filename }) => filename));
      ({ endCursor: after, hasNextPage: more } = downloads.pageInfo);
    }
    expect(found).toEqual(expected.map((n) => `file-${n}.zip`));
  });

  it("is never searched whole by one statement", async () => {
    const before = server.database.statementCount();
    await server.query(`{ downloads(filter: { search: "nobody" }) { totalCount } }`);
    // Slices of 1,000 rows that at most double, and two statements for each.
    expect(server.database.statementCount() - before).toBeGreaterThanOrEqual(6);
  });
});

it("stops a read at its time limit, and names the limit", async () => {
  const server = await startTestServer({ ...(await newInstallation()), SLIPWAY_MAX_READ_SECONDS: "1" });
  onTestFinished(server.stop);
  await server.create("customer", { email: "a@example.com" });
  await makeSearchesEndless(server);
  expect((await server.graphql(endlessSearch)).errors).toMatchObject([
    { message: expect.stringContaining("SLIPWAY_MAX_READ_SECONDS"), extensions: { code: "LIMIT_EXCEEDED" } },
  ]);
  await server.create("customer", { email: "b@example.com" });
});

describe("reads that would run for minutes", () => {
  const server = useServer(async () => ({ ...(await newInstallation()), SLIPWAY_MAX_READ_SECONDS: "600" }));
  beforeAll(async () => {
    await server.create("customer", { email: "a@example.com" });
    await makeSearchesEndless(server);
  });

  async function startSearches(count: number) {
    const client = new AbortController();
    const before = server.database.statementCount();
    const headers = { ...server.authorization, "content-type": "application/json" };
    const request = { method: "POST", headers, body: JSON.stringify({ query: endlessSearch }), signal: client.signal };
    for (let index = 0; index < count; index++) server.request("/graphql", request).catch(() => {});
    await expect.poll(server.database.statementCount).toBeGreaterThanOrEqual(before + count);
    return () => client.abort();
  }

  it("end when their client hangs up", async () => {
    (await startSearches(12))();
    // It has to wait for its turn, which the searches would otherwise keep for minutes.
    expect(await server.query("{ customers { totalCount } }")).toEqual({ customers: { totalCount: 1 } });
    expect(server.logLines.filter((line) => line.includes('"level":50'))).toEqual([]);
  });

  it("send nothing for a client that has hung up already", async () => {
    const refusal = await server.database
      .limitedRead(AbortSignal.abort())
      .execute(sql`select 1 / 0`)
      .catch(withoutQuery);
    expect(refusal).toMatchObject({ code: "READ_STOPPED" });
  });

  it.runIf(onPostgres)("leave connections for sales and downloads", async () => {
    onTestFinished(await startSearches(12));
    const sold = await sellFile(server);
    expect(await statusOf(server, sold.keyedLink)).toBe(302);
  });
});
