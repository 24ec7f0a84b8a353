import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import type { FastifyInstance } from "fastify";
import { Document } from "../../delivery/feeds/document.js";
import { routes } from "../../delivery/routes.js";
import { packagePath } from "../../runtime/package-path.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import { HttpFailure } from "./failures.js";
import { sendDocument } from "./send-document.js";

// A cache must ask again each time, so that the file and its checksum always fit the server, and each other.
const MAX_AGE = 0;

async function load(path: string) {
  const bytes = await readFile(path).catch((error: NodeJS.ErrnoException) => {
    throw error.code === "ENOENT"
      ? new HttpFailure(503, "UNAVAILABLE", "The client isn't built. Run npm run build.")
      : error;
  });
  const hash = createHash("sha256").update(bytes).digest("hex");
  return {
    client: new Document({ bytes, hash }, "text/javascript; charset=utf-8"),
    // As sha256sum writes and checks it.
    clientChecksum: new Document(`${hash}  slipway.mjs\n`, "text/plain; charset=utf-8"),
  };
}

/** Hands anyone the one-file client that was built with this server. */
export function clientFileRoutes(app: FastifyInstance): void {
  const files = new SharedCache(load);
  for (const name of ["client", "clientChecksum"] as const) {
    app.get(routes[name], async (request, reply) => {
      const documents = await files.get(packagePath("dist/cli/slipway.mjs"));
      return sendDocument(request, reply, documents[name], MAX_AGE);
    });
  }
}
