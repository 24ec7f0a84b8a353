import type { FastifyInstance, FastifyRequest } from "fastify";
import { requireActor } from "./authentication.js";
import { HttpFailure } from "./failures.js";
import type { Services } from "./services.js";
import { bodyOf, discardBody } from "./slow-clients.js";

type UploadRequest = FastifyRequest<{ Params: { filename: string } }>;

const isForm = ({ headers }: FastifyRequest) => /^multipart\/form-data/i.test(headers["content-type"] ?? "");

async function receive(services: Services, request: UploadRequest) {
  const actor = await requireActor(services, request);
  const length = request.headers["content-length"];
  if (isForm(request)) {
    throw new HttpFailure(
      415,
      "BAD_REQUEST",
      "Send the file itself as the body, not a form. With curl, use --upload-file.",
    );
  }
  const received = await services.uploads.receive(actor, {
    filename: request.params.filename,
    declaredSize: length === undefined ? undefined : Number(length),
    chunks: bodyOf(request.raw, services.config),
  });
  if (received.ok) return received.value;
  const status = received.errors.some(({ code }) => code === "LIMIT_EXCEEDED") ? 413 : 400;
  throw new HttpFailure(status, "BAD_REQUEST", received.errors.map(({ message }) => message).join(" "));
}

export function uploadRoutes(app: FastifyInstance, services: Services): void {
  // In a scope of its own, where every body is parsed as null and left for the route to read.
  app.register((scope, _options, done) => {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser("*", (_request, _body, parsed) => parsed(null, null));
    scope.addHook("onRequest", (request, _reply, next) => {
      // The router would refuse a malformed type, such as "zip".
      if (!isForm(request)) delete request.raw.headers["content-type"];
      next();
    });
    scope.put("/uploads/:filename", async (request: UploadRequest, reply) => {
      const { id, size, sha256 } = await receive(services, request).finally(() => discardBody(request.raw));
      return reply.code(201).header("cache-control", "private, no-store").send({ id, size, sha256 });
    });
    done();
  });
}
