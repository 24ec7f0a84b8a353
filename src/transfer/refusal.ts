import { worded, type Advice } from "../platform/records/cures.js";
import { failure, Refusal, type ErrorCode } from "../platform/records/result.js";

/**
 * A fault in a file or in the options, which is thrown to end a stream of rows. A reader of cells returns one in place
 * of the value. `params.problem` is the message without its row, for a report that shows the row by itself.
 */
export function refusal(
  code: ErrorCode,
  problem: string | Advice,
  row: number | null = null,
  column?: string,
): Refusal {
  if (row === null) return new Refusal(failure(code, column ?? null, problem));
  const { message, params } = worded(problem);
  return new Refusal(failure(code, column ?? null, `Row ${row}: ${message}`, { ...params, row, problem: message }));
}

export function cellTooLarge(limit: number, row: number | null): Refusal {
  const cure = "Shorten it, look for a quote or tag that is never closed, or raise SLIPWAY_MAX_CELL_BYTES.";
  return refusal("LIMIT_EXCEEDED", `A value is larger than ${limit} bytes. ${cure}`, row);
}
