import { LRUCache } from "lru-cache";
import { Minimatch } from "minimatch";
import { requiredText } from "../platform/records/field-schemas.js";
import { groupBy } from "../runtime/group-by.js";

export const shellPattern = requiredText(255);

export interface NamedFile {
  filename: string;
  url: string | null;
}

// An escaped character, a whole class, or one character.
const TOKEN = /\\.|\[(?:[!^]|(?![!^]))(?:\]|(?!\]))(?:\[:\w+:\]|\\.|[^\]\\])*\]|./gsu;

const ANY_RUN = Symbol("*");
/** A character that stands for itself, a test of one character, or a star. */
type Token = string | ((character: string) => boolean) | typeof ANY_RUN;

// To minimatch a slash divides a path. In a URL it should be like any other character.
const withoutSlashes = (text: string) => text.replaceAll("/", "\uE000");

function readToken(text: string): Token {
  if (text === "*") return ANY_RUN;
  if (text === "?") return () => true;
  if (!/^\[./s.test(text)) return text.replace(/^\\(?=.)/s, "");
  // The x keeps a dot from being read as the name of a folder.
  const matcher = new Minimatch(`x${withoutSlashes(text)}`, { nobrace: true, noext: true, platform: "linux" });
  return (character) => matcher.match(`x${withoutSlashes(character)}`);
}

/** Plain shell syntax: `*`, `?` and `[…]`. */
const patterns = new LRUCache<string, Token[]>({
  max: 10_000,
  memoMethod: (pattern) => (pattern.match(TOKEN) ?? []).map(readToken),
});

/**
 * Only the last star is ever tried again, so the time is at most the product of the two lengths. A regular expression,
 * such as minimatch makes of a whole pattern, would take that length to the power of the number of stars.
 */
function fits(tokens: Token[], characters: string[]): boolean {
  let [next, afterStar, endOfRun] = [0, -1, 0];
  for (let position = 0; position < characters.length;) {
    const [token, character = ""] = [tokens[next], characters[position]];
    if (token === ANY_RUN) [afterStar, endOfRun] = [++next, position];
    else if (typeof token === "function" ? token(character) : token === character)
      [next, position] = [next + 1, position + 1];
    else if (afterStar < 0) return false;
    else [next, position] = [afterStar, ++endOfRun];
  }
  return tokens.slice(next).every((token) => token === ANY_RUN);
}

export const textFits = (pattern: string, text: string) => fits(patterns.memo(pattern), [...text]);

/** A pattern with a `/` is tried on a link's whole URL, and any other on the file name. */
const readsUrl = (pattern: string) => pattern.includes("/");

export function fitsPattern(pattern: string, { filename, url }: NamedFile): boolean {
  const subject = readsUrl(pattern) ? url : filename;
  return subject !== null && textFits(pattern, subject);
}

function plainStart(tokens: Token[]): string[] {
  const end = tokens.findIndex((token) => typeof token !== "string");
  return tokens.slice(0, end < 0 ? undefined : end) as string[];
}

/**
 * Makes a function that gives the records whose patterns fit a file, in their order. It looks them up by the plain text
 * at the start and the end of each pattern, so that a file isn't tried on hundreds of patterns.
 */
export function patternFinder<Each extends { pattern: string | null }>(records: readonly Each[]) {
  const entries = records.flatMap((record, place) => {
    const { pattern } = record;
    if (pattern === null) return [];
    const tokens = patterns.memo(pattern);
    const [start, end] = [plainStart(tokens).join(""), plainStart(tokens.toReversed()).reverse().join("")];
    return { record, place, pattern, start, end, isOfUrl: readsUrl(pattern) };
  });
  const byShape = groupBy(entries, ({ start, end, isOfUrl }) => `${start.length} ${end.length} ${isOfUrl}`);
  const shapes = [...byShape.values()].map((same) => ({
    ...same[0],
    byEnds: groupBy(same, ({ start, end }) => start + end),
  }));
  return (file: NamedFile): Each[] =>
    shapes
      .flatMap(({ start, end, isOfUrl, byEnds }) => {
        const subject = (isOfUrl ? file.url : file.filename) ?? "";
        return byEnds.get(subject.slice(0, start.length) + subject.slice(subject.length - end.length)) ?? [];
      })
      .filter(({ pattern }) => fitsPattern(pattern, file))
      .sort((a, b) => a.place - b.place)
      .map(({ record }) => record);
}
