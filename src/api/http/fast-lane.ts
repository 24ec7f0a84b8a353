import type { RequestListener } from "node:http";
import { documentHeaders } from "./send-document.js";
import type { Services } from "./services.js";
import type { Shortcut, WarmFeed } from "./shortcut.js";

const URLS_KEPT = 20_000;
const MAX_URL_KEPT = 300;

/** All that a request needs, in one object: with many streams, each further one is a miss in the processor's cache. */
interface Answer extends Pick<WarmFeed, "validUntil" | "checked"> {
  headerList: string[];
  body: Buffer;
}

/** Sends a warm feed to a client that asks as Joomla does, without the router. All else goes to `router`. */
export function withFastLane(
  { clock, config, links: { basePath }, onChange, trafficRecorder }: Services,
  shortcuts: Shortcut[],
  router: RequestListener,
): RequestListener {
  const answers = new Map<string, Answer>();
  onChange(() => answers.clear());

  function recognise(url: string): Answer | undefined {
    const inner = url.startsWith(`${basePath}/`) ? url.slice(basePath.length) : url;
    for (const shortcut of shortcuts) {
      const feed = shortcut(inner);
      if (feed) return remember(url, feed);
    }
    return undefined;
  }

  function remember(url: string, { document, validUntil, checked }: WarmFeed): Answer {
    const headers = { ...documentHeaders(document, config.feedMaxAge), "content-length": String(document.body.length) };
    const answer = { headerList: Object.entries(headers).flat(), body: document.body, validUntil, checked };
    // Anyone can make up URLs, so the list is bounded.
    if (answers.size >= URLS_KEPT) answers.clear();
    if (url.length <= MAX_URL_KEPT) answers.set(url, answer);
    return answer;
  }

  return (request, response) => {
    const { method, url = "/", headers } = request;
    if (method !== "GET" || headers["accept-encoding"] || headers["if-none-match"]) return router(request, response);
    const known = answers.get(url);
    const answer = known && (known.validUntil === Infinity || clock() < known.validUntil) ? known : recognise(url);
    if (!answer) return router(request, response);
    if (answer.checked) trafficRecorder.recordUpdateCheck(answer.checked.stream, headers["user-agent"]);
    response.writeHead(200, answer.headerList).end(answer.body);
  };
}
