import { shortened } from "./text.js";

/** A user's text, made fit to stand in a message: short, and with nothing that a terminal would obey. */
export function quoted(text: string, maxLength = 200): string {
  return `"${shortened(text.replace(/\p{Cc}+/gu, " "), maxLength)}"`;
}
