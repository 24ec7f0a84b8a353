import cookie from "@fastify/cookie";
import formBody from "@fastify/formbody";
import staticFiles from "@fastify/static";
import type { FastifyInstance, FastifyReply } from "fastify";
import { areaFor, sendPrivatePage, sendPublicPage } from "./send-page.js";
import { pageParameters, type PageRequest, type PublicPages } from "../../../delivery/pages/public-pages.js";
import { normalisePath, routes } from "../../../delivery/routes.js";
import type { RefusalLimiter } from "../../../platform/auth/refusal-limiter.js";
import { countRefusal } from "../authentication.js";
import { fieldsOf } from "../query.js";
import type { Links } from "../../../delivery/links.js";
import type { Viewer } from "../../../delivery/pages/page-renderer.js";
import type { UnroutedHandler } from "../web-app.js";
import type { Viewers } from "./viewers.js";

type ReleaseRoute = { Params: Record<"category" | "version", string> };

interface Dependencies {
  publicPages: PublicPages;
  viewers: Viewers;
  refusalLimiter: RefusalLimiter;
}

export function catalogueRoutes(app: FastifyInstance, dependencies: Dependencies, feedMaxAge: number) {
  const { publicPages, viewers, refusalLimiter } = dependencies;

  /** A tester's feed links to the page of a closed release with the key. */
  async function sendClosedRelease(reply: FastifyReply, viewer: Viewer, category: string, version: string) {
    const { dlid } = fieldsOf(reply.request.query);
    const page = dlid && (await publicPages.releaseForKey(viewer, category, version, dlid));
    return page ? sendPrivatePage(reply, page.document, "catalogue") : reply.callNotFound();
  }

  async function sendPage(reply: FastifyReply, ...request: PageRequest) {
    const viewer = await viewers.ofPublicPage(reply);
    const document = await publicPages.get(viewer, ...request);
    if (!document)
      return request[0] === "release" ? sendClosedRelease(reply, viewer, request[1], request[2]) : reply.callNotFound();
    // A cache on the way must keep neither one customer's page nor one visitor's choice of language.
    if (viewer.customer || reply.hasHeader("set-cookie")) return sendPrivatePage(reply, document, areaFor(viewer));
    return sendPublicPage(reply, document, { vary: await viewers.varyingHeaders() });
  }

  app.get(routes.homePage, async (request, reply) => {
    const query = fieldsOf(request.query);
    // Joomla's front page takes a component or a menu item from the query, so such a URL may be one of ARS's.
    const isJoomlaUrl = Object.keys(query).some((name) => /^(amp;)*(option|Itemid)$/.test(name));
    return isJoomlaUrl ? reply.callNotFound() : sendPage(reply, "home", pageParameters(query));
  });

  app.get<{ Params: { category: string } }>(routes.categoryPage, async (request, reply) => {
    const { category } = request.params;
    const atomAlias = /^(.+)\.atom$/.exec(category)?.[1];
    if (!atomAlias) return sendPage(reply, "category", category, pageParameters(fieldsOf(request.query)));
    const feed = await publicPages.atom(atomAlias);
    return feed ? sendPublicPage(reply, feed, { maxAge: feedMaxAge }) : reply.callNotFound();
  });

  app.get<ReleaseRoute>(routes.releasePage, ({ params }, reply) =>
    sendPage(reply, "release", params.category, params.version),
  );

  app.post<ReleaseRoute>(routes.releasePage, async (request, reply) => {
    const { category, version } = request.params;
    const viewer = await viewers.asStranger(reply);
    const page = await publicPages.releaseForKey(viewer, category, version, fieldsOf(request.body).dlid ?? "");
    if (!page) return reply.callNotFound();
    if (page.isRefused) countRefusal(refusalLimiter, request);
    return sendPrivatePage(reply.code(page.isRefused ? 403 : 200), page.document, "catalogue");
  });
}

/** Sends /releases to the list on the home page. It is no route, because many ARS sites have a menu item of that name. */
export function categoryListHandler({ basePath }: Links): UnroutedHandler {
  return async ({ url }, reply) => {
    if (normalisePath(url) !== routes.categoryList) return false;
    await reply.redirect(`${basePath}/${url.replace(/^[^?]*/, "")}`, 301);
    return true;
  };
}

/** Adds the pages' assets, and routes in a scope of their own, so that no other route reads forms. */
export function pageScope(
  app: FastifyInstance,
  assetFolders: string[],
  maxAge: number,
  addRoutes: (scope: FastifyInstance) => void,
) {
  app.register(async (pages) => {
    pages.removeAllContentTypeParsers();
    await pages.register(formBody);
    await pages.register(cookie);
    await pages.register(staticFiles, {
      root: assetFolders,
      prefix: routes.assets,
      decorateReply: false,
      index: false,
      dotfiles: "ignore",
      maxAge: maxAge * 1000,
    });
    addRoutes(pages);
  });
}
