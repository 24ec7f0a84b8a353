import type { IncomingHttpHeaders, ServerResponse } from "node:http";
import { negotiate } from "@fastify/accept-negotiator";
import type { FastifyReply, FastifyRequest } from "fastify";
import { hashOf, type Document, type Encoding } from "../../delivery/feeds/document.js";
import type { KeyTemplate } from "../../delivery/feeds/rendering.js";

const encodings: Encoding[] = ["br", "gzip"];

export function documentHeaders(document: Document, maxAge: number, encoding: Encoding | null = null) {
  return {
    "content-type": document.contentType,
    "cache-control": `public, max-age=${maxAge}`,
    etag: `"${document.hash}${encoding ? `-${encoding}` : ""}"`,
    vary: "Accept-Encoding",
  };
}

function isUnchanged({ "if-none-match": known }: IncomingHttpHeaders, etag: string): boolean {
  return known !== undefined && (known.trim() === "*" || known.includes(etag));
}

/** Compresses only for a client that asks: Joomla doesn't, and can't read the answer otherwise. */
export async function sendDocument(request: FastifyRequest, reply: FastifyReply, document: Document, maxAge: number) {
  const encoding = negotiate(request.headers["accept-encoding"] ?? "", encodings);
  const headers = documentHeaders(document, maxAge, encoding);
  reply.headers(headers);
  if (isUnchanged(request.headers, headers.etag)) return reply.code(304).send();
  if (!encoding) return reply.send(document.body);
  return reply.header("content-encoding", encoding).send(await document.encoded(encoding));
}

/** Sends a feed with a Download ID in its links. No shared cache may keep it, and it is never compressed. */
export function sendWithKey(response: ServerResponse, { plain, pieces }: KeyTemplate, encodedKey: string): void {
  const headers = {
    ...documentHeaders(plain, 0),
    "cache-control": "private, no-cache",
    etag: `"${hashOf(plain.hash + encodedKey)}"`,
  };
  if (isUnchanged(response.req.headers, headers.etag)) return void response.writeHead(304, headers).end();
  const key = Buffer.from(encodedKey);
  const length = pieces.reduce((sum, piece) => sum + key.length + piece.length, -key.length);
  // Corking makes one system call of all the writes, and none of them copies the feed.
  response.writeHead(200, { ...headers, "content-length": length }).cork();
  for (const [index, piece] of pieces.entries()) {
    if (index > 0) response.write(key);
    response.write(piece);
  }
  response.end();
}
