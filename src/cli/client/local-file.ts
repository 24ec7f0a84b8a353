import { constants } from "node:fs";
import { access, stat } from "node:fs/promises";
import { OperatorError } from "../../runtime/operator-error.js";
import { errorCodeOf } from "../../platform/storage/storage-error.js";

/** The size of a file that a command was given, or a sentence that says why it can't be read. */
export async function checkLocalFile(path: string): Promise<number> {
  const [info] = await Promise.all([stat(path), access(path, constants.R_OK)]).catch((error: unknown) => {
    const code = errorCodeOf(error);
    throw new OperatorError(
      code === "ENOENT" ? `${path} doesn't exist. Check the path.` : `${path} can't be read (${code}).`,
    );
  });
  if (!info.isFile()) throw new OperatorError(`${path} is not a file. Name a file on disk, not a folder or a pipe.`);
  return info.size;
}
