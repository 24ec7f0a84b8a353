import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import type { RequestListener, ServerResponse } from "node:http";
import { connect, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { getIntrospectionQuery } from "graphql";
import { beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { Listener } from "../../src/api/http/listener.js";
import { sendToSite } from "../../src/api/http/send-to-site.js";
import { readConfig } from "../../src/config.js";
import { GAP, Sheet } from "../../src/delivery/feeds/sheet.js";
import { ADMIN_TOKEN, useServer } from "../support/server.js";

const PATIENT = { timeout: 60_000 };
const get = (path: string, headers = "") => `GET ${path} HTTP/1.1\r\nHost: localhost\r\n${headers}\r\n`;
const getLast = (path: string) => get(path, "Connection: close\r\n");

/** A client that reads nothing until it is told to. It can't see its connection end, so the server's end is watched. */
async function openClient(url: string) {
  const socket = connect(Number(new URL(url).port), "127.0.0.1").pause();
  socket.on("error", () => undefined);
  await once(socket, "connect");
  const { localPort } = socket;
  const client = {
    socket,
    serverEnd: undefined as Socket | undefined,
    unfinished: new Set<ServerResponse>(),
    statuses: new Set<number>(),
    onAnswer: () => undefined as unknown,
    readAll: async () => Buffer.concat(await socket.toArray()).toString(),
  };
  function onRequest(message: unknown) {
    const { socket: serverEnd, response } = message as { socket: Socket; response: ServerResponse };
    if (serverEnd.remotePort !== localPort) return;
    client.serverEnd = serverEnd;
    client.unfinished.add(response);
    response.once("finish", () => {
      client.unfinished.delete(response);
      client.statuses.add(response.statusCode);
      client.onAnswer();
    });
  }
  subscribe("http.server.request.start", onRequest);
  onTestFinished(() => {
    unsubscribe("http.server.request.start", onRequest);
    socket.destroy();
  });
  return client;
}

describe("a client that stops reading", () => {
  const server = useServer({ SLIPWAY_MAX_IDLE_SECONDS: "1" });
  beforeAll(async () => {
    const { id: categoryId } = await server.create("category", { title: "Shop" });
    const identity = { type: "PACKAGE", element: "pkg_shop", pattern: "*" };
    await server.create("updateStream", { categoryId, name: "Shop", alias: "shop", ...identity });
    const { id } = await server.create("release", {
      categoryId,
      version: "1.0",
      notes: "Fixed a fault. ".repeat(3000),
    });
    const url = "https://cdn.example.com/shop-1.0.zip";
    await server.create("item", { releaseId: id, url, accessLevel: "public", environments: ["joomla/5"] });
    await server.act("releasePublish", { id });
  });

  const query = JSON.stringify({ query: getIntrospectionQuery() });
  const post = `POST /graphql HTTP/1.1\r\nHost: localhost\r\nAuthorization: Bearer ${ADMIN_TOKEN}\r\nContent-Type: application/json`;
  const script = () => readdirSync("dist/console/assets").find((name) => /^index-.*\.js$/.test(name));

  it.each([
    ["a repeated feed", () => get("/streams/shop.json")],
    ["a repeated feed with a key", () => get("/streams/shop.json?dlid=key")],
    ["a feed with a key from the router", () => get("/streams/shop.json?dlid=key", "Accept-Encoding: identity\r\n")],
    ["a page", () => get("/releases/shop/1.0")],
    ["GraphQL", () => `${post}\r\nContent-Length: ${query.length}\r\n\r\n${query}`],
    ["a file of the console", () => get(`/admin/assets/${script()}`)],
  ])("holds one answer of %s, and is dropped", PATIENT, async (_, request) => {
    const client = await openClient(server.url);
    // It goes on asking until the kernel's buffers are full, whatever their size.
    client.onAnswer = () => client.socket.write(request());
    client.socket.write(request().repeat(50));

    await expect.poll(() => client.serverEnd?.destroyed, PATIENT).toBe(true);
    expect([...client.statuses]).toEqual([200]);
    expect(client.unfinished.size).toBeGreaterThan(1);
    expect([...client.unfinished].filter((response) => response.headersSent).length).toBeLessThanOrEqual(1);
  });
});

describe("a connection", () => {
  async function serve(handler: RequestListener, idleSeconds = 60) {
    const listener = new Listener(readConfig({}, { PORT: "0", SLIPWAY_MAX_IDLE_SECONDS: String(idleSeconds) }));
    const url = await listener.open();
    listener.serve(handler);
    onTestFinished(() => (listener.server.closeAllConnections(), listener.close()));
    return url;
  }
  const numbers = (count: number) => Array.from({ length: count }, (_, index) => String(index));

  it("gets a thousand pipelined answers in order, with other work between any two", async () => {
    let isSameTurn = false;
    const client = await openClient(
      await serve((request, response) => {
        response.end(isSameTurn ? "<too soon>" : `<${request.url?.slice(1)}>`);
        isSameTurn = true;
        setImmediate(() => (isSameTurn = false));
      }),
    );
    client.socket.write(
      numbers(999)
        .map((number) => get(`/${number}`))
        .join("") + getLast("/999"),
    );
    expect((await client.readAll()).match(/(?<=<).*?(?=>)/g)).toEqual(numbers(1000));
  });

  it("is closed when too many requests wait, which frees their places and spares a short pipeline", async () => {
    const url = await serve((request, response) => request.url === "/never" || response.end("done"));
    const pipeline = async (count: number) => {
      const client = await openClient(url);
      client.socket.write(get("/").repeat(count - 1) + getLast("/"));
      return (await client.readAll()).match(/done/g)?.length;
    };
    const greedy = await openClient(url);
    greedy.socket.write(get("/never").repeat(5001));
    await expect.poll(() => greedy.unfinished.size, PATIENT).toBe(5001);
    expect(await pipeline(10)).toBe(10);
    expect(greedy.serverEnd?.destroyed).toBe(false);

    greedy.socket.write(get("/never"));
    await expect.poll(() => greedy.serverEnd?.closed, PATIENT).toBe(true);
    expect(await pipeline(100)).toBe(100);
  });

  it("ends when the client ends its side, after the answer under way", async () => {
    const body = "x".repeat(16 * 1024 * 1024);
    const client = await openClient(await serve((_, response) => response.end(body)));
    client.socket.end(get("/"));
    expect((await client.readAll()).endsWith(`\r\n\r\n${body}`)).toBe(true);
  });

  it("is dropped when the client ends its side and reads nothing", async () => {
    const client = await openClient(await serve((_, response) => response.end(Buffer.alloc(64 * 1024 * 1024)), 1));
    client.socket.end(get("/"));
    await expect.poll(() => client.serverEnd?.closed, PATIENT).toBe(true);
    expect(
      await client.readAll().then(
        (text) => text.length,
        () => 0,
      ),
    ).toBeLessThan(64 * 1024 * 1024);
  });

  it("stays open while the server works for longer than the idle time", async () => {
    const client = await openClient(await serve((_, response) => setTimeout(() => response.end("done"), 1700), 1));
    client.socket.write(getLast("/"));
    expect(await client.readAll()).toMatch(/done$/);
  });

  it("stays open while one long write is read slowly", PATIENT, async () => {
    const body = Buffer.alloc(64 * 1024 * 1024);
    const client = await openClient(await serve((_, response) => response.end(body), 1));
    client.socket.write(getLast("/"));
    let received = 0;
    // The pauses add up to three times the idle time.
    for await (const chunk of client.socket) {
      const isNewPart = (received + chunk.length) >> 21 > received >> 21;
      received += chunk.length;
      if (isNewPart) await sleep(100);
    }
    expect(received).toBeGreaterThan(body.length);
  });

  it("gets only its own key, however many others stand still meanwhile", PATIENT, async () => {
    const pieces = numbers(20).map((number) => `<${number.repeat(5000)}>`);
    const template = (await Sheet.render({ head: pieces.join(GAP) }, "text/plain")).cut([]);
    const url = await serve((request, response) => sendToSite(response, template, { dlid: request.url?.slice(1) }));
    const clients = [];
    // More clients than there are buffers to put a feed together in.
    for (const key of numbers(20).map((number) => `key${number}`)) {
      const client = await openClient(url);
      let asked = 1;
      client.onAnswer = () => (asked++, client.socket.write(get(`/${key}`)));
      client.socket.write(get(`/${key}`));
      await expect.poll(() => client.serverEnd?.writableLength, PATIENT).toBeGreaterThan(0);
      client.onAnswer = () => undefined;
      client.socket.write(getLast(`/${key}`));
      clients.push({ key, client, count: asked + 1 });
    }
    for (const { key, client, count } of clients) {
      const bodies = (await client.readAll()).split(/HTTP\/1\.1 200 OK[^]+?\r\n\r\n/).slice(1);
      const expected = pieces.join(`dlid=${key}`);
      expect([key, bodies.length, bodies.every((body) => body === expected)]).toEqual([key, count, true]);
    }
  });
});
