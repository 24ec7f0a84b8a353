import { randomBytes } from "node:crypto";

/** Joomla appends a key to a URL unencoded, so only characters that need no encoding are safe. */
export const KEY_SYNTAX = /^[a-z0-9._~-]{16,128}$/;

export function newKey(): string {
  return randomBytes(16).toString("hex");
}

/** Forgives what people paste: spaces, invisible characters, capitals, and the `123:` that some systems put before an add-on key. */
export function normaliseKey(text: string): string {
  return text
    .replace(/\p{Cf}/gu, "")
    .trim()
    .replace(/^\d+:\s*/, "")
    .toLowerCase();
}
