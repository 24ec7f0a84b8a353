import { readFileSync } from "node:fs";
import { Command } from "commander";
import { packagePath } from "../runtime/package-path.js";
import { accessLevelCommands } from "./client/commands/access-level.js";
import { backupCommand } from "./client/commands/backup.js";
import { envCommands } from "./client/commands/env.js";
import { importArsCommand } from "./client/commands/import-ars.js";
import { importFeedCommand } from "./client/commands/import-feed.js";
import { publishCommands } from "./client/commands/publish.js";
import { serveCommand } from "./server/serve.js";
import { tokenCommands } from "./client/commands/token.js";
import { exportCommand } from "./client/commands/transfer-export.js";
import { importCommand } from "./client/commands/transfer-import.js";
import { recoveryCommands } from "./server/recovery.js";

export function createProgram(): Command {
  const manifest = readFileSync(packagePath("package.json"), "utf8");
  const { version, description } = JSON.parse(manifest) as Record<"version" | "description", string>;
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
  const imports = importCommand(program);
  importArsCommand(imports);
  importFeedCommand(imports);
  exportCommand(program);
  const token = program.command("token").description("manage API tokens");
  tokenCommands(token);
  backupCommand(program);
  recoveryCommands(program, token);
  return program;
}
