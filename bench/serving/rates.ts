import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { judged, median, seconds } from "../figures.js";
import type { Slipway } from "../slipway.js";
import { downloadCases, type Case } from "./cases.js";
import type { Size } from "./catalogue.js";
import { answerOf, startReferences, type Answer } from "./references.js";
import { CONNECTIONS, MAX_SECONDS, savePaths, startLoad, type Load } from "./wrk.js";

export interface Plan {
  folder: string;
  rounds: number;
  seconds: number;
}

/** One catalogue, on each kind of database. */
export interface Installation {
  name: string;
  size: Size;
  servers: Record<string, Slipway>;
}

async function checkedAnswers(server: Slipway, test: Case, paths: string[]) {
  const answers = [];
  for (const path of paths.slice(0, test.isDownload || test.plainPaths || test.wholePaths ? 100 : undefined)) {
    const answer = await answerOf(server.url, path);
    assert(test.expected.test(answer.headers.location ?? answer.body.toString("latin1")), `Wrong answer to ${path}`);
    answers.push(answer);
  }
  return answers;
}

/** Asking for statistics makes the server store all that it has buffered. */
async function countedDownloads(server: Slipway): Promise<number> {
  const { downloadStatistics } = await server.graphql("{ downloadStatistics(groupBy: []) { count } }");
  return downloadStatistics[0]?.count ?? 0;
}

/** The time that the server still needs for its log after the last request counts against its rate. */
async function downloadRate(server: Slipway, run: () => Promise<Load>) {
  const before = await countedDownloads(server);
  const load = await run();
  const storing = await seconds(() => countedDownloads(server));
  const counted = (await countedDownloads(server)) - before;
  assert.equal(load.refused, 0);
  assert(
    counted >= load.requests && counted <= load.requests + CONNECTIONS,
    `${counted} of ${load.requests} downloads were counted.`,
  );
  return load.requests / (load.seconds + storing);
}

/** Goes once through all keys. The first use of one needs the database twice: to look it up, and to note its use. */
async function useEveryKey(server: Slipway, pathsFile: string, keys: number): Promise<Load> {
  const allowed = async () => (await server.metric('slipway_downloads_total{outcome="allowed"}')) || 0;
  const goal = (await allowed()) + keys;
  const load = startLoad(server.url, pathsFile, MAX_SECONDS);
  const deadline = Date.now() + MAX_SECONDS * 1000;
  do await sleep(250);
  while ((await allowed()) < goal && Date.now() < deadline);
  return load.finish();
}

async function plainRate(url: string, pathsFile: string, duration: number, leastBytes: number, test: Case) {
  const load = await startLoad(url, pathsFile, duration, test).result;
  assert.equal(load.refused, 0);
  assert(load.bytes >= load.requests * leastBytes, "Answers were cut short.");
  return load.requests / load.seconds;
}

const shortest = (answers: Answer[]) => Math.min(...answers.map(({ body }) => body.length));

/** A way to measure each server and each reference once. Bare Node.js runs between the two servers, so next to both. */
async function prepare(test: Case, { size, servers }: Installation, { folder, seconds: duration }: Plan) {
  const measures: [string, () => Promise<number>][] = [];
  const firstUses: Record<string, number> = {};
  let references;
  let shareOfBytes;
  for (const [name, server] of Object.entries(servers)) {
    const paths = await test.paths(size, server);
    const [answers, pathsFile] = [await checkedAnswers(server, test, paths), await savePaths(folder, paths)];
    const leastBytes = shortest(answers);
    const plain = (url: string) => () => plainRate(url, pathsFile, duration, leastBytes, test);
    if (test.isDownload) {
      firstUses[name] = await downloadRate(server, () => useEveryKey(server, pathsFile, paths.length));
      measures.push([name, () => downloadRate(server, () => startLoad(server.url, pathsFile, duration).result)]);
    } else measures.push([name, plain(server.url)]);
    if (test.plainPaths && test.isDownload) {
      const plainFile = await savePaths(folder, test.plainPaths(size));
      await downloadRate(server, () => useEveryKey(server, plainFile, paths.length));
      const rate = () => downloadRate(server, () => startLoad(server.url, plainFile, duration).result);
      measures.push([`${name}, plain`, rate]);
    } else if (test.plainPaths) {
      const plainPaths = test.plainPaths(size);
      const plainFile = await savePaths(folder, plainPaths);
      const plainBytes = shortest(await Promise.all(plainPaths.map((path) => answerOf(server.url, path))));
      measures.push([`${name}, plain`, () => plainRate(server.url, plainFile, duration, plainBytes, test)]);
    }
    if (references || test.plainPaths) continue;
    const wholePaths = test.wholePaths?.(size);
    const sent = wholePaths ? await Promise.all(wholePaths.map((path) => answerOf(server.url, path))) : answers;
    const sentFile = wholePaths ? await savePaths(folder, wholePaths) : pathsFile;
    if (wholePaths) shareOfBytes = Math.max(...answers.map(({ body }) => body.length)) / shortest(sent);
    references = await startReferences(folder, test.isDownload ? sent.slice(0, 1) : sent);
    const ofReference = (url: string) => () => plainRate(url, sentFile, duration, shortest(sent), test);
    measures.unshift(["nginx", ofReference(references.nginx.url)]);
    measures.push(["bare", ofReference(references.bare.url)]);
  }
  const stops = Object.values(references ?? {}).map(({ stop }) => stop);
  return {
    measures,
    firstUses,
    shareOfBytes,
    rates: Object.fromEntries(measures.map(([name]) => [name, [] as number[]])),
    stops,
  };
}

/** Runs one case in interleaved rounds, and answers with a row of figures for each catalogue and database. */
export async function measureRates(test: Case, installations: Installation[], plan: Plan) {
  const prepared = [];
  try {
    for (const installation of installations)
      prepared.push({ ...installation, ...(await prepare(test, installation, plan)) });
    // The first round only warms up the compiler.
    for (let round = 0; round <= plan.rounds; round++) {
      for (const { measures, rates } of prepared) {
        for (const [name, measure] of measures) {
          const rate = await measure();
          if (round > 0) rates[name]?.push(rate);
        }
      }
    }
  } finally {
    await Promise.all(prepared.flatMap(({ stops }) => stops.map((stop) => stop())));
  }

  const rows = [];
  const ratio = (rates: number[] = [], base: number[] = []) =>
    median(rates.map((rate, round) => rate / (base[round] ?? NaN)));
  for (const { name, servers, rates, firstUses, shareOfBytes } of prepared) {
    for (const [database, server] of Object.entries(servers)) {
      if (test.isDownload) {
        assert.equal(
          (await server.graphql("{ downloads { totalCount } }")).downloads.totalCount,
          await countedDownloads(server),
        );
      }
      const smallRates = prepared[0]?.rates;
      const ofReference = ratio(rates[database], rates[test.plainPaths ? `${database}, plain` : test.reference]);
      rows.push({
        case: test.name,
        catalogue: name,
        database,
        "a second": Math.round(median(rates[database] ?? [])),
        ...(rates.bare && { bare: Math.round(median(rates.bare)), nginx: Math.round(median(rates.nginx ?? [])) }),
        reference: test.reference,
        "of the reference": test.target ? judged(ofReference, { atLeast: test.target }) : ofReference.toFixed(2),
        ...(shareOfBytes && { "of its bytes": judged(shareOfBytes, { atMost: 0.05 }, 3) }),
        ...(rates !== smallRates && {
          "of the small": judged(ratio(rates[database], smallRates?.[database]), { atLeast: 0.9 }),
          ...(rates.bare && { "the same for bare": ratio(rates.bare, smallRates?.bare).toFixed(2) }),
          // The small catalogue's keys are all used within a moment, and a later case finds them cached.
          ...(test === downloadCases[0] && { "first uses a second": Math.round(firstUses[database] ?? NaN) }),
        }),
      });
    }
  }
  return rows;
}
