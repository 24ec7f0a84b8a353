import type { FastifyInstance } from "fastify";
import type { DownloadStatus } from "../../delivery/downloads/download-status.js";
import { readJoomlaSite, readSite } from "../../delivery/offers/site-query.js";
import type { PageRenderer } from "../../delivery/pages/page-renderer.js";
import { routes } from "../../delivery/routes.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";
import { tooManyRefusals } from "./authentication.js";
import type { Viewers } from "./pages/viewers.js";
import { fieldsOf } from "./query.js";

interface Dependencies {
  downloadStatus: DownloadStatus;
  refusalLimiter: RefusalLimiter;
  pageRenderer: PageRenderer;
  viewers: Viewers;
}

export function downloadStatusRoute(app: FastifyInstance, dependencies: Dependencies): void {
  const { downloadStatus, refusalLimiter, pageRenderer, viewers } = dependencies;
  app.get<{ Params: { alias: string } }>(routes.downloadStatus, async (request, reply) => {
    const query = fieldsOf(request.query);
    const site = { ...readSite(query), ...readJoomlaSite(query) };
    const status = await downloadStatus.of(request.params.alias, site, { version: query.version, address: request.ip });
    if (!status) return reply.callNotFound();
    const translator = await viewers.translatorOf(request);
    if ("retryAfterSeconds" in status) throw tooManyRefusals(refusalLimiter, status.retryAfterSeconds, translator);
    const { denial, ...facts } = status;
    const presenter = await pageRenderer.presenter({}, translator);
    return reply.header("cache-control", "private, no-store").send({
      allowed: denial === null,
      refusal: denial?.refusal ?? null,
      reason: denial?.reason ?? null,
      message: denial ? presenter.wordRefusal(denial).message : translator.text("sites.allowed"),
      ...facts,
    });
  });
}
