import { CommanderError, type Command } from "commander";
import { OperatorError } from "../runtime/operator-error.js";
import { errorText, Refused, sayError } from "./output.js";

/** Runs the command that the process was given, and turns its failure into a message and an exit code. */
export async function run(program: Command): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
    process.exit();
  });

  try {
    await program.parseAsync();
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    if (!(error instanceof OperatorError)) throw error;
    if (error instanceof Refused) for (const reason of error.errors) sayError(errorText(reason), reason.code);
    else sayError(error.message);
    process.exitCode = 1;
  }
}
