import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { noAccessUrlOf } from "../../delivery/downloads/decision.js";
import type { DownloadAnswer, DownloadGate, DownloadRequest } from "../../delivery/downloads/download-gate.js";
import { fillPlaceholder } from "../../delivery/downloads/link-query.js";
import { readInstalled, readJoomlaSite, readSite, type Query } from "../../delivery/offers/site-query.js";
import type { PublicPages } from "../../delivery/pages/public-pages.js";
import type { LiveCatalogue } from "../../delivery/read-model/live-catalogue.js";
import { routes } from "../../delivery/routes.js";
import { readSiteHost } from "../../licensing/site-host.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";
import { tooManyRefusals } from "./authentication.js";
import { areaFor, sendPrivatePage, wantsHtml } from "./pages/send-page.js";
import type { Viewers } from "./pages/viewers.js";
import { fieldsOf } from "./query.js";

export function downloadRequestOf(request: FastifyRequest, { dlid, link, site, installed }: Query): DownloadRequest {
  const method = request.method === "HEAD" ? "HEAD" : "GET";
  const host = (site && readSiteHost(site)) || undefined;
  const version = host && installed ? readInstalled(installed) : undefined;
  return {
    dlid,
    link,
    host,
    installed: version,
    method,
    address: request.ip,
    userAgent: request.headers["user-agent"],
  };
}

export type SendDownload = ReturnType<typeof downloadSender>;

export function downloadSender(publicPages: PublicPages, viewers: Viewers, refusalLimiter: RefusalLimiter) {
  return async (request: FastifyRequest, reply: FastifyReply, answer: DownloadAnswer | undefined) => {
    if (!answer) return reply.callNotFound();
    reply.header("cache-control", "private, no-store");
    if (answer.kind === "allowed") return reply.redirect(fillPlaceholder(answer.location, request.url), 302);
    if (answer.kind === "throttled")
      throw tooManyRefusals(refusalLimiter, answer.retryAfterSeconds, await viewers.translatorOf(request));
    const { offer, denial } = answer;
    reply.code(403).headers({ "slipway-refusal": denial.refusal, "slipway-refusal-reason": denial.reason });
    if (!wantsHtml(request)) {
      const line = await publicPages.plainRefusal(await viewers.translatorOf(request), denial);
      return reply.type("text/plain; charset=utf-8").send(`${line}\n`);
    }
    const viewer = await viewers.ofPublicPage(reply);
    const { document, accountUrl } = await publicPages.refusal(viewer, offer, denial, fieldsOf(request.query).dlid);
    // Someone who gave a key or a link is told what is wrong with it, which the vendor's own page can't do.
    const elsewhere = denial.reason === "missing-key" && (accountUrl ?? noAccessUrlOf(offer));
    return elsewhere ? reply.redirect(elsewhere, 302) : sendPrivatePage(reply, document, areaFor(viewer));
  };
}

export function downloadRoutes(app: FastifyInstance, catalogue: LiveCatalogue, gate: DownloadGate, send: SendDownload) {
  app.get<{ Params: { alias: string } }>(routes.latestDownload, async (request, reply) => {
    const query = fieldsOf(request.query);
    const find = () => catalogue.stream(request.params.alias);
    const asked = downloadRequestOf(request, query);
    const site = { ...readSite(query), ...readJoomlaSite(query) };
    return send(request, reply, await gate.latest(find, site, "stableElseAny", asked));
  });

  app.get<{ Params: Record<"category" | "version" | "filename", string> }>(routes.download, async (request, reply) => {
    const { category, version, filename } = request.params;
    const find = async () => (await catalogue.category(category))?.offerAt(version, filename);
    return send(request, reply, await gate.item(find, downloadRequestOf(request, fieldsOf(request.query))));
  });
}
