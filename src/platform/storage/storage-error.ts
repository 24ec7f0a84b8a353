import { OperatorError } from "../../runtime/operator-error.js";

/** A fault of the disk or the bucket. The message is safe to show to a client; the cause is for the log. */
export class StorageError extends OperatorError {
  constructor(
    readonly fault: "full" | "unavailable" | "missing",
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}

export function missingFile(sha256: string): StorageError {
  return new StorageError("missing", `The file ${sha256} is not in storage. Upload it again, or restore it.`);
}

export function fullDisk(cause?: unknown): StorageError {
  const message = "The server's disk is full. Free some space in SLIPWAY_DATA_DIR, then try again.";
  return new StorageError("full", message, { cause });
}

export function errorCodeOf(error: unknown): string | undefined {
  return error instanceof Error && "code" in error && typeof error.code === "string" ? error.code : undefined;
}

/** Throws a file system's error as a `StorageError`, and any other error as it is. */
export function throwDiskFault(cause: unknown): never {
  const code = errorCodeOf(cause);
  if (code === undefined || !(cause instanceof Error && "syscall" in cause)) throw cause;
  if (["ENOSPC", "EDQUOT", "EFBIG"].includes(code)) throw fullDisk(cause);
  throw new StorageError("unavailable", `The server can't use its disk (${code}). Check SLIPWAY_DATA_DIR.`, { cause });
}
