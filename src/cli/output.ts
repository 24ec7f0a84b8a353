// Results go to standard output, and messages to standard error.
import { readCiJob } from "../config.js";
import { OperatorError } from "../runtime/operator-error.js";
import { annotation, withoutWorkflowCommands } from "./github-actions.js";

/** Users' text must not be able to steer a terminal, or a CI runner. */
function inert(text: string): string {
  const printable = text.replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
  return readCiJob().isGitHub ? withoutWorkflowCommands(printable) : printable;
}

export function say(message: string): void {
  process.stderr.write(`${inert(message)}\n`);
}

/** In GitHub Actions, shows a problem on the run's page. It answers whether it did. */
export function annotate(severity: "error" | "warning", message: string, code?: string): boolean {
  const { isGitHub } = readCiJob();
  if (isGitHub) process.stderr.write(`${annotation(severity, inert(message), code)}\n`);
  return isGitHub;
}

export function sayWarning(message: string, code?: string): void {
  if (!annotate("warning", message, code)) say(`Warning: ${message}`);
}

export function sayError(message: string, code?: string): void {
  if (!annotate("error", message, code)) say(message);
}

export function print(text: string): void {
  process.stdout.write(`${inert(text)}\n`);
}

/** Prints a command's result: `value` with --json, and otherwise `text`. */
export function printResult({ json }: { json?: boolean }, value: unknown, text: string): void {
  // A GitHub runner obeys ##[…] anywhere in a line. To a reader of JSON, the escape is the same text.
  if (json) process.stdout.write(`${JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[")}\n`);
  else print(text);
}

/** Rows of cells, in aligned columns. */
export function table(rows: string[][]): string {
  const width = (column: number) => rows.reduce((widest, row) => Math.max(widest, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => width(column)) ?? [];
  const line = (row: string[]) => row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join("  ");
  return rows.map((row) => line(row).trimEnd()).join("\n");
}

interface Payload {
  userErrors: { code?: string; message: string }[];
  warnings?: { code?: string; message: string }[];
}

/** The server refused a change, for one reason or several. */
export class Refused extends OperatorError {
  constructor(readonly errors: Payload["userErrors"]) {
    super(errors.map(errorText).join("\n"));
  }
}

export const CONFIRM_FLAG = [
  "--confirm",
  "go ahead with a large or costly effect, which is otherwise refused",
] as const;

/** An error's message, with the cure as the command line has it. */
export function errorText({ code, message }: { code?: string; message: string }): string {
  return code === "CONFIRMATION_REQUIRED" ? `${message} To go ahead, add --confirm.` : message;
}

/** Says a payload's warnings, and ends the command with exit code 1 on its errors, which --json also prints. */
export function accepted<Answer extends Payload>(options: { json?: boolean }, payload: Answer): Answer {
  for (const warning of payload.warnings ?? []) sayWarning(warning.message, warning.code);
  if (payload.userErrors.length === 0) return payload;
  if (options.json) printResult(options, payload, "");
  throw new Refused(payload.userErrors);
}
