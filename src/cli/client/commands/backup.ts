import { stat } from "node:fs/promises";
import { pipeline } from "node:stream";
import { createGzip } from "node:zlib";
import type { Command } from "commander";
import { counted } from "../../../runtime/text.js";
import { OperatorError } from "../../../runtime/operator-error.js";
import { printResult } from "../../output.js";
import { clientCommand, connect, type ClientOptions } from "../api-client.js";
import { saveWhole } from "../local-file.js";
import { sizeInWords, withProgress } from "../progress.js";
import { bodyOf, refusalIn, send } from "../requests.js";

async function backup(path: string, options: ClientOptions & { files: boolean }): Promise<void> {
  const existing = await stat(path).catch(() => undefined);
  if (existing && !existing.isFile()) throw new OperatorError(`${path} is not a file. Name one, such as slipway.tar.`);
  const client = await connect(options);
  let missingFiles = 0;
  // The server is asked only once the file is open, so that it takes no backup that can't be saved.
  async function* archive(): AsyncGenerator<Buffer> {
    const response = await send(client, `/backup?files=${options.files}`, { method: "GET" });
    const { headers } = response;
    if (headers["content-type"] !== "application/x-tar") throw new OperatorError(await refusalIn(response));
    missingFiles = Number(headers["slipway-missing-files"] ?? 0);
    const body = bodyOf(response, "The backup was cut off, and nothing was saved. The server's log may say why.");
    const chunks = withProgress("saving the backup", Number(headers["content-length"]), body);
    yield* /\.t?gz$/i.test(path) ? pipeline(chunks, createGzip({ level: 1 }), () => undefined) : chunks;
  }
  await saveWhole(path, archive(), 0o600);

  const { size } = await stat(path);
  const contents = options.files ? "the database and its files" : "the database, without files,";
  printResult(options, { file: path, size, missingFiles }, `Saved ${contents} as ${path} (${sizeInWords(size)}).`);
  if (missingFiles === 0) return;
  const lacks = `The backup lacks ${counted(missingFiles, "file")} that items use and storage doesn't have.`;
  throw new OperatorError(`${lacks} The server's log has their checksums.`);
}

export function backupCommand(program: Command): void {
  clientCommand(program, "backup")
    .description("save the running server's database and files as one archive")
    .argument("<file>", "where to save it, such as slipway.tar")
    .option("--no-files", "leave out the stored files")
    .action(backup);
}
