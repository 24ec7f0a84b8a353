import type { FastifyInstance } from "fastify";
import { requireActor } from "./authentication.js";
import type { Services } from "./services.js";

/** All are answered from memory, so that a busy database doesn't get a node restarted. */
export function healthRoutes(app: FastifyInstance, services: Services): void {
  const { isReady, metrics } = services;

  app.get("/healthz", (_request, reply) => reply.header("cache-control", "no-store").send({ status: "alive" }));

  app.get("/readyz", (_request, reply) => {
    reply.header("cache-control", "no-store");
    return isReady()
      ? reply.send({ status: "ready" })
      : reply.code(503).send({ status: "the database can't be reached" });
  });

  app.get("/metrics", async (request, reply) => {
    const text = await metrics.read(await requireActor(services, request));
    return reply.header("cache-control", "no-store").type(metrics.contentType).send(text);
  });
}
