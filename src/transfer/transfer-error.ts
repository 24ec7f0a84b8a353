import { failure, type ErrorCode, type Result } from "../platform/records/result.js";

/** Ends a stream of rows at a fault in the file or the options. The services turn it back into a value. */
export class TransferError extends Error {
  constructor(
    readonly code: ErrorCode,
    message: string,
    readonly row: number | null = null,
    readonly column: string | null = null,
  ) {
    super(message);
  }
}

export function cellTooLarge(limit: number, row: number | null): TransferError {
  const cure = "Shorten it, look for a quote or tag that is never closed, or raise SLIPWAY_MAX_CELL_BYTES.";
  return new TransferError("LIMIT_EXCEEDED", `A value is larger than ${limit} bytes. ${cure}`, row);
}

export function atRow(row: number | null, message: string): string {
  return row === null ? message : `Row ${row}: ${message}`;
}

export async function asResult<Value>(work: () => Promise<Result<Value>>): Promise<Result<Value>> {
  try {
    return await work();
  } catch (error) {
    if (!(error instanceof TransferError)) throw error;
    return failure(error.code, null, atRow(error.row, error.message));
  }
}
