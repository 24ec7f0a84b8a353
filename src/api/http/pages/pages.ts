import cookie from "@fastify/cookie";
import formBody from "@fastify/formbody";
import staticFiles from "@fastify/static";
import type { FastifyInstance } from "fastify";
import { sendPrivatePage, sendPublicPage } from "./send-page.js";
import { pageParameters, type PublicPages } from "../../../delivery/pages/public-pages.js";
import { routes } from "../../../delivery/routes.js";
import type { RefusalLimiter } from "../../../platform/auth/refusal-limiter.js";
import { countRefusal } from "../authentication.js";
import { fieldsOf } from "../query.js";

type ReleaseRoute = { Params: Record<"category" | "version", string> };

export function catalogueRoutes(
  app: FastifyInstance,
  publicPages: PublicPages,
  limiter: RefusalLimiter,
  maxAge: number,
) {
  app.get(routes.homePage, async (request, reply) => {
    const query = fieldsOf(request.query);
    // Joomla's front page takes a component or a menu item from the query, so such a URL may be one of ARS's.
    const isJoomlaUrl = Object.keys(query).some((name) => /^(amp;)*(option|Itemid)$/.test(name));
    return isJoomlaUrl
      ? reply.callNotFound()
      : sendPublicPage(request, reply, await publicPages.get("home", pageParameters(query)));
  });

  app.get<{ Params: { category: string } }>(routes.categoryPage, async (request, reply) => {
    const { category } = request.params;
    const atomAlias = /^(.+)\.atom$/.exec(category)?.[1];
    if (atomAlias) return sendPublicPage(request, reply, await publicPages.get("atom", atomAlias), maxAge);
    const query = pageParameters(fieldsOf(request.query));
    return sendPublicPage(request, reply, await publicPages.get("category", category, query));
  });

  app.get<ReleaseRoute>(routes.releasePage, async (request, reply) => {
    const { category, version } = request.params;
    const page = await publicPages.get("release", category, version);
    // A tester's feed links to the page of a closed release with the key.
    const { dlid } = fieldsOf(request.query);
    const closed = !page && dlid && (await publicPages.releaseForKey(category, version, dlid));
    return closed ? sendPrivatePage(reply, closed.document, "catalogue") : sendPublicPage(request, reply, page);
  });

  app.post<ReleaseRoute>(routes.releasePage, async (request, reply) => {
    const { category, version } = request.params;
    const page = await publicPages.releaseForKey(category, version, fieldsOf(request.body).dlid ?? "");
    if (!page) return reply.callNotFound();
    if (page.isRefused) countRefusal(limiter, request);
    return sendPrivatePage(reply.code(page.isRefused ? 403 : 200), page.document, "catalogue");
  });
}

/** Adds the pages' assets, and routes in a scope of their own, so that no other route reads forms or cookies. */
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
