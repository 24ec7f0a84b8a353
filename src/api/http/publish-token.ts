import type { FastifyInstance } from "fastify";
import { routes } from "../../delivery/routes.js";
import { IssuerUnavailable } from "../../integrations/ci/issuer-keys.js";
import type { TokenExchange } from "../../integrations/ci/token-exchange.js";
import type { RefusalLimiter } from "../../platform/auth/refusal-limiter.js";
import { bearerToken, countRefusal } from "./authentication.js";
import { HttpFailure } from "./failures.js";

const USAGE =
  "Send the job's ID token as Authorization: Bearer, and 32 or more random characters of your own as Slipway-Job-Key.";

/** Where a CI job trades its ID token for a publish token. */
export function publishTokenRoute(app: FastifyInstance, exchange: TokenExchange, limiter: RefusalLimiter): void {
  app.post(routes.publishToken, { bodyLimit: 1024 }, async (request, reply) => {
    const [idToken, jobKey] = [bearerToken(request), request.headers["slipway-job-key"]];
    if (!idToken || typeof jobKey !== "string" || jobKey.length < 32) throw new HttpFailure(400, "BAD_REQUEST", USAGE);
    const renews = request.headers["slipway-renew"]?.toString() || undefined;
    const result = await exchange.exchange(idToken, jobKey, renews).catch((error: unknown) => {
      if (!(error instanceof IssuerUnavailable)) throw error;
      const message = `The server can't get the issuer's keys. ${error.message}`;
      throw new HttpFailure(503, "UNAVAILABLE", message, { "retry-after": "5" });
    });
    if (result.ok) return reply.header("cache-control", "private, no-store").send(result.value);
    countRefusal(limiter, request);
    const reasons = [...new Set(result.errors.map(({ message }) => message))].join("\nOr: ");
    throw new HttpFailure(401, "UNAUTHENTICATED", `This job may not publish. ${reasons}`, {
      "www-authenticate": "Bearer",
    });
  });
}
