import dns from "node:dns";
import type { LookupFunction } from "node:net";
import pRetry from "p-retry";
import type { Agent, Dispatcher } from "undici";
import { OperatorError } from "./operator-error.js";
import { mayConnect, privateHostCure, privateHostProblem, type AllowedHost } from "./private-hosts.js";

interface HttpLimits {
  /** How long the other side may stay silent. */
  idleMs: number;
  /** How long a request may take in all, its answer's body included. */
  totalMs?: number;
  maxResponseBytes?: number;
  /** If given, it connects only to public addresses and to these. */
  allowedPrivateHosts?: readonly AllowedHost[];
}

export interface HttpRequest {
  method: Dispatcher.HttpMethod;
  headers?: Record<string, string>;
  body?: string | AsyncIterable<Buffer>;
  signal?: AbortSignal;
}

/** Read its `body` to the end, or call `body.dump()`, to free the connection. */
export type HttpResponse = Dispatcher.ResponseData;

/** The connection failed or timed out before an answer began. */
export class NoAnswer extends OperatorError {
  constructor(
    message: string,
    readonly code: string,
  ) {
    super(message);
  }
}

const privateAddress = (url: URL) => new NoAnswer(`${url.origin} ${privateHostCure(url)}.`, "PRIVATE_ADDRESS");

function untrustedCertificate(origin: string, code: string): NoAnswer {
  const cure = "To trust a certificate of your own, name its file in NODE_EXTRA_CA_CERTS.";
  return new NoAnswer(`The certificate of ${origin} is not trusted (${code}). ${cure}`, code);
}

/** The socket connects to the very addresses that pass here, so a name can't answer differently in between. */
function guardedLookup(url: URL, allowed: readonly AllowedHost[]): LookupFunction {
  return (hostname, options, done) =>
    dns.lookup(hostname, { ...options, all: true }, (error, found) => {
      const passed = error ? [] : found.filter(({ address }) => mayConnect(url, address, allowed));
      const [first] = passed;
      if (!first) done(error ?? privateAddress(url), []);
      else if (options.all) done(null, passed);
      else done(null, first.address, first.family);
    });
}

async function newAgent({ idleMs, maxResponseBytes, allowedPrivateHosts }: HttpLimits): Promise<Agent> {
  // Loaded on first use, because it takes a tenth of a second, and many commands never call out.
  // The bundled commands have only these two and `request`: see scripts/build-client.js.
  const { Agent, Pool } = await import("undici");
  const factory = (origin: string | URL, options: object) => {
    const connect = allowedPrivateHosts && { lookup: guardedLookup(new URL(origin), allowedPrivateHosts) };
    return new Pool(origin, { ...options, connect });
  };
  return new Agent({ headersTimeout: idleMs, bodyTimeout: idleMs, maxResponseSize: maxResponseBytes, factory });
}

/** Node's `AbortSignal.any` may lose a timeout to the garbage collector, so this keeps a timer of its own. */
function deadline(totalMs: number | undefined, signal: AbortSignal | undefined) {
  const controller = new AbortController();
  const abort = () => controller.abort(signal?.reason);
  const timeOut = () => controller.abort(new DOMException("The time is up.", "TimeoutError"));
  const timer = totalMs === undefined ? undefined : setTimeout(timeOut, totalMs).unref();
  if (signal?.aborted) abort();
  signal?.addEventListener("abort", abort);
  function end() {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
  }
  return { signal: controller.signal, end };
}

/** Outgoing HTTP within limits. It follows no redirect, so a request and its secrets go only where they were sent. */
export class HttpClient {
  private agent: Promise<Agent> | undefined;

  constructor(private readonly limits: HttpLimits) {}

  /** Resolves when the answer begins, whatever its status. */
  async send(url: string, request: HttpRequest): Promise<HttpResponse> {
    const { totalMs, allowedPrivateHosts } = this.limits;
    // A socket looks up no host that is an address already.
    if (allowedPrivateHosts && privateHostProblem(url, allowedPrivateHosts)) throw privateAddress(new URL(url));
    const agent = await (this.agent ??= newAgent(this.limits));
    const { origin, pathname, search } = new URL(url);
    const { signal, end } = deadline(totalMs, request.signal);
    const options = { ...request, origin, path: pathname + search, signal } as Dispatcher.RequestOptions;
    const response = await agent.request(options).catch((error: NodeJS.ErrnoException) => {
      end();
      // The guard or the request's own body may have thrown.
      if (error instanceof OperatorError) throw error;
      const code = typeof error.code === "string" ? error.code : error.name;
      if (/CERT|UNABLE_TO_VERIFY/.test(code)) throw untrustedCertificate(origin, code);
      throw new NoAnswer(`No server answers at ${origin} (${code}).`, code);
    });
    response.body.once("close", end);
    return response;
  }
}

/** The client for every URL that an admin gives the server. */
export function guardedClient(allowedPrivateHosts: readonly AllowedHost[]): HttpClient {
  return new HttpClient({ idleMs: 15_000, totalMs: 15_000, maxResponseBytes: 1024 * 1024, allowedPrivateHosts });
}

/** Tries up to five times in about twelve seconds, for as long as `shouldRetry` agrees. It counts attempts from 1. */
export function withRetries<Value>(
  attempt: () => Promise<Value>,
  shouldRetry: (error: Error, number: number) => boolean,
) {
  const pauses = { retries: 4, minTimeout: 250, factor: 3.2 };
  return pRetry(attempt, { ...pauses, shouldRetry: ({ error, attemptNumber }) => shouldRetry(error, attemptNumber) });
}
