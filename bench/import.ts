// Times imports beside psql's \copy of the same rows, times sales during imports, and watches memory at two sizes.
// It needs Linux, psql, a built dist/, and TEST_DATABASE_URL naming a PostgreSQL server where it may make databases.
import assert from "node:assert/strict";
import { mkdtemp, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { judged, median, seconds } from "./figures.js";
import { writeEntitlementFile } from "./import/entitlement-file.js";
import { writeReleaseFiles, CATEGORIES, type Format } from "./import/release-files.js";
import { openShop, slowestDuring } from "./import/sales.js";
import { startSlipway, type Slipway } from "./slipway.js";

const text = (value: string) => ({ type: "string", default: value }) as const;
const { values } = parseArgs({
  options: { rows: text("100000"), rounds: text("3"), parts: text("copy,sales,embedded-sales,csv,xml") },
});
const [rows, rounds] = [Number(values.rows), Number(values.rounds)];
const postgresUrl = process.env.TEST_DATABASE_URL;
assert(postgresUrl, "Set TEST_DATABASE_URL to a PostgreSQL server, such as postgres://postgres@127.0.0.1/postgres.");
const folder = await mkdtemp(join(tmpdir(), "slipway-bench-"));

async function withServer<Value>(use: (server: Slipway) => Promise<Value>, { isEmbedded = false } = {}) {
  const server = await startSlipway(folder, isEmbedded ? undefined : postgresUrl);
  return use(server).finally(server.stop);
}

async function importInto(server: Slipway, input: object, count: number) {
  assert.equal((await server.runImport(input)).added, count);
}

const addCategories = (server: Slipway) =>
  importInto(server, { entity: "CATEGORIES", text: ["title", ...CATEGORIES].join("\n") }, CATEGORIES.length);

async function exportFrom(server: Slipway, format: Format, count: number) {
  const { catalogueExport } = await server.graphql(
    "mutation ($input: CatalogueExportInput!) { catalogueExport(input: $input) { export { rowCount size url } } }",
    { input: { entity: "RELEASES", options: { format: format.toUpperCase() } } },
  );
  const { rowCount, size, url } = catalogueExport.export;
  assert.equal(rowCount, count);
  if (url === null) return;
  let received = 0;
  for await (const chunk of (await server.request(url)).body ?? []) received += chunk.length;
  assert.equal(received, size);
}

function timeCopy(count: number) {
  return withServer(async (server) => {
    await addCategories(server);
    const ids = (await server.psql("select id from categories order by id")).split("\n");
    const path = await writeReleaseFiles(folder, count).copy(ids);
    const columns = "category_id, version, version_key, maturity, released_at";
    const time = await seconds(() => server.psql(`\\copy releases (${columns}) from '${path}' csv`));
    assert.equal(await server.psql("select count(*) from releases"), String(count));
    return time;
  });
}

type Cost = { time: number; peak: number };

async function costOf(server: Slipway, work: () => Promise<unknown>): Promise<Cost> {
  return { time: await seconds(work), peak: await server.peakMiB() };
}

async function timeImport(server: Slipway, format: Format, count: number) {
  await addCategories(server);
  const path = await writeReleaseFiles(folder, count)[format]();
  const cost = await costOf(server, () => importInto(server, { entity: "RELEASES", path }, count));
  assert.equal(await server.psql("select count(*) from releases"), String(count));
  return cost;
}

/** In a new process, so that the peak memory is its own. */
async function timeExport(server: Slipway, format: Format, count: number) {
  await server.restart();
  return costOf(server, () => exportFrom(server, format, count));
}

function report(name: string, measured: number, base: number, unit: string, atMost: number) {
  const figures = `${measured.toFixed(2)} ${unit} / ${base.toFixed(2)} ${unit}`;
  console.log(`${name.padEnd(48)} ${figures.padEnd(26)} ${judged(measured / base, { atMost })}`);
}

function reportGrowth(name: string, small: Cost[], large: Cost[]) {
  const label = `${name}, ${rows * 10} / ${rows} rows`;
  const middle = (costs: Cost[], figure: keyof Cost) => median(costs.map((cost) => cost[figure]));
  report(`${label}: time`, middle(large, "time"), middle(small, "time"), "s", 12);
  report(`${label}: peak memory`, middle(large, "peak"), middle(small, "peak"), "MiB", 1.25);
}

async function compareSizes(format: Format, small: Slipway, large: Slipway) {
  const name = format.toUpperCase();
  reportGrowth(`${name} import`, [await timeImport(small, format, rows)], [await timeImport(large, format, rows * 10)]);
  // The small export is so short that one run of it can be off by half.
  const [smallCosts, largeCosts]: [Cost[], Cost[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    smallCosts.push(await timeExport(small, format, rows));
    largeCosts.push(await timeExport(large, format, rows * 10));
  }
  reportGrowth(`${name} export`, smallCosts, largeCosts);
}

async function compareWithCopy() {
  const [copies, imports]: [number[], number[]] = [[], []];
  for (let round = 0; round < rounds; round++) {
    copies.push(await timeCopy(rows));
    imports.push((await withServer((server) => timeImport(server, "csv", rows))).time);
  }
  report(`Import of ${rows} releases / \\copy, medians`, median(imports), median(copies), "s", 4);
}

async function timeSales({ isEmbedded }: { isEmbedded: boolean }) {
  const inputs = [
    { entity: "RELEASES", path: await writeReleaseFiles(folder, rows).csv() },
    { entity: "ENTITLEMENTS", path: await writeEntitlementFile(folder, rows), options: { createMissing: true } },
  ];
  for (const input of inputs) {
    const measure = async (server: Slipway) => {
      await openShop(server);
      await addCategories(server);
      return slowestDuring(server, () => importInto(server, input, rows));
    };
    const { work, sales, sale, download } = await withServer(measure, { isEmbedded });
    console.log(
      `${isEmbedded ? "Embedded" : "PostgreSQL"}, ${rows} ${input.entity.toLowerCase()} in ${work.toFixed(1)} s:`,
      `slowest of ${sales} sales ${isEmbedded ? sale.toFixed(2) : judged(sale, { atMost: 1 })} s,`,
      `slowest download with an uncached key ${download.toFixed(2)} s`,
    );
  }
}

const growthOf = (format: Format) => withServer((small) => withServer((large) => compareSizes(format, small, large)));

const parts: Record<string, () => Promise<void>> = {
  copy: compareWithCopy,
  sales: () => timeSales({ isEmbedded: false }),
  "embedded-sales": () => timeSales({ isEmbedded: true }),
  csv: () => growthOf("csv"),
  xml: () => growthOf("xml"),
};

try {
  const chosen = values.parts
    .split(",")
    .map((name) => parts[name] ?? assert.fail(`There is no part "${name}". Choose from ${Object.keys(parts).join()}.`));
  for (const run of chosen) await run();
} finally {
  await rm(folder, { recursive: true });
}
