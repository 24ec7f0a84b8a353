// These commands open the database themselves. They load that code late, so that the other commands start quickly.
import type { Command } from "commander";
import { readConfig } from "../../config.js";
import { adminTokenPath } from "../../platform/auth/admin-token-path.js";
import { counted } from "../../runtime/text.js";
import { checkLocalFile } from "../client/local-file.js";
import { print, printResult, sayWarning } from "../output.js";
import { describeDatabase } from "./database-place.js";

async function restore(path: string, options: { json?: boolean; live?: boolean; dataDir?: string }): Promise<void> {
  const config = readConfig({ SLIPWAY_DATA_DIR: options.dataDir });
  await checkLocalFile(path);
  const { restoreOffline } = await import("../../operations/backup/offline-restore.js");
  const restored = await restoreOffline(path, config, options);
  const { createdAt, rows, files, missingFiles, adminTokenFile } = restored;
  const lines = [`Restored ${counted(rows, "row")} and ${counted(files, "file")} from the backup of ${createdAt}.`];
  lines.push(`The database is ${describeDatabase(config, restored.schema)}.`);
  if (adminTokenFile) lines.push(`An admin token is in ${adminTokenFile}.`);
  if (restored.onHold) {
    lines.push("Webhooks, mail, plugins' events and the removal of files are on hold, in case this is only a copy.");
    lines.push("If it is the live server, start it and run `slipway go-live`, or use the console's dashboard.");
  }
  printResult(options, restored, lines.join("\n"));
  if (missingFiles === 0) return;
  sayWarning(`storage lacks ${counted(missingFiles, "file")} that items use. Copy the files there before you serve.`);
}

async function recoverToken(options: { dataDir?: string }): Promise<void> {
  const config = readConfig({ SLIPWAY_DATA_DIR: options.dataDir });
  const { recoverAdminToken } = await import("../../operations/token-recovery.js");
  await recoverAdminToken(config);
  print(`A new admin token is in ${adminTokenPath(config.dataDir)}.`);
}

export function recoveryCommands(program: Command, token: Command): void {
  program
    .command("restore")
    .description("load a backup into a new data folder or an empty database, with no server running")
    .argument("<file>", "an archive that `slipway backup` wrote")
    .option("--live", "this replaces the live server, so put no webhooks or mail on hold")
    .option("--json", "print the result as JSON")
    .option("--data-dir <folder>", "the new data folder (SLIPWAY_DATA_DIR)")
    .action(restore);
  token
    .command("recover")
    .description("make a new admin token straight in the database; stop an embedded server first")
    .option("--data-dir <folder>", "the server's data folder")
    .action(recoverToken);
}
