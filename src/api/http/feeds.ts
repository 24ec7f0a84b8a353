import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { StreamView } from "../../delivery/read-model/category-view.js";
import { collectionPaths, type StreamFormat } from "../../delivery/links.js";
import type { Rendering } from "../../delivery/feeds/rendering.js";
import { choiceOf, parametersOf } from "./query.js";
import { sendDocument } from "./send-document.js";
import type { Services } from "./services.js";
import { warmFeedOf, type Shortcut, type WarmFeed } from "./shortcut.js";

function readStreamFile(file: string): { alias: string; format: StreamFormat } | undefined {
  const [, alias, format] = /^([a-z0-9-]+)\.(xml|ini|json)$/.exec(file) ?? [];
  return alias ? { alias, format: format as StreamFormat } : undefined;
}

/** A stream's feed as it is for everyone, where it is rendered already. `name` is the stream's id or alias. */
export function warmStreamFeed(
  { feeds, jsonFeeds, liveCatalogue }: Services,
  name: string | number,
  format: StreamFormat,
): WarmFeed | undefined {
  const view = liveCatalogue.warmStream(name);
  if (view && format === "json") return warmFeedOf(view, jsonFeeds.warm(view)?.warm);
  return view && warmFeedOf(view, (format === "ini" ? feeds.ini(view, {}) : feeds.history(view, "xml")).warm);
}

export function feedShortcut(services: Services): Shortcut {
  return (url) => {
    const type = collectionPaths.get(url);
    if (type !== undefined) return services.feeds.warmCollection(type);
    const file = url.startsWith("/streams/") ? readStreamFile(url.slice("/streams/".length)) : undefined;
    return file && warmStreamFeed(services, file.alias, file.format);
  };
}

async function sendRendering({ config }: Services, request: FastifyRequest, reply: FastifyReply, rendering: Rendering) {
  return sendDocument(request, reply, await rendering.document(parametersOf(request)("dlid")), config.feedMaxAge);
}

/** Sends a stream's feed, and counts it as an update check. */
export async function sendStreamFeed(
  services: Services,
  request: FastifyRequest,
  reply: FastifyReply,
  view: StreamView,
  format: StreamFormat,
) {
  const { feeds, jsonFeeds, trafficRecorder } = services;
  const rendering =
    format === "json"
      ? await jsonFeeds.of(view)
      : format === "ini"
        ? feeds.ini(view, choiceOf(parametersOf(request)))
        : feeds.history(view, "xml");
  if (request.method === "GET") trafficRecorder.recordUpdateCheck(view.stream, request.headers["user-agent"]);
  return sendRendering(services, request, reply, rendering);
}

export function feedRoutes(app: FastifyInstance, services: Services): void {
  const { feeds, liveCatalogue } = services;

  for (const [path, type] of collectionPaths) {
    app.get(path, async (request, reply) => sendRendering(services, request, reply, await feeds.collection(type)));
  }

  app.get<{ Params: { file: string } }>("/streams/:file", async (request, reply) => {
    const file = readStreamFile(request.params.file);
    const view = file && (await liveCatalogue.stream(file.alias));
    return file && view ? sendStreamFeed(services, request, reply, view, file.format) : reply.callNotFound();
  });

  app.get<{ Params: { alias: string } }>("/streams/:alias/changelog.xml", async (request, reply) => {
    const view = await liveCatalogue.stream(request.params.alias);
    return view ? sendRendering(services, request, reply, feeds.history(view, "changelog")) : reply.callNotFound();
  });
}
