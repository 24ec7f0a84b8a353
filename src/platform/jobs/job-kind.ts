import { HOUR_MS } from "../../runtime/clock.js";

export interface JobContext {
  id: number;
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
  /** The wait after each failure. The last one is used from then on. */
  retryDelaysMs?: readonly number[];
  /** It mostly waits for another server, so it takes none of a node's few places for jobs, and needs none. */
  callsOut?: boolean;
  /** It may change something outside this server. So it is on hold after a restore, as is a job that calls out. */
  actsOutside?: boolean;
  /** Later jobs of its queue wait while one is to be tried again. By default they go ahead. */
  keepsOrder?: boolean;
}

/** A job to be written. Its payload is stored as JSON. Where that may hold personal data, erasure must be told of it. */
export interface NewJob {
  kind: string;
  payload: object;
  /** The kind's name by default. */
  queue?: string;
  /** At once by default. */
  runAt?: Date;
}

/** A failure that no repeat would mend. The job is given up at once, and waits for an admin. */
export class LastingFailure extends Error {}

const DEFAULT_MAX_TRIES = 8;
const FIRST_RETRY_MS = 2000;
const MAX_RETRY_MS = HOUR_MS;

/** How long a job waits after this many failures in a row. Null when it is given up. */
export function retryDelayMs(kind: JobKind, failures: number): number | null {
  const { everyMs, maxTries = DEFAULT_MAX_TRIES, retryDelaysMs = [] } = kind;
  const delay = retryDelaysMs.slice(0, failures).at(-1) ?? Math.min(FIRST_RETRY_MS * 4 ** (failures - 1), MAX_RETRY_MS);
  if (everyMs) return Math.min(delay, everyMs);
  return failures < maxTries ? delay : null;
}
