import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import type { Feeds } from "../../delivery/feeds/feeds.js";
import { changelogFormat, feedExtensions, feedFormats, type FeedFormat } from "../../delivery/feeds/formats.js";
import type { StreamView } from "../../delivery/read-model/category-view.js";
import type { LiveCatalogue } from "../../delivery/read-model/live-catalogue.js";
import { collectionRoutes, isReservedPath, normalisePath, routes } from "../../delivery/routes.js";
import type { FeedSender } from "./feed-sender.js";
import { fieldsOf } from "./query.js";
import type { UnroutedHandler } from "./web-app.js";

/** Add these before all other routes. The result answers at the paths that a vendor attached to streams. */
export async function feedRoutes(
  app: FastifyInstance,
  catalogue: LiveCatalogue,
  feeds: Feeds,
  sender: FeedSender,
): Promise<UnroutedHandler> {
  async function sendStream(request: FastifyRequest, reply: FastifyReply, view: StreamView, format: FeedFormat) {
    return sender.send(request, reply, await feeds.stream(view, format, fieldsOf(request.query)));
  }

  const sendAttached: UnroutedHandler = async (request, reply) => {
    // The two URLs differ where an attached path happens to start with the public URL's own path.
    const { url, originalUrl } = request;
    const view =
      (await catalogue.streamAt(url)) ?? (url === originalUrl ? undefined : await catalogue.streamAt(originalUrl));
    if (view) await sendStream(request, reply, view, feedFormats.xml);
    return view !== undefined;
  };

  // Sites ask at an attached path for as long as they live, so it wins over a route that a later version has added there.
  // Such a path can't be attached any more, so they are all known at the start.
  const contested = new Set((await catalogue.attachedPaths()).filter(isReservedPath));
  if (contested.size > 0) {
    app.addHook("onRequest", async (request, reply) => {
      const isRead = request.method === "GET" || request.method === "HEAD";
      if (isRead && contested.has(normalisePath(request.url))) await sendAttached(request, reply);
    });
  }

  for (const [path, type] of collectionRoutes) {
    app.get(path, async (request, reply) =>
      sender.send(request, reply, await feeds.collections.feed(type, fieldsOf(request.query))),
    );
  }

  app.get<{ Params: { file: string } }>(routes.streamFeed, async (request, reply) => {
    const [, alias = "", ending] = /^([a-z0-9-]+)\.(\w+)$/.exec(request.params.file) ?? [];
    const extension = feedExtensions.find((known) => known === ending);
    const view = extension && (await catalogue.stream(alias));
    return view ? sendStream(request, reply, view, feedFormats[extension]) : reply.callNotFound();
  });

  app.get<{ Params: { alias: string } }>(routes.changelog, async (request, reply) => {
    const view = await catalogue.stream(request.params.alias);
    return view ? sendStream(request, reply, view, changelogFormat) : reply.callNotFound();
  });
  return sendAttached;
}
