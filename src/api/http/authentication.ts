import type { FastifyRequest } from "fastify";
import type { Translator } from "../../delivery/pages/languages/translator.js";
import type { Actor } from "../../platform/records/permissions.js";
import { HttpFailure } from "./failures.js";
import type { Authenticator } from "../../platform/auth/authenticator.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";

export function bearerToken(request: FastifyRequest): string | undefined {
  return /^Bearer\s+(\S+)\s*$/i.exec(request.headers.authorization ?? "")?.[1];
}

/** With a `translator` it is worded for a customer. */
export function tooManyRefusals(limiter: RefusalLimiter, seconds: number, translator?: Translator): HttpFailure {
  const message = translator?.text("plain.too-many", { limit: limiter.limit }) ?? limiter.message;
  return new HttpFailure(429, "TOO_MANY_REQUESTS", message, { "retry-after": String(seconds) });
}

/** Throws 429 for an address that has been refused too often. */
export function countRefusal(limiter: RefusalLimiter, request: FastifyRequest): void {
  const wait = limiter.count(request.ip);
  if (wait > 0) throw tooManyRefusals(limiter, wait);
}

export type Auth = { authenticator: Authenticator; refusalLimiter: RefusalLimiter };

/** The actor behind a request's token. Throws 401, or 429 for an address that keeps failing. */
export async function requireActor(auth: Auth, request: FastifyRequest, secret = bearerToken(request)): Promise<Actor> {
  const actor = secret ? await auth.authenticator.authenticate(secret) : null;
  if (actor) return actor;
  countRefusal(auth.refusalLimiter, request);
  const message = secret
    ? "This API token is unknown, revoked or expired."
    : "Send an API token, as Authorization: Bearer TOKEN.";
  throw new HttpFailure(401, "UNAUTHENTICATED", message, { "www-authenticate": "Bearer" });
}
