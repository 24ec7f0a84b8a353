import type { FastifyInstance } from "fastify";
import { attachment } from "../../platform/storage/content-disposition.js";
import { mediaTypeOf } from "../../transfer/writing/write-table.js";
import { requireActor } from "./authentication.js";
import { HttpFailure } from "./failures.js";
import type { Services } from "./services.js";
import { dropWhenStalled } from "./slow-clients.js";

export function exportRoutes(app: FastifyInstance, services: Services): void {
  app.get<{ Params: { id: string } }>("/exports/:id", async (request, reply) => {
    const file = await services.exports.find(await requireActor(services, request), request.params.id);
    if (!file)
      throw new HttpFailure(404, "NOT_FOUND", "This token has no such export, or it has expired. Export it again.");
    const body = await file.read();
    dropWhenStalled(reply, services.config);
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
