import { decodeText } from "../../runtime/decoding.js";

/** Whether a file is meant as a manifest, though it may be malformed or cut short. */
export function looksLikeManifest(bytes: Buffer): boolean {
  const markup = /<!--[^]*?(?:-->|$)|<!DOCTYPE\s+(extension)\b|<([A-Za-z_][\w:.-]*)/g;
  for (const [, doctype, element] of decodeText(bytes).matchAll(markup)) {
    if (doctype ?? element) return (doctype ?? element) === "extension";
  }
  return false;
}

function isSeen(path: string): boolean {
  return path.split("/").every((name) => !/^\.|~|^(CVS|__MACOSX)$/.test(name));
}

export function depthOf(path: string): number {
  return path.split("/").length;
}

/**
 * The candidates that Joomla looks at, in its order: those at the top of the archive, then those one folder down.
 * When the archive holds a single folder and nothing else, that folder is its top.
 */
export function inJoomlasOrder(candidates: string[], files: string[]): string[] {
  const tops = new Set(files.map((path) => /^[^/]*\/?/.exec(path)?.[0] ?? "").filter((top) => isSeen(top)));
  const [only = ""] = tops;
  const deepest = tops.size === 1 && only.endsWith("/") ? 3 : 2;
  return candidates
    .filter((path) => isSeen(path) && depthOf(path) <= deepest)
    .sort((a, b) => depthOf(a) - depthOf(b) || (a < b ? -1 : 1));
}
