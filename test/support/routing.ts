// Watches what reaches Fastify, in every server of this process that starts after this file is loaded.
import { subscribe } from "node:diagnostics_channel";
import type { FastifyInstance } from "fastify";
import type { Client } from "./client.js";

let routedRequests = 0;

subscribe("fastify.initialization", (message) => {
  (message as { fastify: FastifyInstance }).fastify.addHook("onRequest", (_request, _reply, done) => {
    routedRequests++;
    done();
  });
});

/** For each URL, whether it is answered with 200 before Fastify sees the request. */
export async function servedPastRouter(client: Client, urls: string[]) {
  const answers = [];
  for (const url of urls) {
    const before = routedRequests;
    await client.text(url);
    answers.push(routedRequests === before);
  }
  return answers;
}
