import { DrizzleQueryError } from "drizzle-orm";

const NETWORK_CODES = /^(E(CONN|HOST|NET|PIPE|TIMEDOUT|NOTFOUND|AI_)|CONNECT|QUERY_TIMEOUT|QUEUE_TIMEOUT)/;
// SQLSTATE classes: connection exception, insufficient resources, operator intervention.
const UNAVAILABLE_STATES = /^(08|53|57P)/;
const QUERY_CANCELED = "57014";

/** The database can't be reached, so what depends on it can't be answered for now. */
export class DatabaseUnavailable extends Error {}

/** A read ran out of time, or its client hung up. */
export class ReadStopped extends Error {
  readonly code = "READ_STOPPED";

  constructor(seconds: number) {
    super(
      `The read took more than ${seconds} seconds, the limit that SLIPWAY_MAX_READ_SECONDS sets. Narrow the filter, for example to a shorter time.`,
    );
  }
}

/** A write has waited as long as it may for others. Nothing of it was stored. */
export class DatabaseBusy extends DatabaseUnavailable {
  constructor() {
    super(
      "Another change, such as a large import, has kept this one waiting too long. Nothing was changed, so try again.",
    );
  }
}

export const isLockTimeout = (error: unknown) => withoutQuery(error).code === "55P03";

export const isDeadlock = (error: unknown) => withoutQuery(error).code === "40P01";

/** Drizzle's wrapper repeats a statement's parameters, which may be keys. This returns an error that is safe to log. */
export function withoutQuery(error: unknown): Error & { code?: string } {
  const cause = error instanceof DrizzleQueryError ? error.cause : error;
  if (!(cause instanceof Error)) return new Error(String(cause));
  const { name, message, stack, code } = cause as NodeJS.ErrnoException;
  return Object.assign(new Error(message), { name, stack, code });
}

export function isOutage(error: unknown): boolean {
  if ((error instanceof DrizzleQueryError ? error.cause : error) instanceof DatabaseUnavailable) return true;
  const { code = "" } = withoutQuery(error);
  // A server on a Unix socket removes the socket's file when it stops.
  const lostSocketFile = error instanceof DrizzleQueryError && code === "ENOENT";
  return lostSocketFile || NETWORK_CODES.test(code) || UNAVAILABLE_STATES.test(code);
}

/** Whether the server neither answered nor refused. A server that is only slow still answers a request to cancel. */
export function isSilence(error: unknown): boolean {
  const { code, cause } = error as { code?: string; cause?: { code?: string } };
  return code === "CONNECT_TIMEOUT" || (code === "QUERY_TIMEOUT" && cause?.code !== QUERY_CANCELED);
}
