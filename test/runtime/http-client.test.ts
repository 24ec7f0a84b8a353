import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, expect, it } from "vitest";
import { HttpClient, NoAnswer, withRetries } from "../../src/runtime/http-client.js";

const server = createServer(({ url }, response) => {
  if (url === "/moved") response.writeHead(307, { location: "/large" }).end();
  if (url === "/large") response.end("x".repeat(200_000));
}).listen(0, "127.0.0.1");
await once(server, "listening");
afterAll(() => void server.close().closeAllConnections());

const get = (path: string, limits = {}) =>
  new HttpClient({ idleMs: 60_000, ...limits }).send(
    `http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`,
    { method: "GET" },
  );

it("follows no redirect", async () => {
  expect(await get("/moved")).toMatchObject({ statusCode: 307, headers: { location: "/large" } });
});

it("reads no answer past its size limit", async () => {
  expect(await (await get("/large")).body.text()).toHaveLength(200_000);
  await expect(get("/large", { maxResponseBytes: 1000 }).then(({ body }) => body.text())).rejects.toThrow();
});

it.each(["idleMs", "totalMs"])("gives up on a silent server after %s", async (limit) => {
  await expect(get("/silent", { [limit]: 50 })).rejects.toThrow(NoAnswer);
});

it("tries again only while it is told to", async () => {
  let attempts = 0;
  const fail = () => Promise.reject(new Error(`attempt ${++attempts}`));
  await expect(withRetries(fail, (_, number) => number < 2)).rejects.toThrow("attempt 2");
});
