import type { FastifyRequest } from "fastify";
import type { Actor } from "../../platform/records/permissions.js";
import { HttpFailure } from "./failures.js";
import type { Services } from "./services.js";

export function bearerToken(request: FastifyRequest): string | undefined {
  return /^Bearer\s+(\S+)\s*$/i.exec(request.headers.authorization ?? "")?.[1];
}

export function tooManyRefusals({ refusalLimiter }: Pick<Services, "refusalLimiter">, seconds: number): HttpFailure {
  return new HttpFailure(429, "TOO_MANY_REQUESTS", refusalLimiter.message, { "retry-after": String(seconds) });
}

/** The actor behind a request's token. Throws 401, or 429 for an address that keeps failing. */
export async function requireActor(
  services: Pick<Services, "authenticator" | "refusalLimiter">,
  request: FastifyRequest,
  secret = bearerToken(request),
): Promise<Actor> {
  const actor = secret ? await services.authenticator.authenticate(secret) : null;
  if (actor) return actor;
  const wait = services.refusalLimiter.count(request.ip);
  if (wait > 0) throw tooManyRefusals(services, wait);
  const message = secret
    ? "This API token is unknown, revoked or expired."
    : "Send an API token, as Authorization: Bearer TOKEN.";
  throw new HttpFailure(401, "UNAUTHENTICATED", message, { "www-authenticate": "Bearer" });
}
