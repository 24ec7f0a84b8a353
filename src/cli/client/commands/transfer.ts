import type { Command } from "commander";
import { exportCommand } from "./transfer-export.js";
import { importCommand } from "./transfer-import.js";

/** Answers with the `import` command, under which other sources add their own. */
export function transferCommands(program: Command): Command {
  const command = importCommand(program);
  exportCommand(program);
  return command;
}
