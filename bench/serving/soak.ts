import { setTimeout as sleep } from "node:timers/promises";
import { judged, median } from "../figures.js";
import type { Slipway } from "../slipway.js";
import { downloadPaths, streamPaths } from "./cases.js";
import { streamsOf, type Size } from "./catalogue.js";
import { savePaths, startLoad } from "./wrk.js";

const SAMPLES = 120;

/** Resident memory under real requests mixed with made-up keys and URLs. */
export async function measureSoak(server: Slipway, size: Size, folder: string, minutes: number) {
  const [streams, feeds] = [streamsOf(size), streamPaths(size)];
  const paths = downloadPaths(size).flatMap((download, index) => {
    const [feed, stream] = [feeds[index % feeds.length], streams[index % streams.length]];
    const madeUp = [
      `${stream?.newestPath}?dlid=RANDOM`,
      `${feed}?dlid=RANDOM`,
      `${feed}?cache=RANDOM`,
      `${feed}?installed=5.8.RANDOM&site=site-RANDOM.example.com`,
      "/streams/RANDOM.xml",
      "/RANDOM/RANDOM",
      "/index.php?option=com_ars&view=update&task=stream&format=xml&id=1&dummy=RANDOM",
      "/index.php?option=com_ars&view=download&id=RANDOM",
    ];
    return [download, feed ?? "", madeUp[index % madeUp.length] ?? ""];
  });
  const load = startLoad(server.url, await savePaths(folder, paths), minutes * 60);
  const samples: number[] = [];
  while (samples.length < SAMPLES) {
    await sleep((minutes * 60_000) / SAMPLES);
    samples.push((await server.residentMiB()) * 1.048576);
  }
  const quarter = (index: number) => median(samples.slice((index * SAMPLES) / 4, ((index + 1) * SAMPLES) / 4));
  return {
    requests: (await load.result).requests,
    "median MB by quarter": [0, 1, 2, 3].map((index) => Math.round(quarter(index))).join(", "),
    "highest MB": judged(Math.max(...samples), { atMost: 250 }, 0),
    "last quarter / second": judged(quarter(3) / quarter(1), { atMost: 1.05 }),
  };
}
