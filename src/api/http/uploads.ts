import type { FastifyInstance, FastifyRequest } from "fastify";
import { messageOf } from "../../platform/records/result.js";
import { requireActor, type Auth } from "./authentication.js";
import { HttpFailure } from "./failures.js";
import { bodyOf, discardBody, withUnparsedBodies } from "./slow-clients.js";
import type { Uploads } from "../../catalogue/files/uploads.js";
import { routes } from "../../delivery/routes.js";

type UploadRequest = FastifyRequest<{ Params: { filename: string } }>;

const NOT_A_FORM = "Send the file itself as the body, not a form. With curl, use --upload-file.";

const isForm = ({ headers }: FastifyRequest) => /^multipart\/form-data/i.test(headers["content-type"] ?? "");

export function uploadRoutes(app: FastifyInstance, auth: Auth, uploads: Uploads, idleSeconds: number): void {
  async function receive(request: UploadRequest) {
    const actor = await requireActor(auth, request);
    if (isForm(request)) throw new HttpFailure(415, "BAD_REQUEST", NOT_A_FORM);
    const length = request.headers["content-length"];
    const received = await uploads.receive(actor, {
      filename: request.params.filename,
      declaredSize: length === undefined ? undefined : Number(length),
      chunks: bodyOf(request.raw, idleSeconds),
    });
    if (received.ok) return received.value;
    const status = received.errors.some(({ code }) => code === "LIMIT_EXCEEDED") ? 413 : 400;
    throw new HttpFailure(status, "BAD_REQUEST", messageOf(received.errors));
  }

  withUnparsedBodies(app, (scope) => {
    scope.addHook("onRequest", (request, _reply, next) => {
      // The router would refuse a malformed type, such as "zip".
      if (!isForm(request)) delete request.raw.headers["content-type"];
      next();
    });
    scope.put(routes.upload, async (request: UploadRequest, reply) => {
      const { id, size, sha256 } = await receive(request).finally(() => discardBody(request.raw));
      return reply.code(201).header("cache-control", "private, no-store").send({ id, size, sha256 });
    });
  });
}
