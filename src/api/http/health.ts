import type { FastifyInstance } from "fastify";
import { requireActor, type Auth } from "./authentication.js";
import { routes } from "../../delivery/routes.js";
import type { Metrics } from "../../operations/metrics.js";

/** These are answered from memory, so that a busy database doesn't get a node restarted. */
export function healthRoutes(app: FastifyInstance, auth: Auth, metrics: Metrics, isReady: () => boolean): void {
  app.get(routes.health, (_request, reply) => reply.header("cache-control", "no-store").send({ status: "alive" }));

  app.get(routes.readiness, (_request, reply) => {
    reply.header("cache-control", "no-store");
    return isReady()
      ? reply.send({ status: "ready" })
      : reply.code(503).send({ status: "the database can't be reached" });
  });

  app.get(routes.metrics, async (request, reply) => {
    const text = await metrics.read(await requireActor(auth, request));
    return reply.header("cache-control", "no-store").type(metrics.contentType).send(text);
  });
}
