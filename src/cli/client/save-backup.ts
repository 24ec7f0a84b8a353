import { randomUUID } from "node:crypto";
import { open, rename, rm, stat } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { createGzip } from "node:zlib";
import { OperatorError } from "../../runtime/operator-error.js";
import { errorCodeOf } from "../../platform/storage/storage-error.js";
import { withProgress } from "./byte-progress.js";
import { refusalIn, sendRaw, type ServerAccess, unreachableServer } from "./raw-request.js";

/** Saves the server's backup. It takes its name only when it is whole, so a failure never spoils an earlier one. */
export async function saveBackup(server: ServerAccess, path: string, { files }: { files: boolean }) {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) throw new OperatorError(`${path} is not a file. Name one, such as slipway.tar.`);
  const cannotWrite = (error: unknown): never => {
    throw new OperatorError(`${path} can't be written (${errorCodeOf(error)}). Check its folder, and the space there.`);
  };

  const partial = `${path}.${randomUUID()}.partial`;
  const file = await open(partial, "wx", 0o600).catch(cannotWrite);
  try {
    const { chunks, missingFiles } = await requestBackup(server, files);
    const write = async (source: AsyncIterable<Buffer>) => {
      for await (const chunk of source) await file.appendFile(chunk).catch(cannotWrite);
    };
    await (/\.t?gz$/i.test(path) ? pipeline(chunks, createGzip({ level: 1 }), write) : write(chunks));
    await file.sync().catch(cannotWrite);
    const { size } = await file.stat();
    await file.close();
    await rename(partial, path).catch(cannotWrite);
    return { size, missingFiles };
  } finally {
    await file.close();
    await rm(partial, { force: true });
  }
}

async function requestBackup(server: ServerAccess, files: boolean) {
  const response = await sendRaw(server, { method: "GET", path: `/backup?files=${files}` }).catch((error: unknown) => {
    throw unreachableServer(server, error);
  });
  const { statusCode, headers } = response;
  if (statusCode !== 200 || headers["content-type"] !== "application/x-tar")
    throw new OperatorError(await refusalIn(response));
  async function* body(): AsyncGenerator<Buffer> {
    try {
      yield* response;
    } catch {
      throw new OperatorError("The backup was cut off, and nothing was saved. The server's log may say why.");
    }
  }
  return {
    chunks: withProgress("saving the backup", Number(headers["content-length"]), body()),
    missingFiles: Number(headers["slipway-missing-files"] ?? 0),
  };
}
