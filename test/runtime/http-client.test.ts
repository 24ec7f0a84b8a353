import dns from "node:dns";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { afterAll, expect, it, onTestFinished, vi } from "vitest";
import { guardedClient, HttpClient, NoAnswer, withRetries } from "../../src/runtime/http-client.js";

const server = createServer(({ url }, response) => {
  if (url === "/moved") response.writeHead(307, { location: "/large" }).end();
  if (url === "/endless") response.write("x");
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

it("counts an answer that never ends against the whole time", async () => {
  await expect(get("/endless", { totalMs: 200 }).then(({ body }) => body.text())).rejects.toThrow(/time/i);
});

it.each(["127.0.0.1", "receiver.test"])("connects to %s only when it is allowed", async (host) => {
  const { port } = server.address() as AddressInfo;
  const send = (allowed) => guardedClient(allowed).send(`http://${host}:${port}/moved`, { method: "GET" });
  // The name is answered here, so that no name server is asked.
  const lookup = vi.spyOn(dns, "lookup");
  lookup.mockImplementation((_name, _options, done) => done(null, [{ address: "127.0.0.1", family: 4 }]));
  onTestFinished(() => lookup.mockRestore());
  const connected = vi.fn();
  server.on("connection", connected);
  onTestFinished(() => void server.off("connection", connected));
  for (const allowed of [[], [{ host: "other.test" }], [{ host, port: port + 1 }]])
    await expect(send(allowed)).rejects.toMatchObject({ code: "PRIVATE_ADDRESS" });
  expect(connected).not.toHaveBeenCalled();
  for (const allowed of [[{ host }], [{ host, port }], [{ range: "127.0.0.0/8" }]])
    expect((await send(allowed)).statusCode).toBe(307);
});

it("tries again only while it is told to", async () => {
  let attempts = 0;
  const fail = () => Promise.reject(new Error(`attempt ${++attempts}`));
  await expect(withRetries(fail, (_, number) => number < 2)).rejects.toThrow("attempt 2");
});
