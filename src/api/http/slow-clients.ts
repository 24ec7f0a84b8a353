// Clients that stop sending. Those that stop reading are dropped in connections.ts.
import type { IncomingMessage } from "node:http";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { HttpFailure } from "./failures.js";

const LINGER_MS = 5000;
const CLOSE = { connection: "close" };

/** A body that the router parses is small, so the whole of it must arrive within the time limit. */
export function refuseSlowBodies(app: FastifyInstance, idleSeconds: number): void {
  const message = `The request didn't arrive in ${idleSeconds} s, the limit in SLIPWAY_MAX_IDLE_SECONDS. Send it again.`;
  const isAwaited = ({ raw, body }: FastifyRequest) => !raw.complete && body === undefined;
  app.addHook("preParsing", (request, reply, _body, done) => {
    if (request.method !== "GET") {
      const timer = setTimeout(() => {
        if (isAwaited(request) && !reply.sent) reply.send(new HttpFailure(408, "BAD_REQUEST", message, CLOSE));
      }, idleSeconds * 1000);
      reply.raw.once("close", () => clearTimeout(timer));
    }
    done();
  });
}

/** Adds routes in a scope of their own, where the router leaves every body for `bodyOf` to read. */
export function withUnparsedBodies(app: FastifyInstance, addRoutes: (scope: FastifyInstance) => void): void {
  app.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", (_request, _body, parsed) => parsed(null, null));
    addRoutes(scope);
    done();
  });
}

/** A request's body. It throws when the client stops sending, and leaves the connection open for the refusal. */
export async function* bodyOf(request: IncomingMessage, idleSeconds: number): AsyncGenerator<Buffer> {
  const chunks = request.iterator({ destroyOnReturn: false }) as AsyncGenerator<Buffer, void>;
  try {
    for (;;) {
      const next = await nextChunk(chunks, idleSeconds);
      if (next.done) return;
      yield next.value;
    }
  } finally {
    chunks.return().catch(() => undefined);
  }
}

function nextChunk(chunks: AsyncGenerator<Buffer, void>, idleSeconds: number): Promise<IteratorResult<Buffer, void>> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      const message = `Nothing arrived for ${idleSeconds} s, the limit in SLIPWAY_MAX_IDLE_SECONDS. Send the file again.`;
      reject(new HttpFailure(408, "BAD_REQUEST", message, CLOSE));
    }, idleSeconds * 1000);
    chunks
      .next()
      .then(resolve, () => reject(new HttpFailure(400, "BAD_REQUEST", "The upload was cut off. Send the file again.")))
      .finally(() => clearTimeout(timer));
  });
}

/** Reads and discards a refused body for a few seconds. Closing at once would reset the connection before the client read the refusal. */
export function discardBody(request: IncomingMessage): void {
  request.resume();
  if (!request.complete) setTimeout(() => request.complete || request.destroy(), LINGER_MS).unref();
}
