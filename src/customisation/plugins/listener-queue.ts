import type { Logger } from "pino";
import { withoutQuery } from "../../platform/db/failures.js";

export const LISTENER_TIME_MS = 10_000;
export const MAX_WAITING = 10_000;
const STOP_GRACE_MS = 2000;
const QUIET_MS = 10_000;

type Call = { event: string; run: (signal: AbortSignal) => unknown };

/** Stops waiting for a listener when its time is up, or when `stop` aborts. The listener itself can only be asked to end. */
export async function callListener(run: Call["run"], stop: AbortSignal): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  const passOn = () => controller.abort(stop.reason);
  stop.addEventListener("abort", passOn);
  const timer = setTimeout(
    () => controller.abort(new Error(`It took over ${LISTENER_TIME_MS / 1000} seconds.`)),
    LISTENER_TIME_MS,
  );
  const aborted = new Promise((_, reject) => signal.addEventListener("abort", () => reject(signal.reason as Error)));
  try {
    await Promise.race([aborted, run(signal)]);
  } finally {
    clearTimeout(timer);
    stop.removeEventListener("abort", passOn);
  }
}

/** Calls the listeners for downloads one at a time, apart from the request that caused them. Its time, memory and logging are bounded. */
export class ListenerQueue {
  private readonly waiting: Call[] = [];
  private readonly lastLogged = new Map<string, { at: number; repeats: number }>();
  private draining: Promise<void> | undefined;
  private readonly stopping = new AbortController();

  constructor(private readonly logger: Logger) {}

  add(event: string, run: Call["run"]): void {
    if (this.waiting.length >= MAX_WAITING) return this.report(`Dropped a ${event} event: ${MAX_WAITING} are waiting.`);
    this.waiting.push({ event, run });
    this.draining ??= this.drain();
  }

  /** Gives what is waiting a moment to finish, and drops the rest. */
  async stop(): Promise<void> {
    const timer = setTimeout(() => {
      const dropped = this.waiting.splice(0).length;
      if (dropped > 0) this.logger.warn(`Dropped ${dropped} waiting events, because the server is stopping.`);
      this.stopping.abort(new Error("The server is stopping."));
    }, STOP_GRACE_MS);
    await this.draining;
    clearTimeout(timer);
  }

  private async drain(): Promise<void> {
    do {
      // A turn of the event loop first, so that the answer to the request goes out, and others get theirs.
      await new Promise((resolve) => setImmediate(resolve));
      const call = this.waiting.shift();
      if (!call) continue;
      await callListener(call.run, this.stopping.signal).catch((error: unknown) =>
        this.report(`The listener for ${call.event} failed.`, error),
      );
    } while (this.waiting.length > 0);
    this.draining = undefined;
  }

  /** A listener that fails on every download must not fill the log. */
  private report(message: string, error?: unknown): void {
    const last = this.lastLogged.get(message);
    if (last && performance.now() - last.at < QUIET_MS) {
      last.repeats++;
      return;
    }
    this.lastLogged.set(message, { at: performance.now(), repeats: 0 });
    this.logger.error({ err: withoutQuery(error), repeatsNotLogged: last?.repeats }, message);
  }
}
