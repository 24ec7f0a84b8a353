import type { z } from "zod";
import { success, type ErrorCode, type Result, type UserError } from "./result.js";

const expectedValues: Record<string, string> = {
  string: "text",
  int: "a whole number",
  number: "a number",
  boolean: "true or false",
  date: "a date",
  array: "a list",
};

function explain(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.input === undefined || issue.input === null) return "needs a value";
  switch (issue.code) {
    case "invalid_type":
      return `must be ${expectedValues[issue.expected] ?? issue.expected}`;
    case "invalid_value":
      return `must be one of ${issue.values.join(", ")}`;
    case "too_big":
      return issue.origin === "array"
        ? `may have at most ${issue.maximum} entries`
        : `must be ${issue.maximum} at most`;
    case "too_small":
      return issue.origin === "array" ? `needs ${issue.minimum} or more entries` : `must be ${issue.minimum} or more`;
    case "unrecognized_keys":
      return `has no field ${issue.keys.join(", ")}`;
    default:
      return undefined;
  }
}

/** `params.problem` is the message without its subject, for a door that has its own name for the field. */
function toUserError(issue: z.core.$ZodIssue): UserError {
  const names = issue.path.filter((part) => typeof part === "string");
  const chosenCode = issue.code === "custom" ? (issue.params?.code as ErrorCode | undefined) : undefined;
  return {
    code: chosenCode ?? (issue.input === undefined || issue.input === null ? "REQUIRED" : "INVALID"),
    field: names.length > 0 ? names : null,
    message: `${names.join(" ") || "The input"} ${issue.message}.`,
    params: { problem: issue.message },
  };
}

/** Normalises and checks a value, and words each problem as a user error. */
export function validate<Output>(schema: z.ZodType<Output>, input: unknown): Result<Output> {
  // With options, zod is slower and leaves long-lived garbage, so only a value that failed is parsed again with them.
  const plain = schema.safeParse(input);
  const parsed = plain.success ? plain : schema.safeParse(input, { error: explain, reportInput: true });
  return parsed.success ? success(parsed.data) : { ok: false, errors: parsed.error.issues.map(toUserError) };
}

/** For an input in which null clears nothing, and only means that the field was left out. */
export function withoutNulls(input: object): Record<string, unknown> {
  return Object.fromEntries(Object.entries(input).filter(([, value]) => value !== null && value !== undefined));
}
