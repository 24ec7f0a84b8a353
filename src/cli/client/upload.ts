import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { basename } from "node:path";
import { z } from "zod";
import { NoAnswer, withRetries } from "../../runtime/http-client.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { say } from "../output.js";
import { checkLocalFile } from "./local-file.js";
import { putting, refusalIn, send, TEMPORARY_STATUSES, TemporaryFailure, type ServerAccess } from "./requests.js";

const receipt = z.object({ id: z.string(), size: z.number(), sha256: z.string() });

const DROPPED = /^(ECONNRESET|ECONNABORTED|EPIPE|ETIMEDOUT|EAI_AGAIN|UND_ERR_(SOCKET|HEADERS_TIMEOUT))$/;

/** Sends a local file to `PUT /uploads`, again if the connection drops. */
export async function uploadFile(server: ServerAccess, path: string, filename = basename(path)) {
  const size = await checkLocalFile(path);
  const shouldRetry = (error: Error, attempt: number) => {
    // A server that has dropped a connection may be restarting. One that never answered is more likely misnamed.
    const isDropped = error instanceof NoAnswer && (attempt > 1 || DROPPED.test(error.code));
    if (!isDropped && !(error instanceof TemporaryFailure)) return false;
    const cause = isDropped ? `The connection to ${server.url} dropped (${error.code}).` : error.message;
    say(`${cause} Sending ${filename} again.`);
    return true;
  };
  return withRetries(() => sendOnce(server, path, filename, size), shouldRetry).catch((error: Error) => {
    throw new OperatorError(`${filename} was not uploaded. ${error.message}`);
  });
}

async function sendOnce(server: ServerAccess, path: string, filename: string, size: number) {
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
  const request = putting(`uploading ${filename}`, size, chunks());
  const response = await send(server, `/uploads/${encodeURIComponent(filename)}`, request);
  if (response.statusCode !== 201) {
    const Failure = TEMPORARY_STATUSES.includes(response.statusCode) ? TemporaryFailure : OperatorError;
    throw new Failure(await refusalIn(response));
  }
  const { data: uploaded } = receipt.safeParse(await response.body.json().catch(() => null));
  if (!uploaded) throw new TemporaryFailure("The answer was cut off, or is not Slipway's. Check SLIPWAY_URL.");
  if (uploaded.sha256 === hash.digest("hex")) return uploaded;
  throw new TemporaryFailure("The server received other bytes than were sent.");
}
