import { readFileSync } from "node:fs";
import { Command } from "commander";
import { packagePath } from "../runtime/package-path.js";
import { accessLevelCommands } from "./client/commands/access-level.js";
import { backupCommands } from "./client/commands/backup.js";
import { envCommands } from "./client/commands/env.js";
import { importArsCommand } from "./client/commands/import-ars.js";
import { importFeedCommand } from "./client/commands/import-feed.js";
import { publishCommands } from "./client/commands/publish.js";
import { serveCommand } from "./server/serve.js";
import { tokenCommands } from "./client/commands/token.js";
import { transferCommands } from "./client/commands/transfer.js";

export function createProgram(): Command {
  const { version, description } = JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as Record<
    "version" | "description",
    string
  >;
  const program = new Command("slipway")
    .description(description)
    .version(version)
    .enablePositionalOptions()
    .showHelpAfterError("Add --help to see the usage.")
    .exitOverride()
    .addHelpText(
      "after",
      "\nCommands reach the server at SLIPWAY_URL with SLIPWAY_TOKEN, or else the local one with its admin token.",
    );

  serveCommand(program);
  publishCommands(program);
  envCommands(program);
  accessLevelCommands(program);
  const importCommand = transferCommands(program);
  importArsCommand(importCommand);
  importFeedCommand(importCommand);
  tokenCommands(program);
  backupCommands(program);
  return program;
}
