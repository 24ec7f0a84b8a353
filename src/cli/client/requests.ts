import { STATUS_CODES } from "node:http";
import { MINUTE_MS } from "../../runtime/clock.js";
import { HttpClient, NoAnswer, type HttpRequest, type HttpResponse } from "../../runtime/http-client.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { withProgress } from "./progress.js";

export interface ServerAccess {
  url: string;
  token: string;
  /** For a token that lasts minutes: renews it if its end is near. */
  keepAlive?: () => Promise<void>;
}

export const TEMPORARY_STATUSES = [408, 502, 503, 504];

/** A failure that another attempt may not meet. */
export class TemporaryFailure extends OperatorError {}

// Long, because the server is silent while it hands a large file to its bucket or takes a backup.
const http = new HttpClient({ idleMs: 15 * MINUTE_MS });

/** A request with the token. It resolves when the answer begins, which for a refusal may be before the body is sent. */
export async function send(server: ServerAccess, path: string, request: HttpRequest): Promise<HttpResponse> {
  const { url, token, keepAlive } = server;
  await keepAlive?.();
  const headers = { ...request.headers, authorization: `Bearer ${token}` };
  return http.send(url + path, { ...request, headers }).catch((error: unknown) => {
    if (error instanceof NoAnswer) error.message += " Start it, or set SLIPWAY_URL.";
    throw error;
  });
}

/** A request that sends a file, and shows how far it has come. */
export function putting(label: string, size: number, chunks: AsyncIterable<Buffer>): HttpRequest {
  const headers = { "content-type": "application/octet-stream", "content-length": String(size) };
  return { method: "PUT", headers, body: withProgress(label, size, chunks) };
}

/** The server's own sentence. A proxy's page of HTML would tell a reader less than its status does. */
export async function refusalIn({ statusCode, headers, body }: HttpResponse): Promise<string> {
  const sentence = (await body.text().catch(() => "")).trim();
  if (sentence && String(headers["content-type"]).startsWith("text/plain")) return sentence;
  const cure = statusCode === 413 ? "Raise the body limit of the proxy in front of Slipway." : "Check SLIPWAY_URL.";
  const redirect = headers.location ? ` (${String(headers.location)})` : "";
  return `The server answered ${statusCode} ${STATUS_CODES[statusCode] ?? ""}${redirect}. ${cure}`;
}

/** The body of an answer of 200. `cutOff` is the message for a connection that drops before its end. */
export async function* bodyOf(response: HttpResponse, cutOff: string): AsyncGenerator<Buffer> {
  if (response.statusCode !== 200) throw new OperatorError(await refusalIn(response));
  try {
    yield* response.body;
  } catch {
    throw new OperatorError(cutOff);
  }
}
