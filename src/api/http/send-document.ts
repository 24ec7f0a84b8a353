import type { IncomingHttpHeaders } from "node:http";
import { negotiate } from "@fastify/accept-negotiator";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Document, Encoding } from "../../delivery/feeds/document.js";

const encodings: Encoding[] = ["br", "gzip"];

export function documentHeaders(document: Document, maxAge: number, encoding: Encoding | null = null) {
  return {
    "content-type": document.contentType,
    "cache-control": `public, max-age=${maxAge}`,
    etag: `"${document.hash}${encoding ? `-${encoding}` : ""}"`,
    vary: "Accept-Encoding",
    // Any web page may read a public feed. An answer with a key in it is not sent from here, and doesn't allow that.
    ...(!document.contentType.startsWith("text/html") && { "access-control-allow-origin": "*" }),
  };
}

export function isUnchanged({ "if-none-match": known }: IncomingHttpHeaders, etag: string): boolean {
  return known !== undefined && (known.trim() === "*" || known.includes(etag));
}

/** Compresses only for a client that asks: Joomla doesn't, and can't read the answer otherwise. */
export async function sendDocument(
  request: FastifyRequest,
  reply: FastifyReply,
  document: Document,
  maxAge: number,
  vary = "",
) {
  const encoding = negotiate(request.headers["accept-encoding"] ?? "", encodings);
  const headers = documentHeaders(document, maxAge, encoding);
  if (vary) headers.vary += `, ${vary}`;
  reply.headers(headers);
  if (isUnchanged(request.headers, headers.etag)) return reply.code(304).send();
  if (!encoding) return reply.send(document.body);
  return reply.header("content-encoding", encoding).send(await document.encoded(encoding));
}
