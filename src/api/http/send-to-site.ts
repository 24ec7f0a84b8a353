import type { ServerResponse } from "node:http";
import type { Template } from "../../delivery/feeds/sheet.js";
import type { Site } from "../../delivery/offers/offers.js";
import { isUnchanged } from "./send-document.js";

const SCRATCH_BYTES = 256 * 1024;

/**
 * One write costs much less than one for each piece, so a feed is put together in one of these. The kernel nearly always
 * takes it at once. There are only a few, so that clients that don't read can't each hold a copy.
 */
const freeScratch = Array.from({ length: 16 }, () => Buffer.allocUnsafeSlow(SCRATCH_BYTES));

const encode = (value: string) => (/^[\w.-]*$/.test(value) ? value : encodeURIComponent(Buffer.from(value).toString()));

/** Once encoded, only the & between the two needs escaping. The key comes last, where Joomla would put it. */
function queryOf({ host, dlid }: Site, contentType: string): string {
  const site = host ? `site=${encode(host)}` : "";
  if (!dlid) return site;
  return `${site}${site && (contentType.startsWith("application/xml") ? "&amp;" : "&")}dlid=${encode(dlid)}`;
}

/** Sends one site's feed, with its host and key in the links. No shared cache may keep it, and it is never compressed. */
export function sendToSite(response: ServerResponse, template: Template, site: Site): void {
  const { contentType, parts } = template;
  const query = queryOf(site, contentType);
  const etag = `"${template.tag}.${query}"`;
  // prettier-ignore
  const headers = ["content-type", contentType, "cache-control", "private, no-cache", "etag", etag, "vary", "Accept-Encoding"];
  if (!site.dlid) headers.push("access-control-allow-origin", "*");
  if (isUnchanged(response.req.headers, etag)) return void response.writeHead(304, headers).end();

  const length = template.length + template.gapCount * query.length;
  headers.push("content-length", String(length));
  response.writeHead(200, headers);
  if (template.texts) return sendInOneWrite(response, template.texts.join(query));
  const gap = Buffer.from(query);
  const scratch = length <= SCRATCH_BYTES ? freeScratch.pop() : undefined;
  if (!scratch) return sendInParts(response, parts, gap);

  let end = 0;
  for (const part of parts) {
    scratch.set(part ?? gap, end);
    end += (part ?? gap).length;
  }
  response.end(scratch.subarray(0, end));
  // Reused any sooner, it would show this client the next one's key.
  if (response.writableLength === 0 || response.closed) freeScratch.push(scratch);
  else response.once("close", () => freeScratch.push(scratch));
}

/** `end(text)` would add an empty second write, which makes the request about a fifth dearer. */
function sendInOneWrite(response: ServerResponse, text: string): void {
  response.cork();
  response.write(text, "latin1");
  response.uncork();
  response.end();
}

/** Corking makes one system call of all the writes, and none of them copies the feed. */
function sendInParts(response: ServerResponse, parts: Template["parts"], gap: Buffer): void {
  response.cork();
  for (const part of parts) response.write(part ?? gap);
  response.end();
}
