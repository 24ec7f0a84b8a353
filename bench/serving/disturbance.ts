// How much slower unchanged feeds get while the server does heavy work elsewhere in the catalogue.
import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { buildPackage } from "../../test/support/packages.js";
import { judged, median } from "../figures.js";
import type { Slipway } from "../slipway.js";
import { streamPaths } from "./cases.js";
import { importRows, publish, times, type Size } from "./catalogue.js";
import type { Plan } from "./rates.js";
import { MAX_SECONDS, savePaths, startLoad } from "./wrk.js";

async function prepareImport(server: Slipway, folder: string, round: number) {
  const category = `imported-${round}`;
  await importRows(server, "CATEGORIES", [{ alias: category, title: category }]);
  const path = join(folder, `${category}.csv`);
  const rows = times(100_000, (index) => `${category},${Math.floor(index / 100)}.${index % 100}.0,stable,2024-01-01`);
  await writeFile(path, ["category,version,maturity,released_at", ...rows].join("\n"));
  return () => server.runImport({ entity: "RELEASES", path });
}

/** Ten packages of 5 MiB, one after the other, as a single publish is too short for a percentile. */
async function preparePublishes(server: Slipway, _folder: string, round: number) {
  const extraFiles = { "media.bin": randomBytes(5 * 1024 * 1024) };
  const files = await Promise.all(
    times(10, (minor) =>
      buildPackage({ type: "plugin", name: "busy", version: `${round + 1}.${minor}.0`, extraFiles }),
    ),
  );
  return async () => {
    for (const file of files) await publish(server, [file], { environments: ["joomla/5"], accessLevel: "public" });
  };
}

export async function measureDisturbance(server: Slipway, size: Size, { folder, rounds, seconds }: Plan) {
  const pathsFile = await savePaths(folder, streamPaths(size));
  await startLoad(server.url, pathsFile, 1).result;
  const rows = [];
  for (const [during, prepare] of Object.entries({
    "a 100,000-row import": prepareImport,
    publishes: preparePublishes,
  })) {
    const [idle, busy]: [number[], number[]] = [[], []];
    for (let round = 0; round < Math.min(rounds, 3); round++) {
      const work = await prepare(server, folder, round);
      idle.push((await startLoad(server.url, pathsFile, seconds).result).p99);
      const load = startLoad(server.url, pathsFile, MAX_SECONDS);
      await work().finally(load.finish);
      const { p99, refused } = await load.result;
      assert.equal(refused, 0);
      busy.push(p99);
    }
    const [idleMs, busyMs] = [median(idle), median(busy)];
    rows.push({ during, "idle p99 (ms)": idleMs, "p99 (ms)": busyMs, ratio: judged(busyMs / idleMs, { atMost: 5 }) });
  }
  return rows;
}
