// A GitHub runner reads "workflow commands" in a step's output, and the step's outputs from a file.
import { appendFile } from "node:fs/promises";
import { readCiJob } from "../config.js";
import { OperatorError } from "../runtime/operator-error.js";

/** The line that makes an annotation. */
export function annotation(severity: "error" | "warning", message: string, code?: string): string {
  const title = `Slipway ${code ?? ""}`.trim().replace(/[%\r\n:,]/g, encodeURIComponent);
  return `::${severity} title=${title}::${message.trim().replace(/[%\r\n]/g, encodeURIComponent)}`;
}

/** Puts a space into both forms of a command, so that the runner takes them for text. */
export function withoutWorkflowCommands(text: string): string {
  return text.replace(/^([^\S\n]*):(?=:)/gm, "$1: ").replaceAll("##[", "## [");
}

/** Gives later steps these values, each of one line. Outside GitHub Actions it does nothing. */
export async function setOutputs(outputs: Record<string, string>): Promise<void> {
  const { outputFile } = readCiJob();
  if (!outputFile) return;
  const lines = Object.entries(outputs).map(([name, value]) => `${name}=${value.replace(/[\r\n]/g, " ")}\n`);
  await appendFile(outputFile, lines.join("")).catch((error: NodeJS.ErrnoException) => {
    throw new OperatorError(`The command is done, but its outputs can't be written to GITHUB_OUTPUT (${error.code}).`);
  });
}
