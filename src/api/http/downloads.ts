import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { noAccessUrlOf, refusalSentences } from "../../delivery/downloads/decision.js";
import type { DownloadAnswer, DownloadRequest } from "../../delivery/downloads/download-gate.js";
import { fillPlaceholder } from "../../delivery/downloads/link-query.js";
import { tooManyRefusals } from "./authentication.js";
import { sendRefusalPage } from "./pages/refusal-page.js";
import { choiceOf, parametersOf } from "./query.js";
import type { Services } from "./services.js";

export function downloadRequestOf(request: FastifyRequest, parameters = parametersOf(request)): DownloadRequest {
  return {
    dlid: parameters("dlid"),
    link: parameters("link"),
    method: request.method === "HEAD" ? "HEAD" : "GET",
    address: request.ip,
    userAgent: request.headers["user-agent"],
  };
}

/** Only a client that names HTML is a person. Joomla accepts anything, and would save a sign-in page as the package. */
export function wantsHtml(request: FastifyRequest): boolean {
  return /\btext\/html\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(request.headers.accept ?? "");
}

export async function sendDownloadAnswer(
  services: Services,
  request: FastifyRequest,
  reply: FastifyReply,
  answer: DownloadAnswer,
) {
  reply.header("cache-control", "private, no-store");
  if (answer.kind === "allowed") return reply.redirect(fillPlaceholder(answer.location, request.url), 302);
  if (answer.kind === "throttled") throw tooManyRefusals(services, answer.retryAfterSeconds);
  reply.code(403).header("slipway-refusal", answer.denial.refusal);
  if (!wantsHtml(request))
    return reply.type("text/plain; charset=utf-8").send(`${refusalSentences[answer.denial.refusal]}\n`);
  const noAccessUrl = noAccessUrlOf(answer.offer);
  return noAccessUrl ? reply.redirect(noAccessUrl, 302) : sendRefusalPage(services, reply, answer);
}

export function downloadRoutes(app: FastifyInstance, services: Services): void {
  const { downloadGate, liveCatalogue } = services;

  app.get<{ Params: { alias: string } }>("/streams/:alias/download", async (request, reply) => {
    const find = () => liveCatalogue.stream(request.params.alias);
    const answer = await downloadGate.latest(
      find,
      choiceOf(parametersOf(request)),
      "stableElseAny",
      downloadRequestOf(request),
    );
    return answer ? sendDownloadAnswer(services, request, reply, answer) : reply.callNotFound();
  });

  app.get<{ Params: Record<"category" | "version" | "filename", string> }>(
    "/download/:category/:version/:filename",
    async (request, reply) => {
      const { category, version, filename } = request.params;
      const find = async () => (await liveCatalogue.category(category))?.offerAt(version, filename);
      const answer = await downloadGate.item(find, downloadRequestOf(request));
      return answer ? sendDownloadAnswer(services, request, reply, answer) : reply.callNotFound();
    },
  );
}
