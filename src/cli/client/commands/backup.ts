import type { Command } from "commander";
import { readConfig } from "../../../config.js";
import { counted } from "../../../runtime/counted.js";
import { OperatorError } from "../../../runtime/operator-error.js";
import { clientCommand, connect, type ClientOptions } from "../api-client.js";
import { sizeInWords } from "../byte-progress.js";
import { describeDatabase } from "../../server/database-place.js";
import { checkLocalFile } from "../local-file.js";
import { printResult, say } from "../../output.js";
import { saveBackup } from "../save-backup.js";

async function backup(path: string, options: ClientOptions & { files: boolean }): Promise<void> {
  const { size, missingFiles } = await saveBackup(await connect(options), path, options);
  const contents = options.files ? "the database and its files" : "the database, without files,";
  printResult(options, { file: path, size, missingFiles }, `Saved ${contents} as ${path} (${sizeInWords(size)}).`);
  if (missingFiles > 0) {
    throw new OperatorError(
      `The backup lacks ${counted(missingFiles, "file")} that items use and storage doesn't have. The server's log has their checksums.`,
    );
  }
}

async function restore(path: string, options: ClientOptions): Promise<void> {
  const config = readConfig({ SLIPWAY_DATA_DIR: options.dataDir });
  await checkLocalFile(path);
  // Loaded here, so that the client commands start quickly.
  const { restoreOffline } = await import("../../../operations/backup/offline-restore.js");
  const restored = await restoreOffline(path, config);
  const { createdAt, rows, files, missingFiles, adminTokenFile } = restored;
  const lines = [`Restored ${counted(rows, "row")} and ${counted(files, "file")} from the backup of ${createdAt}.`];
  lines.push(`The database is ${describeDatabase(config)}.`);
  if (adminTokenFile) lines.push(`An admin token is in ${adminTokenFile}.`);
  printResult(options, restored, lines.join("\n"));
  if (missingFiles > 0) {
    say(
      `Warning: storage lacks ${counted(missingFiles, "file")} that items use. Copy the files there before you serve.`,
    );
  }
}

export function backupCommands(program: Command): void {
  clientCommand(program, "backup")
    .description("save the running server's database and files as one archive")
    .argument("<file>", "where to save it, such as slipway.tar")
    .option("--no-files", "leave out the stored files")
    .action(backup);
  program
    .command("restore")
    .description("load a backup into a new data folder or an empty database, with no server running")
    .argument("<file>", "an archive that `slipway backup` wrote")
    .option("--json", "print the result as JSON")
    .option("--data-dir <folder>", "the new data folder (SLIPWAY_DATA_DIR)")
    .action(restore);
}
