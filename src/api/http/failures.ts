import type { Logger } from "pino";
import { DatabaseBusy, isOutage, withoutQuery } from "../../platform/db/failures.js";
import type { Metrics } from "../../operations/metrics.js";
import { isForbidden, Refusal } from "../../platform/records/result.js";
import { StorageError } from "../../platform/storage/storage-error.js";

/** A refusal that a door makes itself. */
export class HttpFailure extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Record<string, string> = {},
  ) {
    super(message);
  }
}

function isClientError(error: unknown): error is Error & { statusCode: number } {
  return (
    error instanceof Error && "statusCode" in error && Number(error.statusCode) >= 400 && Number(error.statusCode) < 500
  );
}

function explain(error: unknown, logger: Logger): HttpFailure {
  if (error instanceof HttpFailure) return error;
  if (isForbidden(error)) return new HttpFailure(403, "FORBIDDEN", error.message);
  if (error instanceof Refusal) {
    const isPastLimit = error.errors[0]?.code === "LIMIT_EXCEEDED";
    return new HttpFailure(400, isPastLimit ? "LIMIT_EXCEEDED" : "BAD_USER_INPUT", error.message);
  }
  if (isClientError(error)) return new HttpFailure(error.statusCode, "BAD_REQUEST", error.message);
  if (error instanceof StorageError) {
    logger.error({ err: error }, "Storage failed.");
    return new HttpFailure(error.fault === "full" ? 507 : 503, "UNAVAILABLE", error.message);
  }
  const cause = withoutQuery(error);
  if (cause.code === "READ_STOPPED") return new HttpFailure(400, "LIMIT_EXCEEDED", cause.message);
  if (cause.code === "53100") {
    logger.error({ err: cause }, "The database's disk is full.");
    return new HttpFailure(507, "UNAVAILABLE", "The database's disk is full. Free some space, then try again.");
  }
  if (error instanceof DatabaseBusy) return new HttpFailure(503, "UNAVAILABLE", error.message, { "retry-after": "5" });
  if (isOutage(error)) {
    return new HttpFailure(503, "UNAVAILABLE", "The database can't be reached just now, so try again shortly.", {
      "retry-after": "5",
    });
  }
  logger.error({ err: cause }, "A request failed.");
  return new HttpFailure(500, "INTERNAL_SERVER_ERROR", "Something went wrong in the server. Its log says what.");
}

export type FailureLog = { logger: Logger; metrics: Metrics };

/** What a client may be told of an exception. Whatever it may not be told is logged. */
export function explainFailure(error: unknown, { logger, metrics }: FailureLog): HttpFailure {
  const failure = explain(error, logger);
  metrics.countFailure(failure.status);
  return failure;
}
