import { Command } from "commander";
import { accessLevelCommands } from "./client/commands/access-level.js";
import { backupCommand } from "./client/commands/backup.js";
import { customerCommands } from "./client/commands/customer.js";
import { envCommands } from "./client/commands/env.js";
import { goLiveCommand } from "./client/commands/go-live.js";
import { importArsCommand } from "./client/commands/import-ars.js";
import { importFeedCommand } from "./client/commands/import-feed.js";
import { publishCommands } from "./client/commands/publish.js";
import { tokenCommands } from "./client/commands/token.js";
import { exportCommand } from "./client/commands/transfer-export.js";
import { importCommand } from "./client/commands/transfer-import.js";
import { sayError } from "./output.js";

export type PackageFacts = Record<"version" | "description", string>;

export function emptyProgram({ version, description }: PackageFacts): Command {
  return new Command("slipway")
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see the usage.")
    .configureOutput({ outputError: (text) => sayError(text.trimEnd()) })
    .exitOverride()
    .addHelpText(
      "after",
      "\nCommands reach the server at SLIPWAY_URL with SLIPWAY_TOKEN, or else the local one with its admin token.",
    );
}

/** The commands that need nothing of the server. They are also the whole of the one-file client. */
export function addClientCommands(program: Command): { token: Command } {
  publishCommands(program);
  envCommands(program);
  accessLevelCommands(program);
  customerCommands(program);
  const imports = importCommand(program);
  importArsCommand(imports);
  importFeedCommand(imports);
  exportCommand(program);
  const token = program.command("token").description("manage API tokens");
  tokenCommands(token);
  backupCommand(program);
  goLiveCommand(program);
  return { token };
}
