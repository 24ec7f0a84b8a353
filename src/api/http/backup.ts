import { finished } from "node:stream/promises";
import type { FastifyInstance } from "fastify";
import { z } from "zod";
import { attachment } from "../../platform/storage/content-disposition.js";
import { StorageError } from "../../platform/storage/storage-error.js";
import { requireActor, type Auth } from "./authentication.js";
import { HttpFailure } from "./failures.js";
import { fieldsOf } from "./query.js";
import type { Logger } from "pino";
import { routes } from "../../delivery/routes.js";
import type { Backups } from "../../operations/backup/backups.js";

export function backupRoutes(app: FastifyInstance, auth: Auth, backups: Backups, logger: Logger): void {
  app.get(routes.backup, { exposeHeadRoute: false }, async (request, reply) => {
    const actor = await requireActor(auth, request);
    const files = z.stringbool().default(true).safeParse(fieldsOf(request.query).files).data;
    if (files === undefined) throw new HttpFailure(400, "BAD_REQUEST", "files must be true or false.");

    await backups.take(actor, { files }, async ({ size, createdAt, missingFiles, bytes }) => {
      if (missingFiles.length > 0) logger.error({ missingFiles }, "Storage lacks files that items use.");
      // Once the answer has begun, a failure can only cut it off.
      bytes.on("error", (err) => err instanceof StorageError && logger.error({ err }, "A backup was cut off."));
      reply
        .headers({
          "content-type": "application/x-tar",
          "content-length": size,
          "content-disposition": attachment(`slipway-${createdAt.toISOString().replace(/:|\.\d+/g, "")}.tar`),
          "cache-control": "private, no-store",
          "slipway-missing-files": missingFiles.length,
        })
        .send(bytes);
      // The temporary files must stay until the client has read them or has hung up.
      await finished(reply.raw).catch(() => undefined);
    });
    return reply;
  });
}
