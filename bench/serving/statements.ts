import assert from "node:assert/strict";
import { judged } from "../figures.js";
import type { Slipway } from "../slipway.js";
import { sitePaths, streamPaths } from "./cases.js";
import type { Size } from "./catalogue.js";
import { answerOf } from "./references.js";

async function statementsOf(server: Slipway, work: () => Promise<unknown>) {
  // Stores the counts that wait, which would otherwise be written in the middle.
  await server.graphql("{ downloadStatistics(groupBy: []) { count } }");
  const before = await server.metric("slipway_sql_statements_total");
  await work();
  return (await server.metric("slipway_sql_statements_total")) - before;
}

export async function measureStatements(server: Slipway, size: Size) {
  const page = await statementsOf(server, async () => {
    const { releases } = await server.graphql(
      "{ releases(first: 100) { totalCount nodes { version items { filename environments { key } } } } }",
    );
    assert.equal(releases.nodes.length, 100);
  });
  const paths = [...streamPaths(size).slice(0, 10), ...streamPaths(size, "ini").slice(0, 10), "/updates.xml"];
  const readFeeds = () => Promise.all(paths.map((path) => answerOf(server.url, path)));
  await readFeeds();
  const streamCount = streamPaths(size).length;
  // Other hosts than have asked before, at the streams that are warm by now.
  const ofSites = sitePaths(size)
    .filter((_, index) => index % streamCount < 10)
    .slice(-100);
  const checkSites = () => Promise.all(ofSites.map((path) => answerOf(server.url, path)));
  return {
    "for a page of 100 releases": judged(page, { atMost: 5 }, 0),
    "for warm feeds": judged(await statementsOf(server, readFeeds), { atMost: 0 }, 0),
    "for 100 sites' checks": judged(await statementsOf(server, checkSites), { atMost: 0 }, 0),
  };
}
