import { failure, type Failure } from "../platform/records/result.js";

/** For the text that is typed, and for the HTML that is made of it. */
export const MAX_NOTES_LENGTH = 500_000;

export function notesTooLong(): Failure {
  const message = `The notes would have more than ${MAX_NOTES_LENGTH} characters as HTML. Shorten them, or repeat long links less often.`;
  return failure("TOO_LONG", "notes", message, { limit: MAX_NOTES_LENGTH });
}
