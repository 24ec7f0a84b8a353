import Fastify, { type FastifyInstance, type FastifyReply, type FastifyRequest } from "fastify";
import type { Logger } from "pino";
import type { Config } from "../../config.js";
import type { PublicPages } from "../../delivery/pages/public-pages.js";
import { isReservedPath } from "../../delivery/routes.js";
import { explainFailure, type FailureLog } from "./failures.js";
import { areaFor, sendPrivatePage, wantsHtml } from "./pages/send-page.js";
import type { Viewers } from "./pages/viewers.js";
import { refuseSlowBodies } from "./slow-clients.js";

const MAX_PATH_PART = 4096;

function warnOfUntrustedProxy(app: FastifyInstance, logger: Logger): void {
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

type WebSettings = Pick<Config, "trustProxy" | "limits">;

interface Pages {
  publicPages: PublicPages;
  viewers: Viewers;
}

/** For a person who must wait or try again. Undefined if that page can't be made either. */
async function failurePage({ publicPages, viewers }: Pages, request: FastifyRequest, status: number) {
  if (!wantsHtml(request) || (status !== 429 && status < 500)) return undefined;
  return viewers
    .translatorOf(request)
    .then((translator) => publicPages.get({ translator }, "failure", status))
    .catch(() => undefined);
}

export function createWebApp(
  config: WebSettings,
  basePath: string,
  failureLog: FailureLog,
  pages: Pages,
): FastifyInstance {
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
  warnOfUntrustedProxy(app, failureLog.logger);
  refuseSlowBodies(app, config.limits.idleSeconds);
  app.addHook("onRoute", ({ url }) => {
    if (!isReservedPath(url)) throw new Error(`The route ${url} is missing from the table in delivery/routes.ts.`);
  });

  app.setErrorHandler(async (error, request, reply) => {
    const { status, headers, message } = explainFailure(error, failureLog);
    reply.code(status).headers({ ...headers, "cache-control": "private, no-store" });
    const page = await failurePage(pages, request, status);
    if (page) return sendPrivatePage(reply, page, "catalogue");
    return reply.type("text/plain; charset=utf-8").send(`${message}\n`);
  });
  return app;
}

/** Answers at URLs that come from a vendor's data, and so can't be routes. The result says whether it did. */
export type UnroutedHandler = (request: FastifyRequest, reply: FastifyReply) => Promise<boolean>;

/** Where no route finds anything, each of `handlers` is tried before the answer is 404. */
export function handleUnrouted(
  app: FastifyInstance,
  handlers: UnroutedHandler[],
  { publicPages, viewers }: Pages,
): void {
  app.setNotFoundHandler(async (request, reply) => {
    for (const handle of request.method === "GET" || request.method === "HEAD" ? handlers : []) {
      if (await handle(request, reply)) return reply;
    }
    reply.code(404).header("cache-control", "private, no-store");
    const viewer = wantsHtml(request) && (await viewers.ofPublicPage(reply));
    const page = viewer && (await publicPages.get(viewer, "not-found"));
    if (page) return sendPrivatePage(reply, page, areaFor(viewer));
    // The languages that are on are unknown if the database went away before they were read.
    const translator = await viewers.translatorOf(request).catch(() => undefined);
    const line = translator?.text("plain.not-found") ?? "Nothing is published at this address.";
    return reply.type("text/plain; charset=utf-8").send(`${line}\n`);
  });
}
