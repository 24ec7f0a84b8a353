import { randomUUID } from "node:crypto";
import { constants } from "node:fs";
import { access, open, readdir, readFile, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { OperatorError } from "../../runtime/operator-error.js";
import { errorCodeOf } from "../../platform/storage/storage-error.js";

/** Far more than a server takes. It keeps a package that was named by mistake from being read as text. */
const MAX_TEXT_BYTES = 16 * 1024 * 1024;

/** The size of a file that a command was given. It throws a sentence that says why the file can't be read. */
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

export async function readTextFile(path: string): Promise<string> {
  const { decodeText } = await import("../../runtime/decoding.js");
  const text = (await checkLocalFile(path)) > MAX_TEXT_BYTES ? null : decodeText(await readFile(path));
  if (text === null || text.includes("\0")) throw new OperatorError(`${path} is no text file. Check the path.`);
  return text;
}

export function cannotWrite(path: string, error: unknown): never {
  if (error instanceof OperatorError) throw error;
  throw new OperatorError(`${path} can't be written (${errorCodeOf(error)}). Check its folder, and the space there.`);
}

function isRunning(processId: number): boolean {
  try {
    // In a container, each run has the id of the one before it.
    return processId !== process.pid && process.kill(processId, 0);
  } catch (error) {
    return errorCodeOf(error) === "EPERM";
  }
}

/** Deletes the partial copies of a file whose commands were killed. Those of 0.1.0 name no process. */
async function removeAbandonedCopies(path: string): Promise<void> {
  for (const name of await readdir(dirname(path))) {
    const [, target, processId] = /^(.*)\.(?:(\d+)_)?[\da-f-]{36}\.partial$/s.exec(name) ?? [];
    if (target === basename(path) && !(processId && isRunning(Number(processId)))) await rm(join(dirname(path), name));
  }
}

/** Saves a file that takes its name only when it is whole, so that a failure never spoils the one before it. */
export async function saveWhole(path: string, content: AsyncIterable<Buffer> | string[], mode?: number): Promise<void> {
  await removeAbandonedCopies(path).catch(() => undefined);
  const partial = `${path}.${process.pid}_${randomUUID()}.partial`;
  try {
    const file = await open(partial, "wx", mode);
    await writeFile(file, content)
      .then(() => file.sync())
      .finally(() => file.close());
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    cannotWrite(path, error);
  }
}
