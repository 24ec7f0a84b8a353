// Loads Slipway with wrk on loopback, beside bare node:http and nginx. docs/performance.md has the method.
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { downloadCases, feedCases, fileCase, siteCase } from "./serving/cases.js";
import { fillCatalogue, sizes } from "./serving/catalogue.js";
import { measureDisturbance } from "./serving/disturbance.js";
import { measureRates, type Installation } from "./serving/rates.js";
import { measureSoak } from "./serving/soak.js";
import { measureStatements } from "./serving/statements.js";
import { startSlipway } from "./slipway.js";

const text = (value: string) => ({ type: "string", default: value }) as const;
const { values } = parseArgs({
  options: {
    rounds: text("9"),
    seconds: text("1"),
    "soak-minutes": text("10"),
    parts: text("feeds,sites,downloads,files,statements,disturbance,soak"),
    catalogues: text("small,large"),
  },
});
const runs = (part: string) => values.parts.split(",").includes(part);
const folder = await mkdtemp(join(tmpdir(), "slipway-bench-"));
const plan = { folder, rounds: Number(values.rounds), seconds: Number(values.seconds) };
const postgresUrl = process.env.TEST_DATABASE_URL;
if (!postgresUrl)
  console.error("TEST_DATABASE_URL names no PostgreSQL server, so only the embedded database is measured.");
const databases = { embedded: undefined, ...(postgresUrl && { PostgreSQL: postgresUrl }) };

const installations: Installation[] = [];
const everyServer = () =>
  installations.flatMap(({ name, size, servers }) =>
    Object.entries(servers).map(([database, server]) => ({ label: { catalogue: name, database }, size, server })),
  );

async function show(title: string, measure: () => Promise<object[]>) {
  console.log(`\n${title}`);
  console.table(await measure());
}

async function inTurn<Item>(items: Item[], measure: (item: Item) => Promise<object[]>) {
  const rows = [];
  for (const item of items) rows.push(...(await measure(item)));
  return rows;
}

try {
  for (const [name, size] of Object.entries(sizes).filter(([name]) => values.catalogues.includes(name))) {
    const installation: Installation = { name, size, servers: {} };
    installations.push(installation);
    for (const [database, url] of Object.entries(databases))
      installation.servers[database] = await startSlipway(folder, url);
  }
  console.error("Filling the catalogues.");
  await Promise.all(everyServer().map(({ server, size }) => fillCatalogue(server, size).then(server.restart)));

  for (const [part, cases] of Object.entries({
    feeds: feedCases,
    sites: [siteCase],
    downloads: downloadCases,
    files: [fileCase],
  })) {
    if (runs(part))
      await show(`Requests a second: ${part}`, () => inTurn(cases, (test) => measureRates(test, installations, plan)));
  }
  if (runs("statements")) {
    await show("SQL statements", () =>
      inTurn(everyServer(), async ({ label, server, size }) => [
        { ...label, ...(await measureStatements(server, size)) },
      ]),
    );
  }
  if (runs("disturbance")) {
    const small = everyServer().filter(({ size }) => size === installations[0]?.size);
    await show("Unchanged feeds during heavy work", () =>
      inTurn(small, async ({ label, server, size }) =>
        (await measureDisturbance(server, size, plan)).map((row) => ({ ...label, ...row })),
      ),
    );
  }
  if (runs("soak") && postgresUrl) {
    const onPostgres = everyServer().filter(({ label }) => label.database === "PostgreSQL");
    await Promise.all(onPostgres.map(({ server }) => server.restart()));
    await show("Resident memory, with both catalogues under load at once", () =>
      Promise.all(
        onPostgres.map(async ({ label, server, size }) => ({
          ...label,
          ...(await measureSoak(server, size, folder, Number(values["soak-minutes"]))),
        })),
      ),
    );
  }
} finally {
  for (const { server } of everyServer()) await server.stop();
  await rm(folder, { recursive: true });
}
