// What a vendor's own site, or a program of theirs, can read.
import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";
import { readConfig } from "../../src/config.js";
import { createCustomer, createProduct } from "../support/catalogue.js";
import { clientWithRoles } from "../support/client.js";
import { useServer } from "../support/server.js";

const SHOP = "https://shop.example.com";
const server = useServer({ SLIPWAY_CORS_ORIGINS: `https://other.example.com, ${SHOP.toUpperCase()}/` });
const corsOf = ({ headers }) => Object.fromEntries([...headers].filter(([name]) => name.startsWith("access-control-")));

it("lets any page read a public feed, however it is sent, and none a feed with a key", async () => {
  const { alias, publish } = await createProduct(server);
  await publish("1.0.0");
  const { key } = await createCustomer(server);
  const feeds = ["xml", "json", "ini"].map((format) => `/streams/${alias}.${format}`);
  for (const path of [...feeds, `${feeds[1]}?installed=0.9`, `/streams/${alias}/changelog.xml`, "/updates.xml"]) {
    const first = await server.request(path);
    const others = [{}, { "accept-encoding": "gzip" }, { "if-none-match": first.headers.get("etag") }];
    for (const response of [first, ...(await Promise.all(others.map((headers) => server.request(path, { headers }))))])
      expect(corsOf(response), path).toEqual({ "access-control-allow-origin": "*" });
  }
  const keyed = feeds.map((feed) => `${feed}?dlid=${key}`);
  for (const path of [...keyed, ...keyed, "/", "/account"])
    expect(corsOf(await server.request(path)), path).toEqual({});
});

it("opens /graphql to the listed origins only, and never with cookies", async () => {
  const preflight = (origin) =>
    server.request("/graphql", { method: "OPTIONS", headers: { origin, "access-control-request-method": "POST" } });
  const call = (origin, headers = server.authorization) =>
    server.request("/graphql?query={viewer{name}}", { headers: { origin, ...headers } });
  const allowed = await preflight(SHOP);
  expect([allowed.status, corsOf(allowed)]).toEqual([
    204,
    {
      "access-control-allow-origin": SHOP,
      "access-control-allow-methods": "GET, POST",
      "access-control-allow-headers": "Authorization, Content-Type",
      "access-control-max-age": "600",
    },
  ]);
  // A page can read a refusal too.
  for (const [response, status] of [
    [await call(SHOP), 200],
    [await call(SHOP, {}), 401],
  ])
    expect([response.status, corsOf(response)]).toEqual([status, { "access-control-allow-origin": SHOP }]);
  for (const origin of [`${SHOP}.example.org`, "http://shop.example.com", "null"])
    for (const response of [await preflight(origin), await call(origin)]) expect(corsOf(response), origin).toEqual({});
});

it("allows no origin by default, and refuses a setting that is no origin", () => {
  expect(readConfig({}, {}).corsOrigins).toEqual([]);
  for (const value of ["*", "https://*.example.com", "shop.example.com", `${SHOP}/admin`])
    expect(() => readConfig({}, { SLIPWAY_CORS_ORIGINS: value })).toThrow("SLIPWAY_CORS_ORIGINS must list origins");
});

it("runs the example of a typed client", async () => {
  const { alias, publish } = await createProduct(server);
  const { item } = await publish("1.10.0");
  await publish("1.9.0");
  const env = { SLIPWAY_URL: server.url, SLIPWAY_TOKEN: (await clientWithRoles(server, ["READ"])).token };
  const args = ["--import", "tsx", "examples/typed-client/latest-release.ts", alias];
  expect((await promisify(execFile)(process.execPath, args, { env })).stdout).toBe(`1.10.0\n${item.downloadUrl}\n`);
});
