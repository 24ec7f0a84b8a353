import type { ServerResponse } from "node:http";
import type { KeyTemplate } from "../../delivery/feeds/rendering.js";
import { isUnchanged } from "./send-document.js";

const SCRATCH_BYTES = 256 * 1024;

/**
 * One write costs much less than one for each piece, so a feed is put together in one of these. The kernel nearly always
 * takes it at once. There are only a few, so that clients that don't read can't each hold a copy.
 */
const freeScratch = Array.from({ length: 16 }, () => Buffer.allocUnsafeSlow(SCRATCH_BYTES));

/** Sends a feed with a Download ID in its links. No shared cache may keep it, and it is never compressed. */
export function sendWithKey(response: ServerResponse, template: KeyTemplate, encodedKey: string): void {
  const { plain, pieces } = template;
  const etag = `"${plain.hash}.${encodedKey}"`;
  // prettier-ignore
  const headers = ["content-type", plain.contentType, "cache-control", "private, no-cache", "etag", etag, "vary", "Accept-Encoding"];
  if (isUnchanged(response.req.headers, etag)) return void response.writeHead(304, headers).end();

  const key = Buffer.from(encodedKey);
  const length = template.length + (pieces.length - 1) * key.length;
  headers.push("content-length", String(length));
  response.writeHead(200, headers);
  const scratch = length <= SCRATCH_BYTES ? freeScratch.pop() : undefined;
  if (!scratch) return sendInPieces(response, pieces, key);

  let end = 0;
  for (const [index, piece] of pieces.entries()) {
    if (index > 0) {
      scratch.set(key, end);
      end += key.length;
    }
    scratch.set(piece, end);
    end += piece.length;
  }
  response.end(scratch.subarray(0, end));
  // Reused any sooner, it would show this client the next one's key.
  if (response.writableLength === 0 || response.closed) freeScratch.push(scratch);
  else response.once("close", () => freeScratch.push(scratch));
}

/** Corking makes one system call of all the writes, and none of them copies the feed. */
function sendInPieces(response: ServerResponse, pieces: Buffer[], key: Buffer): void {
  response.cork();
  for (const [index, piece] of pieces.entries()) {
    if (index > 0) response.write(key);
    response.write(piece);
  }
  response.end();
}
