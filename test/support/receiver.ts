import { once } from "node:events";
import { createServer, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";
import type { Client } from "./client.js";

/** The setting that lets a server call a receiver. */
export const allowLoopback = { SLIPWAY_ALLOWED_PRIVATE_HOSTS: "127.0.0.1" };

/** A server on loopback for one test. It keeps what it is posted, and answers with `respond`, which a test may replace. */
export async function startReceiver() {
  const requests = [];
  const server = createServer(async (request, response) => {
    const body = await text(request);
    requests.push({ path: request.url, headers: request.headers, body, event: JSON.parse(body) });
    receiver.respond(response);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  const stop = () => void server.close().closeAllConnections();
  onTestFinished(stop);
  const receiver = {
    url: `http://127.0.0.1:${server.address().port}/hook`,
    requests,
    respond: (response: ServerResponse): unknown => response.end("Thanks"),
    answerWith: (status: number, body = "", headers = {}) =>
      void (receiver.respond = (response) => response.writeHead(status, headers).end(body)),
    /** The events since the last call. */
    take: () => requests.splice(0).map(({ event }) => event),
    stop,
  };
  return receiver;
}

export async function addWebhook(client: Client, url: string, events: readonly string[]) {
  const { webhook, secret } = await client.act("webhookCreate", { input: { url, events } }, "webhook { id } secret");
  return { id: webhook.id, secret };
}

/** A receiver with a webhook, both for one test. */
export async function listenTo(client: Client, events: readonly string[]) {
  const receiver = await startReceiver();
  const { id, secret } = await addWebhook(client, receiver.url, events);
  onTestFinished(async () => void (await client.mutate("webhookDelete", { id })));
  return Object.assign(receiver, { id, secret });
}
