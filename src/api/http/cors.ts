import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";

const PREFLIGHT_HEADERS = {
  "access-control-allow-methods": "GET, POST",
  "access-control-allow-headers": "Authorization, Content-Type",
  "access-control-max-age": "600",
};

/**
 * Lets pages of these origins call one route with a token, and never with cookies. It answers the browser's preflight,
 * and gives a function with which the route marks its own answers.
 */
export function allowOrigins(app: FastifyInstance, path: string, origins: string[]) {
  function addHeaders({ headers: { origin = "" } }: FastifyRequest, reply: FastifyReply): boolean {
    const isAllowed = origins.includes(origin);
    reply.header("vary", "Origin");
    if (isAllowed) reply.header("access-control-allow-origin", origin);
    return isAllowed;
  }

  app.options(path, (request, reply) => {
    if (addHeaders(request, reply)) return reply.code(204).headers(PREFLIGHT_HEADERS).send();
    return reply.code(403).type("text/plain; charset=utf-8").send("SLIPWAY_CORS_ORIGINS doesn't name this origin.\n");
  });
  return addHeaders;
}
