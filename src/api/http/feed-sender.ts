import type { IncomingMessage, RequestListener } from "node:http";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { TrafficRecorder } from "../../delivery/downloads/traffic-recorder.js";
import { Document } from "../../delivery/feeds/document.js";
import type { Feed } from "../../delivery/feeds/feed.js";
import { weightOf } from "../../delivery/feeds/sheet.js";
import { MAX_PATTERN_LENGTH, MAX_PATTERNS, splitUrl } from "../../delivery/key-in-url.js";
import type { Site } from "../../delivery/offers/offers.js";
import { readSite } from "../../delivery/offers/site-query.js";
import { outdatesPublicCaches } from "../../delivery/read-model/live-catalogue.js";
import type { CacheInvalidation } from "../../platform/db/cache-invalidation.js";
import type { Clock } from "../../runtime/clock.js";
import { documentHeaders, sendDocument } from "./send-document.js";
import { sendToSite } from "./send-to-site.js";

/** All that a repeat needs is in one object, because with many streams each further one misses the processor's cache. */
type Answer = Pick<Feed, "validUntil" | "checkedStream"> &
  Pick<Site, "installed"> &
  ({ template: Exclude<Feed["answer"], Document> } | { headerList: string[]; body: Buffer });

/** Anyone can make up installed versions, and each gets a template. */
const MAX_WEIGHT = 32 * 1024 * 1024;

class Answers extends Map<string, Answer> {
  weight = 0;
}

/**
 * A change replaces the map of answers, so a request that began before it leaves its outdated answer in the old map.
 * This is a property and not a WeakMap, which made downloads measurably slower.
 */
type Arrived = IncomingMessage & { answersOnArrival?: Answers };

/**
 * Sends the feeds that routes find, and repeats each answer to later requests for that URL without the router, which
 * would take about twice the processor time. It knows no route, so the two ways can't disagree.
 */
export class FeedSender {
  private answers = new Answers();

  constructor(
    changes: Pick<CacheInvalidation, "subscribe">,
    private readonly trafficRecorder: TrafficRecorder,
    private readonly clock: Clock,
    readonly maxAge: number,
  ) {
    changes.subscribe((changed) => outdatesPublicCaches(changed) && (this.answers = new Answers()));
  }

  async send(request: FastifyRequest, reply: FastifyReply, { site, answer, validUntil, checkedStream }: Feed) {
    const { installed } = site;
    if (request.method === "GET") this.count(request.raw, { checkedStream, installed }, site);
    if (answer instanceof Document) {
      const headers = { ...documentHeaders(answer, this.maxAge), "content-length": String(answer.body.length) };
      const headerList = Object.entries(headers).flat();
      this.remember(request, site, { validUntil, checkedStream, installed, headerList, body: answer.body });
      return sendDocument(request, reply, answer, this.maxAge);
    }
    this.remember(request, site, { validUntil, checkedStream, installed, template: answer });
    sendToSite(reply.hijack().raw, typeof answer === "function" ? answer(site) : answer, site);
    return reply;
  }

  /** Repeats answers to clients that ask as Joomla does, with no compression and no cache. All else goes to `router`. */
  before(router: RequestListener): RequestListener {
    return (request: Arrived, response) => {
      const { method, url = "/", headers } = request;
      if (method !== "GET" || headers["accept-encoding"] || headers["if-none-match"]) return router(request, response);
      const parts = splitUrl(url);
      const answer = this.answers.get(parts.pattern);
      const site = answer && this.clock() < answer.validUntil && siteIn(parts);
      if (!answer || !site) {
        request.answersOnArrival = this.answers;
        return router(request, response);
      }
      this.count(request, answer, site);
      if (!("template" in answer)) return void response.writeHead(200, answer.headerList).end(answer.body);
      sendToSite(response, typeof answer.template === "function" ? answer.template(site) : answer.template, site);
    };
  }

  /** Every request for a feed passes here once, with the host and the key that it sent. Nothing here may wait. */
  private count(
    request: IncomingMessage,
    { checkedStream, installed }: Pick<Answer, "checkedStream" | "installed">,
    site: Site,
  ): void {
    if (checkedStream)
      this.trafficRecorder.recordUpdateCheck(checkedStream, request.headers["user-agent"], site, installed);
  }

  private remember(request: FastifyRequest, used: Site, answer: Answer): void {
    const answers = (request.raw as Arrived).answersOnArrival;
    if (!answers || answer.validUntil === 0) return;
    const parts = splitUrl(request.originalUrl);
    const site = siteIn(parts);
    if (!site || site.host !== used.host || site.dlid !== used.dlid || parts.pattern.length > MAX_PATTERN_LENGTH)
      return;
    if (answers.size >= MAX_PATTERNS || answers.weight >= MAX_WEIGHT) {
      answers.clear();
      answers.weight = 0;
    }
    answers.set(parts.pattern, answer);
    if ("template" in answer && "parts" in answer.template) answers.weight += weightOf(answer.template);
  }
}

/** Undefined where a value that was cut out can't be read. It counts as absent, so its pattern's answer doesn't fit. */
function siteIn({ site, dlid }: ReturnType<typeof splitUrl>): Site | undefined {
  const read = readSite({ site, dlid });
  return (site && !read.host) || (dlid && !read.dlid) ? undefined : read;
}
