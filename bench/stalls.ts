// The longest turn of the event loop during large requests, at the usual size and at ten times that.
import { mkdtemp, rm } from "node:fs/promises";
import { connect } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { judged, seconds } from "./figures.js";
import { startSlipway } from "./slipway.js";
import { stallCases } from "./stalls/cases.js";

const folder = await mkdtemp(join(tmpdir(), "slipway-bench-"));
const socket = join(folder, "probe");
const server = await startSlipway(folder, process.env.TEST_DATABASE_URL, {
  NODE_OPTIONS: `--import=${new URL("stalls/probe.js", import.meta.url).href}`,
  STALL_PROBE_SOCKET: socket,
});
const longestTurnMs = async () => Number(await text(connect(socket)));

try {
  const rows: Record<string, Record<string, string>> = {};
  for (const scale of [1, 10]) {
    for (const [name, run] of Object.entries(stallCases(server, scale))) {
      await longestTurnMs();
      let outcome = "";
      const time = await seconds(async () => (outcome = (await run()) ? ", refused" : ""));
      rows[name] = {
        ...rows[name],
        [`×${scale}: longest turn (ms)`]: judged(await longestTurnMs(), { atMost: 50 }, 0),
        [`×${scale}: seconds`]: time.toFixed(2) + outcome,
      };
    }
  }
  console.table(rows);
} finally {
  await server.stop();
  await rm(folder, { recursive: true });
}
