import Fastify, { type FastifyInstance } from "fastify";
import { backupRoutes } from "./backup.js";
import { consoleRoutes } from "./console.js";
import { downloadRoutes } from "./downloads.js";
import { exportRoutes } from "./exports.js";
import { explainFailure } from "./failures.js";
import type { Fallback } from "./fallback.js";
import { feedRoutes } from "./feeds.js";
import { fileRoutes } from "./files.js";
import { healthRoutes } from "./health.js";
import { pageRoutes, sendNotFound } from "./pages/pages.js";
import type { Services } from "./services.js";

const MAX_PATH_PART = 4096;

function warnOfUntrustedProxy(app: FastifyInstance, { logger }: Services): void {
  let warned = false;
  app.addHook("onRequest", (request, _reply, done) => {
    if (!warned && request.headers["x-forwarded-for"] && request.ip === request.socket.remoteAddress) {
      warned = true;
      logger.warn(
        "X-Forwarded-For came from an address that SLIPWAY_TRUST_PROXY doesn't name, so it is ignored. Logs and limits see the proxy's address.",
      );
    }
    done();
  });
}

export function createWebApp(services: Services, fallbacks: Fallback[]): FastifyInstance {
  const { config, links } = services;
  const basePath = links.basePath;

  /** A proxy may pass on the public URL's path or take it off. Both work. */
  function withoutBasePath({ url = "/", method = "GET" }: { url?: string; method?: string }): string {
    if (!url.startsWith(basePath) || !/^($|[/?])/.test(url.slice(basePath.length))) return url;
    const inner = url.slice(basePath.length).replace(/^\/?/, "/");
    const hasRoute = (path: string) => Boolean(app.findRoute({ method, url: path }));
    return hasRoute(inner) || !hasRoute(url) ? inner : url;
  }

  // No line is logged for a request: it would halve a feed's speed, and a URL may hold a key.
  const app: FastifyInstance = Fastify({
    trustProxy: config.trustProxy,
    routerOptions: { maxParamLength: MAX_PATH_PART, ignoreTrailingSlash: true },
    rewriteUrl: basePath ? withoutBasePath : undefined,
  });
  warnOfUntrustedProxy(app, services);

  app.setErrorHandler((error, _request, reply) => {
    const { status, headers, message } = explainFailure(error, services);
    return reply
      .code(status)
      .headers({ ...headers, "cache-control": "private, no-store" })
      .type("text/plain; charset=utf-8")
      .send(`${message}\n`);
  });
  app.setNotFoundHandler(async (request, reply) => {
    for (const fallback of fallbacks) if (await fallback(request, reply)) return reply;
    return sendNotFound(services, request, reply.code(404).header("cache-control", "private, no-store"));
  });

  for (const routes of [
    healthRoutes,
    feedRoutes,
    downloadRoutes,
    fileRoutes,
    exportRoutes,
    backupRoutes,
    pageRoutes,
    consoleRoutes,
  ]) {
    routes(app, services);
  }
  return app;
}
