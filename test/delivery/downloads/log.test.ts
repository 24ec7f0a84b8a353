import { expect, it } from "vitest";
import { createCustomer, createLevel, createProduct } from "../../support/catalogue.js";
import { useServer } from "../../support/server.js";

const server = useServer({ SLIPWAY_MAX_REFUSALS_PER_MINUTE: "3", SLIPWAY_TRUST_PROXY: "loopback" });
const from = (address: string) => ({ headers: { "x-forwarded-for": address, "user-agent": "Joomla!/5.3.4" } });

async function logOf(filter) {
  const fields = "outcome address userAgent version filename customer { email } downloadId { id lastUsedAt }";
  const operation = `query ($filter: DownloadFilter) { downloads(filter: $filter, orderBy: { field: AT }) { totalCount nodes { ${fields} } } }`;
  return (await server.query(operation, { filter })).downloads;
}

it("logs each download with its reason and its customer, but no HEAD", async () => {
  const level = await createLevel(server);
  const product = await createProduct(server);
  const { item } = await product.publish("1.0.0", { accessLevel: level });
  const buyer = await createCustomer(server, level);
  await server.request(item.downloadUrl, from("192.0.2.1"));
  await server.request(`${item.downloadUrl}?dlid=${buyer.key}`, from("192.0.2.2"));
  expect((await server.request(`${item.downloadUrl}?dlid=${buyer.key}`, { method: "HEAD" })).status).toBe(302);

  const common = { version: "1.0.0", filename: `pkg_${product.alias}-1.0.0.zip`, userAgent: "Joomla!/5.3.4" };
  expect((await logOf({ itemId: item.id })).nodes).toEqual([
    { ...common, outcome: "MISSING_KEY", address: "192.0.2.1", customer: null, downloadId: null },
    {
      ...common,
      outcome: "ALLOWED",
      address: "192.0.2.2",
      customer: { email: buyer.email },
      downloadId: { id: buyer.keyId, lastUsedAt: expect.any(String) },
    },
  ]);
  expect((await logOf({ customerId: buyer.id })).totalCount).toBe(1);
});

it("logs any user agent as it was sent", async () => {
  const { item } = await (await createProduct(server)).publish("1.0.0", { filename: 'a "b", {c}.zip' });
  const agents = ['say "hi", {x} \\', "NULL", "\u00e9\tx"];
  for (const agent of agents) await server.request(item.downloadUrl, { headers: { "user-agent": agent } });
  expect((await logOf({ itemId: item.id })).nodes).toMatchObject(
    agents.map((userAgent) => ({ userAgent, filename: 'a "b", {c}.zip' })),
  );
});

it("loses no count under concurrency, or to an edit of the item", async () => {
  const product = await createProduct(server);
  const { item } = await product.publish("1.0.0");
  const download = async () => (await server.request(item.downloadUrl)).status;
  for (let round = 0; round < 4; round++) {
    await Promise.all([
      ...Array.from({ length: 50 }, download),
      server.update("item", item.id, { title: `Title ${round}` }),
      logOf({}),
    ]);
  }
  expect((await logOf({ itemId: item.id })).totalCount).toBe(200);
  expect(await server.query(`{ item(id: "${item.id}") { downloadCount } }`)).toEqual({ item: { downloadCount: 200 } });
});

it("answers 429 to an address that keeps failing, counts those, and still takes its valid key", async () => {
  const level = await createLevel(server);
  const product = await createProduct(server);
  const { item } = await product.publish("1.0.0", { accessLevel: level });
  const { key } = await createCustomer(server, level);
  const status = async (dlid: string, address = "198.51.100.7") =>
    (await server.request(`${item.downloadUrl}?dlid=${dlid}`, from(address))).status;

  const statuses = [];
  for (let guess = 0; guess < 5; guess++) statuses.push(await status(String(guess).repeat(32)));
  expect(statuses).toEqual([403, 403, 403, 429, 429]);
  expect(await status(key)).toBe(302);
  expect(await status("wrong", "198.51.100.8")).toBe(403);

  expect((await logOf({ itemId: item.id })).totalCount).toBe(5);
  const { downloadStatistics } = await server.query(
    `{ downloadStatistics(categoryId: "${product.category.id}", groupBy: [OUTCOME]) { outcome count } }`,
  );
  expect(Object.fromEntries(downloadStatistics.map(({ outcome, count }) => [outcome, count]))).toEqual({
    ALLOWED: 1,
    UNKNOWN_KEY: 4,
    THROTTLED: 2,
  });
  server.passTime(60_000);
  expect(await status("wrong")).toBe(403);
});

it("counts update checks by day, stream and Joomla version", async () => {
  const { alias, category, publish } = await createProduct(server);
  await publish("1.0.0");
  for (const joomla of ["5.3.4", "5.3.1", "4.4.13"]) {
    await (
      await server.request(`/streams/${alias}.xml`, {
        headers: { "user-agent": `Mozilla/5.0 Joomla!/${joomla} Joomla` },
      })
    ).text();
  }
  const { updateCheckStatistics } = await server.query(
    `{ updateCheckStatistics(categoryId: "${category.id}", groupBy: [DAY, STREAM, JOOMLA]) { day updateStream { alias } joomla count } }`,
  );
  const common = { day: expect.stringMatching(/^\d{4}-\d\d-\d\d$/), updateStream: { alias } };
  expect(updateCheckStatistics).toHaveLength(2);
  expect(updateCheckStatistics).toEqual(
    expect.arrayContaining([
      { ...common, joomla: "4.4", count: 1 },
      { ...common, joomla: "5.3", count: 2 },
    ]),
  );
});

it("writes no key or token to the server's log or the audit log", async () => {
  const { item } = await (await createProduct(server)).publish("1.0.0", { accessLevel: "registered" });
  const buyer = await createCustomer(server);
  const { downloadId } = await server.act("downloadIdRegenerate", { id: buyer.keyId }, "downloadId { key }");
  const { secret } = await server.act("apiTokenCreate", { input: { name: "Shop", roles: ["CUSTOMERS"] } }, "secret");
  await server.mutate("downloadIdCreate", { input: { customerId: buyer.id, key: buyer.key, label: "Twin" } });
  for (const key of [buyer.key, downloadId.key])
    await server.request(`${item.downloadUrl}?dlid=${key}`, from("203.0.113.1"));

  const audit = JSON.stringify(
    await server.query("{ auditEntries(first: 100) { nodes { action label changes { field from to } } } }"),
  );
  expect(audit).toContain("downloadId.regenerate");
  for (const value of [buyer.key, downloadId.key, secret, server.token])
    expect(audit + server.logLines.join("")).not.toContain(value);
});
