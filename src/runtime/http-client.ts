import pRetry from "p-retry";
import type { Agent, Dispatcher } from "undici";
import { OperatorError } from "./operator-error.js";

export interface HttpLimits {
  /** How long the other side may stay silent. */
  idleMs: number;
  /** How long a request may take in all, its answer's body included. */
  totalMs?: number;
  maxResponseBytes?: number;
}

export interface HttpRequest {
  method: Dispatcher.HttpMethod;
  headers?: Record<string, string>;
  body?: string | AsyncIterable<Buffer>;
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

/** Outgoing HTTP within limits. It follows no redirect, so a request and its secrets go only where they were sent. */
export class HttpClient {
  private agent: Promise<Agent> | undefined;

  constructor(private readonly limits: HttpLimits) {}

  /** Resolves when the answer begins, whatever its status. */
  async send(url: string, request: HttpRequest): Promise<HttpResponse> {
    const { idleMs, totalMs, maxResponseBytes } = this.limits;
    const limits = { headersTimeout: idleMs, bodyTimeout: idleMs, maxResponseSize: maxResponseBytes };
    // Loaded on first use, because it takes a tenth of a second, and many commands never call out.
    const agent = await (this.agent ??= import("undici").then(({ Agent }) => new Agent(limits)));
    const { origin, pathname, search } = new URL(url);
    const signal = totalMs === undefined ? undefined : AbortSignal.timeout(totalMs);
    const options = { ...request, origin, path: pathname + search, signal } as Dispatcher.RequestOptions;
    return agent.request(options).catch((error: NodeJS.ErrnoException) => {
      // The request's own body may have thrown.
      if (error instanceof OperatorError) throw error;
      const code = typeof error.code === "string" ? error.code : error.name;
      throw new NoAnswer(`No server answers at ${origin} (${code}).`, code);
    });
  }
}

/** Tries up to five times in about twelve seconds, for as long as `shouldRetry` agrees. It counts attempts from 1. */
export function withRetries<Value>(
  attempt: () => Promise<Value>,
  shouldRetry: (error: Error, number: number) => boolean,
) {
  const pauses = { retries: 4, minTimeout: 250, factor: 3.2 };
  return pRetry(attempt, { ...pauses, shouldRetry: ({ error, attemptNumber }) => shouldRetry(error, attemptNumber) });
}
