import { closeSync, openSync } from "node:fs";
import { join } from "node:path";
import { tryLock } from "fs-native-extensions";
import { OperatorError } from "../../../runtime/operator-error.js";

/**
 * Claims a data folder, and returns the function that frees it. Two processes on one embedded database lose data.
 * The lock is the kernel's, so it ends with its process and no stale process id can hold it.
 */
export function lockFolder(folder: string): () => void {
  const descriptor = openSync(join(folder, "lock"), "a", 0o600);
  if (!tryLock(descriptor)) {
    closeSync(descriptor);
    throw new OperatorError(
      `The data folder ${folder} is already in use by another Slipway process. Stop that one, or choose another folder with --data-dir.`,
    );
  }
  return () => closeSync(descriptor);
}
