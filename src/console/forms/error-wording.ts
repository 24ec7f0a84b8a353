import type { UserError } from "../api/client";
import { capitalise } from "../parts/wording";

/** `noAccessUrl` becomes "No access url". */
const spelledOut = (name: string) => capitalise(name.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`));

/**
 * Words an error with the labels of a form's inputs, which are keyed by their paths, where the server has used the
 * API's names. `label` is that of the input which shows the error.
 */
export function withLabels(error: UserError, labels: ReadonlyMap<string, string>, label?: string): UserError {
  const name = error.field?.findLast((part) => !/^\d+$/.test(part));
  const given = error.params?.problem;
  const hasNameFirst = name !== undefined && error.message.startsWith(`${name} `);
  const problem = typeof given === "string" ? given : hasNameFirst && error.message.slice(name.length + 1, -1);
  // A label such as "Only these versions" can't be a sentence's subject.
  const subject = label ? (label.split(" ").length > 2 ? "This" : label) : name && spelledOut(name);
  const sentence = subject && problem && /^[a-z]/.test(problem) ? `${subject} ${problem}.` : error.message;
  // What stands in quotes is the user's own text.
  const message = sentence.replace(/"[^"]*"|\b[a-z]+[A-Z]\w*/g, (word) =>
    labels.has(word) ? `“${labels.get(word)}”` : word,
  );
  return { ...error, message, params: { ...error.params, problem: undefined } };
}
