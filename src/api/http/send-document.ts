import { negotiate } from "@fastify/accept-negotiator";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Document, Encoding } from "../../delivery/feeds/document.js";

const encodings: Encoding[] = ["br", "gzip"];

export function documentHeaders(
  document: Document,
  maxAge: number,
  encoding: Encoding | null = null,
): Record<string, string> {
  return {
    "content-type": document.contentType,
    "cache-control": document.isPrivate ? "private, no-cache" : `public, max-age=${maxAge}`,
    etag: `"${document.hash}${encoding ? `-${encoding}` : ""}"`,
    vary: "Accept-Encoding",
  };
}

/** Compresses only for a client that asks: Joomla doesn't, and can't read the answer otherwise. */
export async function sendDocument(request: FastifyRequest, reply: FastifyReply, document: Document, maxAge: number) {
  const { "accept-encoding": accepted, "if-none-match": known } = request.headers;
  const encoding = accepted && !document.isPrivate ? negotiate(accepted, encodings) : null;
  const headers = documentHeaders(document, maxAge, encoding);
  reply.headers(headers);
  if (known && (known.trim() === "*" || known.includes(headers.etag ?? ""))) return reply.code(304).send();
  if (!encoding) return reply.send(document.body);
  return reply.header("content-encoding", encoding).send(await document.encoded(encoding));
}
