import type { IncomingMessage, RequestListener } from "node:http";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { TrafficRecorder } from "../../delivery/downloads/traffic-recorder.js";
import type { Feed } from "../../delivery/feeds/feeds.js";
import { encodeKey, type KeyTemplate } from "../../delivery/feeds/rendering.js";
import { MAX_PATTERN_LENGTH, MAX_PATTERNS, splitUrl } from "../../delivery/key-in-url.js";
import { outdatesPublicCaches } from "../../delivery/read-model/live-catalogue.js";
import type { CacheInvalidation } from "../../platform/db/cache-invalidation.js";
import type { Clock } from "../../runtime/clock.js";
import { documentHeaders, sendDocument } from "./send-document.js";
import { sendWithKey } from "./send-with-key.js";

/** All that a repeat needs is in one object, because with many streams each further one misses the processor's cache. */
type Answer = Omit<Feed, "rendering"> & ({ template: KeyTemplate } | { headerList: string[]; body: Buffer });

/**
 * A change replaces the map of answers, so a request that began before it leaves its outdated answer in the old map.
 * This is a property and not a WeakMap, which made downloads measurably slower.
 */
type Arrived = IncomingMessage & { answersOnArrival?: Map<string, Answer> };

/**
 * Sends the feeds that routes find, and repeats each answer to later requests for that URL without the router, which
 * would take about twice the processor time. It knows no route, so the two ways can't disagree.
 */
export class FeedSender {
  private answers = new Map<string, Answer>();

  constructor(
    changes: Pick<CacheInvalidation, "subscribe">,
    private readonly trafficRecorder: TrafficRecorder,
    private readonly clock: Clock,
    readonly maxAge: number,
  ) {
    changes.subscribe((changed) => outdatesPublicCaches(changed) && (this.answers = new Map()));
  }

  async send(request: FastifyRequest, reply: FastifyReply, { rendering, ...facts }: Feed, dlid: string | undefined) {
    if (request.method === "GET") this.count(request.raw, facts);
    const key = encodeKey(dlid);
    if (key) {
      const template = await rendering.keyed();
      this.remember(request, key, { ...facts, template });
      sendWithKey(reply.hijack().raw, template, key);
      return reply;
    }
    const document = await rendering.plain();
    const headers = { ...documentHeaders(document, this.maxAge), "content-length": String(document.body.length) };
    this.remember(request, key, { ...facts, headerList: Object.entries(headers).flat(), body: document.body });
    return sendDocument(request, reply, document, this.maxAge);
  }

  /** Repeats answers to clients that ask as Joomla does, with no compression and no cache. All else goes to `router`. */
  before(router: RequestListener): RequestListener {
    return (request: Arrived, response) => {
      const { method, url = "/", headers } = request;
      if (method !== "GET" || headers["accept-encoding"] || headers["if-none-match"]) return router(request, response);
      const { pattern, key = "" } = splitUrl(url);
      const answer = this.answers.get(pattern);
      if (!answer || this.clock() >= answer.validUntil) {
        request.answersOnArrival = this.answers;
        return router(request, response);
      }
      this.count(request, answer);
      if ("template" in answer)
        sendWithKey(response, answer.template, key.includes(":") ? encodeURIComponent(key) : key);
      else response.writeHead(200, answer.headerList).end(answer.body);
    };
  }

  private count(request: IncomingMessage, { checkedStream }: Pick<Feed, "checkedStream">): void {
    if (checkedStream) this.trafficRecorder.recordUpdateCheck(checkedStream, request.headers["user-agent"]);
  }

  private remember(request: FastifyRequest, usedKey: string | undefined, answer: Answer): void {
    const answers = (request.raw as Arrived).answersOnArrival;
    const { pattern, key } = splitUrl(request.originalUrl);
    if (!answers || encodeKey(key) !== usedKey || pattern.length > MAX_PATTERN_LENGTH) return;
    if (answers.size >= MAX_PATTERNS) answers.clear();
    answers.set(pattern, answer);
  }
}
