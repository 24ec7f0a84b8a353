import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { text } from "node:stream/consumers";
import { setTimeout as sleep } from "node:timers/promises";
import { z } from "zod";
import { OperatorError } from "../../runtime/operator-error.js";
import { errorCodeOf } from "../../platform/storage/storage-error.js";
import { withProgress } from "./byte-progress.js";
import { checkLocalFile } from "./local-file.js";
import { refusalIn, sendRaw, type ServerAccess, unreachableServer } from "./raw-request.js";

const receipt = z.object({ id: z.string(), size: z.number(), sha256: z.string() });

export type UploadedFile = z.infer<typeof receipt>;

interface LocalFile {
  path: string;
  filename: string;
  size: number;
}

const RETRY_DELAYS_MS = [250, 1000, 3000, 8000];
const PASSING_STATUSES = [408, 502, 503, 504];
const DROPPED = ["ECONNRESET", "ECONNABORTED", "EPIPE", "ETIMEDOUT", "EAI_AGAIN", "ERR_STREAM_PREMATURE_CLOSE"];

/** A failure that another attempt may not meet. */
class PassingFailure extends OperatorError {}

/** Sends a local file to `PUT /uploads`, again if the connection drops. */
export async function uploadFile(server: ServerAccess, path: string, filename = basename(path)): Promise<UploadedFile> {
  const file = { path, filename, size: await checkLocalFile(path) };
  for (let attempt = 0; ; attempt++) {
    try {
      return await sendOnce(server, file);
    } catch (error) {
      const failure = explain(error, server, attempt);
      const delay = RETRY_DELAYS_MS[attempt];
      if (!(failure instanceof PassingFailure) || delay === undefined) {
        throw new OperatorError(`${filename} was not uploaded. ${failure.message}`);
      }
      process.stderr.write(`${failure.message} Sending ${filename} again.\n`);
      await sleep(delay);
    }
  }
}

async function sendOnce(server: ServerAccess, { path, filename, size }: LocalFile): Promise<UploadedFile> {
  const hash = createHash("sha256");
  async function* chunks(): AsyncGenerator<Buffer> {
    let sent = 0;
    for await (const chunk of createReadStream(path) as AsyncIterable<Buffer>) {
      sent += chunk.length;
      if (sent > size) break;
      hash.update(chunk);
      yield chunk;
    }
    if (sent !== size)
      throw new OperatorError("It changed while it was sent. Wait until it is written, then try again.");
  }
  const response = await sendRaw(server, {
    method: "PUT",
    path: `/uploads/${encodeURIComponent(filename)}`,
    body: { size, chunks: withProgress(`uploading ${filename}`, size, chunks()) },
  });
  if (response.statusCode !== 201) {
    const Failure = PASSING_STATUSES.includes(response.statusCode ?? 0) ? PassingFailure : OperatorError;
    throw new Failure(await refusalIn(response));
  }
  const uploaded = receipt.parse(JSON.parse(await text(response)));
  if (uploaded.sha256 !== hash.digest("hex"))
    throw new PassingFailure("The server received other bytes than were sent.");
  return uploaded;
}

function explain(error: unknown, { url }: ServerAccess, attempt: number): OperatorError {
  if (error instanceof OperatorError) return error;
  const code = errorCodeOf(error);
  if (code === undefined) return new OperatorError(`${url} doesn't answer as Slipway does. Check SLIPWAY_URL.`);
  // A server that has dropped a connection may be restarting. One that never answered is more likely misnamed.
  if (DROPPED.includes(code) || attempt > 0) return new PassingFailure(`The connection to ${url} dropped (${code}).`);
  return unreachableServer({ url }, error);
}
