import { LRUCache } from "lru-cache";
import { Minimatch } from "minimatch";
import { requiredText } from "../platform/records/field-schemas.js";

export const shellPattern = requiredText(255);

export interface NamedFile {
  filename: string;
  url: string | null;
}

// Plain shell syntax: `*`, `?` and `[…]`.
const options = {
  dot: true,
  nobrace: true,
  noext: true,
  nonegate: true,
  nocomment: true,
  noglobstar: true,
  platform: "linux",
} as const;
const matchers = new LRUCache<string, Minimatch>({ max: 2000 });

// To minimatch a slash divides a path, and `*` stops at it. In a URL it should be like any other character.
const withoutSlashes = (text: string) => text.replaceAll("/", "\uE000");

/** A pattern with a `/` is tried on a link's whole URL, and any other on the file name. */
export function fitsPattern(pattern: string, { filename, url }: NamedFile): boolean {
  const subject = pattern.includes("/") ? url : filename;
  if (subject === null) return false;
  let matcher = matchers.get(pattern);
  if (!matcher) matchers.set(pattern, (matcher = new Minimatch(withoutSlashes(pattern), options)));
  return matcher.match(withoutSlashes(subject));
}
