import { readFileSync } from "node:fs";
import type { Command } from "commander";
import { packagePath } from "../runtime/package-path.js";
import { addClientCommands, emptyProgram, type PackageFacts } from "./program.js";
import { recoveryCommands } from "./server/recovery.js";
import { serveCommand } from "./server/serve.js";

/** The `slipway` of the whole package. */
export function createProgram(): Command {
  const program = emptyProgram(JSON.parse(readFileSync(packagePath("package.json"), "utf8")) as PackageFacts);
  serveCommand(program);
  recoveryCommands(program, addClientCommands(program).token);
  return program;
}
