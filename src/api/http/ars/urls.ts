import type { FastifyReply, FastifyRequest } from "fastify";
import type { DownloadAnswer } from "../../../delivery/downloads/download-gate.js";
import type { Document } from "../../../delivery/feeds/document.js";
import type { Links } from "../../../delivery/links.js";
import { downloadRequestOf, sendDownloadAnswer } from "../downloads.js";
import type { Fallback } from "../fallback.js";
import { choiceOf, type Parameters } from "../query.js";
import { sendDocument } from "../send-document.js";
import { warmFeedOf, type Shortcut } from "../shortcut.js";
import { extensionTypes, pluralOf } from "../../../joomla/identity.js";
import type { DoorServices } from "../../../ars/ars-services.js";
import { parseLegacyUrl, type LegacyTarget } from "../../../ars/urls/parse-url.js";
import { emptyFeeds, oldRendering } from "../../../ars/urls/ars-feeds.js";
import type { Page } from "../../../ars/urls/ars-urls.js";

type Answer = { document: Document } | { download: DownloadAnswer } | { pageUrl: string };

/** With any of these, a feed is not the one that everyone gets. */
const PERSONAL_PARAMETERS = ["dlid", "min-maturity", "joomla", "php"];
const MAX_PATH_KEPT = 300;

const pathOf = (url: string) => url.replace(/\?.*/s, "");

/** Null for the master, and undefined for a type that doesn't exist. */
function collectionType(target: LegacyTarget) {
  return target.kind === "collection" ? extensionTypes.find((type) => pluralOf(type) === target.pluralType) : null;
}

async function answerTo(
  { oldUrls, feeds, links, downloadGate, trafficRecorder }: DoorServices,
  request: FastifyRequest,
  target: LegacyTarget,
  parameters: Parameters,
  isRouteless: boolean,
): Promise<Answer | undefined> {
  const asked = downloadRequestOf(request, parameters);
  switch (target.kind) {
    case "master":
    case "collection": {
      const type = collectionType(target);
      return {
        document:
          type === undefined ? emptyFeeds.collection : await (await feeds.collection(type)).document(asked.dlid),
      };
    }
    case "stream": {
      const { id, format } = target;
      const choice = format === "ini" || format === "download" ? choiceOf(parameters) : undefined;
      if (format === "download") {
        const download = await downloadGate.latest(() => oldUrls.stream(id), choice ?? {}, "any", asked);
        return download && { download };
      }
      const view = await oldUrls.stream(id);
      if (!view) return { document: emptyFeeds[format] };
      if (request.method === "GET") trafficRecorder.recordUpdateCheck(view.stream, asked.userAgent);
      return { document: await oldRendering(feeds, view, format, choice).document(asked.dlid) };
    }
    case "item": {
      const download = await downloadGate.item(() => oldUrls.item(target.id), asked);
      return download && { download };
    }
    case "path": {
      const { segments } = target;
      const download = await downloadGate.item(() => oldUrls.itemAt(segments), asked);
      if (download) return { download };
      // One alias is too little to go by at an address of the server's own, such as a disabled stream's.
      const mayBeCategory = (isRouteless || target.namesCategory) && !/\.(xml|ini|json)$/.test(pathOf(request.url));
      const page =
        (await oldUrls.releasePageAt(segments)) ?? (mayBeCategory ? await oldUrls.categoryPageAt(segments) : undefined);
      return page && { pageUrl: urlOfPage(links, page) };
    }
    case "below": {
      const download = await downloadGate.item(() => oldUrls.itemBelow(target), asked);
      if (download) return { download };
      const page = await oldUrls.pageBelow(target);
      return page && { pageUrl: urlOfPage(links, page) };
    }
    case "overview":
      return { pageUrl: links.base + target.path };
    default: {
      const page = await oldUrls.page(target.kind, target.id);
      return page && { pageUrl: urlOfPage(links, page) };
    }
  }
}

function urlOfPage(links: Links, { category, release }: Page): string {
  return release ? links.releasePage(category, release) : links.categoryPage(category);
}

function send(services: DoorServices, request: FastifyRequest, reply: FastifyReply, answer: Answer) {
  if ("document" in answer) return sendDocument(request, reply, answer.document, services.config.feedMaxAge);
  if ("download" in answer) return sendDownloadAnswer(services, request, reply, answer.download);
  return reply.redirect(answer.pageUrl, 301);
}

export function arsFallback(services: DoorServices): Fallback {
  return async (request, reply) => {
    if (request.method !== "GET" && request.method !== "HEAD") return false;
    const path = pathOf(request.url);
    const isRouteless = !request.server.findRoute({ method: "GET", url: path });
    const url = parseLegacyUrl(request.url, await services.arsIds.menu(), { isOwn: !isRouteless });
    if (!url) return false;
    const answer = await answerTo(services, request, url.target, (name) => url.query.getAll(name).at(-1), isRouteless);
    if (!answer) return false;
    // A page of our own that found nothing would otherwise be sent back to itself.
    if ("pageUrl" in answer && answer.pageUrl === services.links.base + request.url) return false;
    if (isRouteless && "document" in answer && path.length <= MAX_PATH_KEPT)
      services.oldUrls.routelessPaths.set(path, true);
    await send(services, request, reply, answer);
    return true;
  };
}

/** The server's own routes win, so it claims only the front page with an `option`, and paths that no route matches. */
export function arsShortcut({ arsIds, oldUrls, feeds, streamPaths }: DoorServices): Shortcut {
  return (url) => {
    const isFrontPage = /^\/\?(?:[^?]*&)?option=com_ars(?:&|$)/.test(url);
    const menu = isFrontPage || oldUrls.routelessPaths.has(pathOf(url)) ? arsIds.warmMenu : undefined;
    const parsed = menu && parseLegacyUrl(url, menu, { isOwn: isFrontPage });
    if (!parsed || PERSONAL_PARAMETERS.some((name) => parsed.query.has(name))) return undefined;
    if (!isFrontPage && !url.startsWith("/index.php?") && streamPaths.mayBeAttached(url)) return undefined;
    const { target } = parsed;
    if (target.kind === "stream" && target.format !== "download") {
      const view = oldUrls.warmStream(target.id);
      return view && warmFeedOf(view, oldRendering(feeds, view, target.format).warm);
    }
    const type = target.kind === "master" || target.kind === "collection" ? collectionType(target) : undefined;
    return type === undefined ? undefined : feeds.warmCollection(type);
  };
}
