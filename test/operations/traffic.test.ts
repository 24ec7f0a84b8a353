import { expect, it } from "vitest";
import { clientOf } from "../support/client.js";
import { useServer } from "../support/server.js";
import { publishFile } from "../support/stored-files.js";
import { recordedDownloads, sellFile } from "./buyers.js";
import { metricsOf, statusOf } from "./probes.js";

const DAY = 86_400_000;
const server = useServer({
  SLIPWAY_DOWNLOAD_LOG_DAYS: "30",
  SLIPWAY_TRUNCATE_ADDRESSES: "on",
  SLIPWAY_TRUST_PROXY: "loopback",
  SLIPWAY_MAX_REFUSALS_PER_MINUTE: "5",
});
const from = (address: string) => ({ headers: { "x-forwarded-for": address } });

async function loggedOf(itemId: string, field: string) {
  const { downloads } = await server.query(`{ downloads(filter: { itemId: "${itemId}" }) { nodes { ${field} } } }`);
  return downloads.nodes.map((node: Record<string, string>) => node[field]).sort();
}

it("gives Prometheus its figures, behind a token", async () => {
  const sold = await sellFile(server);
  await Promise.all([sold.keyedLink, sold.keyedLink, sold.link, sold.feed].map((path) => statusOf(server, path)));
  expect(await metricsOf(server)).toMatchObject({
    'slipway_downloads_total{outcome="allowed"}': 2,
    'slipway_downloads_total{outcome="missing-key"}': 1,
    slipway_update_checks_total: 1,
    slipway_download_log_dropped_total: 0,
  });
  const response = await server.request("/metrics", { headers: server.authorization });
  expect(response.headers.get("content-type")).toContain("text/plain; version=0.0.4");
  expect(await statusOf(clientOf(server.url), "/metrics")).toBe(401);
});

it("counts a flood of 429s without a row for each, and lets a valid key through", async () => {
  const sold = await sellFile(server);
  const statuses = await Promise.all(Array.from({ length: 60 }, () => statusOf(server, sold.link, from("192.0.2.7"))));
  expect(statuses.sort()).toEqual([...Array(5).fill(403), ...Array(55).fill(429)]);
  expect(await statusOf(server, sold.keyedLink, from("192.0.2.7"))).toBe(302);
  expect(await statusOf(server, sold.link, from("192.0.2.8"))).toBe(403);

  expect(await recordedDownloads(server, sold.itemId)).toEqual({ counted: 1, logged: 7 });
  const { downloadStatistics } = await server.query(
    `{ downloadStatistics(categoryId: "${sold.categoryId}", groupBy: [OUTCOME]) { outcome count } }`,
  );
  expect(downloadStatistics).toContainEqual({ outcome: "THROTTLED", count: 55 });
});

it("logs the network of an address, and not the machine", async () => {
  const { link, itemId } = await publishFile(server, "a.zip", "a");
  for (const address of ["198.51.100.23", "::ffff:203.0.113.9", "2001:db8:1:2:3:4:5:6", "no address"]) {
    await statusOf(server, link, from(address));
  }
  expect(await loggedOf(itemId, "address")).toEqual(["198.51.100.0", "2001:db8:1::", "203.0.113.0", "unknown"]);
});

it("logs the start of a long User-Agent, whatever it holds", async () => {
  const { link, itemId } = await publishFile(server, "a.zip", "a");
  const userAgent = `é"\\u0000 '; --${"x".repeat(5000)}`;
  await statusOf(server, link, { headers: { "user-agent": userAgent } });
  expect(await loggedOf(itemId, "userAgent")).toEqual([userAgent.slice(0, 255)]);
});

it("counts update checks by stream and Joomla version", async () => {
  const { feed, alias, categoryId } = await publishFile(server, "a.zip", "a");
  const agents = ["5.3.4", "5.3.1", "3.10.12"].map((version) => `Mozilla/5.0 Joomla!/${version} Joomla`);
  for (const agent of [...agents, "curl/8.0"]) await statusOf(server, feed, { headers: { "user-agent": agent } });
  const { updateCheckStatistics } = await server.query(
    `{ updateCheckStatistics(categoryId: "${categoryId}", groupBy: [JOOMLA, STREAM]) { joomla count updateStream { alias } } }`,
  );
  expect(updateCheckStatistics).toEqual([
    { joomla: "", count: 1, updateStream: { alias } },
    { joomla: "3.10", count: 1, updateStream: { alias } },
    { joomla: "5.3", count: 2, updateStream: { alias } },
  ]);
});

it("deletes log rows that are past their retention, and keeps the counts", async () => {
  const { link, itemId } = await publishFile(server, "a.zip", "a");
  await statusOf(server, link);
  server.passTime(2 * DAY);
  await statusOf(server, link);
  expect(await recordedDownloads(server, itemId)).toEqual({ counted: 2, logged: 2 });
  server.passTime(29 * DAY);
  await server.jobRunner.runDue();
  expect(await recordedDownloads(server, itemId)).toEqual({ counted: 2, logged: 1 });
});
