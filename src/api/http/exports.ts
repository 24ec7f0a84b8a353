import type { FastifyInstance } from "fastify";
import { attachment } from "../../platform/storage/content-disposition.js";
import { mediaTypeOf } from "../../transfer/writing/write-table.js";
import { requireActor, type Auth } from "./authentication.js";
import { HttpFailure } from "./failures.js";
import { routes } from "../../delivery/routes.js";
import type { Exports } from "../../transfer/export/exports.js";

export function exportRoutes(app: FastifyInstance, auth: Auth, exports: Exports): void {
  app.get<{ Params: { id: string } }>(routes.export, async (request, reply) => {
    const file = await exports.find(await requireActor(auth, request), request.params.id);
    if (!file)
      throw new HttpFailure(404, "NOT_FOUND", "This token has no such export, or it has expired. Export it again.");
    const body = await file.read();
    return reply
      .headers({
        "content-type": mediaTypeOf(file.filename),
        "content-length": file.size,
        "content-disposition": attachment(file.filename),
        "x-content-type-options": "nosniff",
        "cache-control": "private, no-store",
      })
      .send(body);
  });
}
