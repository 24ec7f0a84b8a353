import type { packageProblemCodes } from "../package-problem-codes.js";

export type ProblemCode = keyof typeof packageProblemCodes;

export interface Problem {
  code: ProblemCode;
  severity: "error" | "warning";
  /** Names the cause and the cure. */
  message: string;
  /** The line of the manifest, where one is at fault. */
  line: number | null;
}

export function refusal(code: ProblemCode, message: string, line: number | null = null): Problem {
  return { code, severity: "error", message, line };
}

export function warning(code: ProblemCode, message: string, line: number | null = null): Problem {
  return { code, severity: "warning", message, line };
}

export function strictly(problems: Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, severity: "error" }));
}
