import { finished } from "node:stream/promises";
import type { FastifyInstance } from "fastify";
import { z } from "zod";
import { attachment } from "../../platform/storage/content-disposition.js";
import { StorageError } from "../../platform/storage/storage-error.js";
import { requireActor } from "./authentication.js";
import { HttpFailure } from "./failures.js";
import { parametersOf } from "./query.js";
import type { Services } from "./services.js";
import { dropWhenStalled } from "./slow-clients.js";

export function backupRoutes(app: FastifyInstance, services: Services): void {
  const { backups, config, logger } = services;

  app.get("/backup", { exposeHeadRoute: false }, async (request, reply) => {
    const actor = await requireActor(services, request);
    const files = z.stringbool().default(true).safeParse(parametersOf(request)("files")).data;
    if (files === undefined) throw new HttpFailure(400, "BAD_REQUEST", "files must be true or false.");

    await backups.take(actor, { files }, async ({ size, createdAt, missingFiles, bytes }) => {
      if (missingFiles.length > 0) logger.error({ missingFiles }, "Storage lacks files that items use.");
      // Once the answer has begun, a failure can only cut it off.
      bytes.on("error", (err) => err instanceof StorageError && logger.error({ err }, "A backup was cut off."));
      dropWhenStalled(reply, config);
      reply
        .headers({
          "content-type": "application/x-tar",
          "content-length": size,
          "content-disposition": attachment(`slipway-${createdAt.toISOString().replace(/:|\.\d+/g, "")}.tar`),
          "cache-control": "private, no-store",
          "slipway-missing-files": missingFiles.length,
        })
        .send(bytes);
      // The spooled tables must stay until the client has them, or has gone.
      await finished(reply.raw).catch(() => undefined);
    });
    return reply;
  });
}
