import cookie from "@fastify/cookie";
import formBody from "@fastify/formbody";
import staticFiles from "@fastify/static";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { tooManyRefusals } from "../authentication.js";
import { wantsHtml } from "../downloads.js";
import type { Services } from "../services.js";
import { accountRoutes } from "./account.js";
import { fieldsOf } from "./form-fields.js";
import { sendPrivatePage, sendPublicPage } from "./send-page.js";
import { signInRoutes } from "./sign-in.js";

type ReleaseRoute = { Params: Record<"category" | "version", string> };

function catalogueRoutes(app: FastifyInstance, services: Services): void {
  const { publicPages, refusalLimiter } = services;

  app.get("/", async (request, reply) => {
    const query = fieldsOf(request.query);
    // A Joomla site's root took its component or its menu item from the query, so such a URL is one of the vendor's old ones.
    const isLegacy = Object.keys(query).some((name) => /^(amp;)*(option|Itemid)$/.test(name));
    return isLegacy ? reply.callNotFound() : sendPublicPage(request, reply, await publicPages.home(query));
  });

  app.get<{ Params: { category: string } }>("/releases/:category", async (request, reply) => {
    const { category } = request.params;
    const feedOf = /^(.+)\.atom$/.exec(category)?.[1];
    if (feedOf) return sendPublicPage(request, reply, await publicPages.atom(feedOf), services.config.feedMaxAge);
    return sendPublicPage(request, reply, await publicPages.category(category, fieldsOf(request.query)));
  });

  app.get<ReleaseRoute>("/releases/:category/:version", async (request, reply) =>
    sendPublicPage(request, reply, await publicPages.release(request.params.category, request.params.version)),
  );

  app.post<ReleaseRoute>("/releases/:category/:version", async (request, reply) => {
    const page = await publicPages.releaseForKey(
      request.params.category,
      request.params.version,
      fieldsOf(request.body).dlid ?? "",
    );
    if (!page) return reply.callNotFound();
    const wait = page.isRefused ? refusalLimiter.count(request.ip) : 0;
    if (wait > 0) throw tooManyRefusals(services, wait);
    return sendPrivatePage(reply.code(page.isRefused ? 403 : 200), page.document, "catalogue");
  });
}

export function pageRoutes(app: FastifyInstance, services: Services): void {
  // In a scope of their own, so that no other route reads forms or cookies.
  app.register(async (pages) => {
    pages.removeAllContentTypeParsers();
    await pages.register(formBody);
    await pages.register(cookie);
    await pages.register(staticFiles, {
      root: services.theme.assetFolders,
      prefix: "/assets/",
      decorateReply: false,
      index: false,
      dotfiles: "ignore",
      maxAge: services.config.feedMaxAge * 1000,
    });
    for (const routes of [catalogueRoutes, signInRoutes, accountRoutes]) routes(pages, services);
  });
}

export async function sendNotFound({ publicPages }: Services, request: FastifyRequest, reply: FastifyReply) {
  const page = wantsHtml(request) ? await publicPages.notFound() : undefined;
  return page
    ? sendPrivatePage(reply, page, "catalogue")
    : reply.type("text/plain; charset=utf-8").send("Nothing is published at this address.\n");
}
