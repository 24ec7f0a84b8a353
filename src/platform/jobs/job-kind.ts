export interface JobContext {
  /** Aborts when the server stops, or when another node has taken the job over. */
  signal: AbortSignal;
  /** How many tries have failed before this one. */
  failures: number;
}

/** One kind of work that happens later. It runs at least once, so it must be safe to repeat. To fail, it throws. */
export interface JobKind<Payload = never> {
  name: string;
  run(payload: Payload, context: JobContext): Promise<unknown>;
  /** Makes it timed work, which starts by itself and is never given up. */
  everyMs?: number;
  maxTries?: number;
  /** Later jobs of its queue wait while one is to be tried again. By default they go ahead. */
  keepsOrder?: boolean;
}

/** A job to be written. Its payload is stored as JSON. Where that may hold personal data, erasure must be told of it. */
export interface NewJob {
  kind: string;
  payload: object;
  /** The kind's name by default. */
  queue?: string;
}

const DEFAULT_MAX_TRIES = 8;
const FIRST_RETRY_MS = 2000;
const MAX_RETRY_MS = 3_600_000;

/** How long a job waits after this many failures in a row. Null when it is given up. */
export function retryDelayMs({ everyMs, maxTries = DEFAULT_MAX_TRIES }: JobKind, failures: number): number | null {
  const delay = Math.min(FIRST_RETRY_MS * 4 ** (failures - 1), MAX_RETRY_MS);
  if (everyMs) return Math.min(delay, everyMs);
  return failures < maxTries ? delay : null;
}
