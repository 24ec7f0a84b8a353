// Files go through node:http. `fetch` keeps a sent body in memory, and gives up on an answer after five minutes.
import { request as httpRequest, type IncomingMessage } from "node:http";
import { request as httpsRequest } from "node:https";
import { pipeline } from "node:stream";
import { text } from "node:stream/consumers";
import { OperatorError } from "../../runtime/operator-error.js";
import { errorCodeOf } from "../../platform/storage/storage-error.js";

export interface ServerAccess {
  url: string;
  token: string;
}

interface RawRequest {
  method: "GET" | "PUT";
  path: string;
  body?: { size: number; chunks: AsyncIterable<Buffer> };
}

// Long, because the server is silent while it hands a large file to its bucket or takes a backup.
const IDLE_MS = 15 * 60_000;

/** Resolves when the answer begins. A refusal may come before the body is sent, and reading it ends the request. */
export function sendRaw({ url, token }: ServerAccess, { method, path, body }: RawRequest): Promise<IncomingMessage> {
  const send = url.startsWith("https:") ? httpsRequest : httpRequest;
  const headers = {
    authorization: `Bearer ${token}`,
    // Told to close, a server would do so right after a refusal, and the refusal could be lost.
    connection: "keep-alive",
    ...(body && { "content-type": "application/octet-stream", "content-length": body.size }),
  };
  return new Promise((resolve, reject) => {
    const request = send(url + path, { method, headers, agent: false, timeout: IDLE_MS }, (response) => {
      resolve(response.once("close", () => request.destroy()));
    });
    request.on("error", reject);
    request.on("timeout", () => request.destroy(Object.assign(new Error("No answer"), { code: "ETIMEDOUT" })));
    if (body) pipeline(body.chunks, request, (error) => error && reject(error));
    else request.end();
  });
}

/** The server's own sentence. A proxy's page of HTML would tell a reader less than its status does. */
export async function refusalIn(response: IncomingMessage): Promise<string> {
  const { statusCode = 0, statusMessage = "", headers } = response;
  const sentence = (await text(response).catch(() => "")).trim();
  if (sentence && headers["content-type"]?.startsWith("text/plain")) return sentence;
  const cure = statusCode === 413 ? "Raise the body limit of the proxy in front of Slipway." : "Check SLIPWAY_URL.";
  return `The server answered ${statusCode} ${statusMessage}${headers.location ? ` (${headers.location})` : ""}. ${cure}`;
}

export function unreachableServer({ url }: Pick<ServerAccess, "url">, error: unknown): OperatorError {
  return new OperatorError(`${url} can't be reached (${errorCodeOf(error)}). Start the server, or set SLIPWAY_URL.`);
}
