import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { parseRange } from "./range-header.js";
import { attachment } from "../../platform/storage/content-disposition.js";
import { isSha256, type NamedFile } from "../../platform/storage/storage.js";
import { HttpFailure } from "./failures.js";
import { fieldsOf } from "./query.js";
import { routes } from "../../delivery/routes.js";
import type { FileLinks } from "../../platform/storage/file-links.js";
import type { HotFiles } from "../../platform/storage/hot-files.js";

type FileRequest = FastifyRequest<{ Params: NamedFile }>;

const refusals = {
  expired: "This link has expired. Start the download again.",
  invalid: "This link is incomplete or has been changed. Start the download again.",
};

export function fileRoutes(app: FastifyInstance, fileLinks: FileLinks, hotFiles: HotFiles): void {
  async function sendFile(request: FileRequest, reply: FastifyReply) {
    const { params, headers, method } = request;
    // The vendor's former website may have had its downloads under /files.
    if (!isSha256(params.sha256)) return reply.callNotFound();
    const { expires, signature } = fieldsOf(request.query);
    const verdict = fileLinks.check(params, expires, signature);
    if (verdict !== "valid") throw new HttpFailure(403, "FORBIDDEN", refusals[verdict]);

    const { size, read } = await hotFiles.open(params.sha256);
    const etag = `"${params.sha256}"`;
    // A client that resumes another file under the same name must start over.
    const range = (headers["if-range"] ?? etag) === etag ? parseRange(headers.range, size) : undefined;
    if (range === "unsatisfiable") {
      const message = `The range is outside the file, which has ${size} bytes.`;
      throw new HttpFailure(416, "BAD_REQUEST", message, { "content-range": `bytes */${size}` });
    }
    const body = method === "HEAD" ? undefined : await read(range);

    if (range) reply.code(206).header("content-range", `bytes ${range.start}-${range.end}/${size}`);
    return reply
      .headers({
        "content-type": "application/octet-stream",
        "content-length": range ? range.end - range.start + 1 : size,
        "content-disposition": attachment(params.filename),
        "x-content-type-options": "nosniff",
        "cache-control": "private, no-store",
        "accept-ranges": "bytes",
        etag,
      })
      .send(body);
  }

  app.route({ method: ["GET", "HEAD"], url: routes.file, handler: sendFile });
}
