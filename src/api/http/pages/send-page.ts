import type { FastifyReply, FastifyRequest } from "fastify";
import type { Document } from "../../../delivery/feeds/document.js";
import type { Viewer } from "../../../delivery/pages/page-renderer.js";
import { sendDocument } from "../send-document.js";

// Release notes may show images from anywhere. All else comes from this server.
const SOURCES =
  "default-src 'none'; style-src 'self'; script-src 'self'; font-src 'self'; img-src 'self' https:; base-uri 'none'";

const policies = {
  // Any Joomla site may frame a release's page, which is safe because it is made as for a stranger there. A browser applies
  // `form-action` to each redirect too, and a download's form ends at whatever host has the file.
  catalogue: `${SOURCES}; form-action 'self' https: http:`,
  personal: `${SOURCES}; form-action 'self' https: http:; frame-ancestors 'none'`,
  account: `${SOURCES}; form-action 'self'; frame-ancestors 'none'`,
};

type Area = keyof typeof policies;

/** Only a client that names HTML is a person. Joomla accepts anything, and would save a sign-in page as the package. */
export function wantsHtml(request: FastifyRequest): boolean {
  return /\btext\/html\b(?!\s*;\s*q=0(\.0*)?\s*(,|$))/i.test(request.headers.accept ?? "");
}

function protect(reply: FastifyReply, area: Area): FastifyReply {
  return reply.headers({
    "content-security-policy": policies[area],
    "x-content-type-options": "nosniff",
    // A URL here may hold a Download ID or a sign-in token.
    "referrer-policy": "strict-origin",
  });
}

/** The area of a page that anyone may see. */
export const areaFor = ({ customer }: Viewer): Area => (customer ? "personal" : "catalogue");

/**
 * For a document that is the same for all whose requests agree in the headers `vary`. A browser asks again each time
 * unless `maxAge` is given, so that a vendor sees a new release at once.
 */
export function sendPublicPage(reply: FastifyReply, document: Document, { maxAge = 0, vary = "" }) {
  return sendDocument(reply.request, protect(reply, "catalogue"), document, maxAge, vary);
}

/** It is never compressed. Another website could put its own text into the page, and guess a secret from the compressed size. */
export function sendPrivatePage(reply: FastifyReply, document: Document, area: Area) {
  return protect(reply, area)
    .header("cache-control", "private, no-store")
    .type(document.contentType)
    .send(document.body);
}
