// Joomla puts a platform pattern between "/^" and "/", and matches it against its own full version.
import { LRUCache } from "lru-cache";
import { RE2JS } from "re2js";
import toRegexRange from "to-regex-range";
import { versionGrid } from "./version-grid.js";
import { PART_LIMIT, unpackVersion, packVersion, uniteRanges, type VersionRange } from "./version-ranges.js";

const LAST = PART_LIMIT - 1;

function either(alternatives: string[]): string {
  return alternatives.length > 1 ? `(?:${alternatives.join("|")})` : alternatives.join("");
}

function numberPattern(low: number, high: number): string {
  if (low === high) return String(low);
  const finite = (to: number) =>
    toRegexRange(low, to, { shorthand: true })
      .replace(/^\(\?:|\)$/g, "")
      .split("|");
  if (high < LAST) return either(finite(high));
  if (low === 0) return "\\d+";
  const digits = String(low).length;
  return either([...finite(10 ** digits - 1), `\\d{${digits + 1},}`]);
}

/** Patterns for the versions from `low` to `high`, both included, given as their remaining parts. */
function rangeToRegex([low = 0, ...lowRest]: number[], [high = 0, ...highRest]: number[]): string[] {
  // Joomla anchors the pattern only at its start, so "3\.1" alone would also match 3.10.
  if (lowRest.length === 0) return [`${numberPattern(low, high)}\\b`];
  const startsWhole = lowRest.every((part) => part === 0);
  const endsWhole = highRest.every((part) => part === LAST);
  const within = (part: number, from: number[], to: number[]) => `${part}\\.${either(rangeToRegex(from, to))}`;
  if (low === high && !(startsWhole && endsWhole)) return [within(low, lowRest, highRest)];

  const [firstWhole, lastWhole] = [startsWhole ? low : low + 1, endsWhole ? high : high - 1];
  const [zeros, lasts] = [lowRest.map(() => 0), lowRest.map(() => LAST)];
  return [
    ...(startsWhole ? [] : [within(low, lowRest, lasts)]),
    ...(firstWhole <= lastWhole ? [`${numberPattern(firstWhole, lastWhole)}\\.`] : []),
    ...(endsWhole ? [] : [within(high, zeros, highRest)]),
  ];
}

/** The pattern that matches exactly these versions, of which there must be some. */
export function patternOfRanges(spans: readonly VersionRange[]): string {
  return either(spans.flatMap(([from, to]) => rangeToRegex(unpackVersion(from), unpackVersion(to - 1))));
}

/** Rewrites a vendor's pattern so that it means the same inside a larger one. */
export function embeddable(pattern: string): string {
  // In "5\.1|3\.4" only the first alternative is anchored, and the others match anywhere.
  return pattern.includes("|") ? `.*?(?:^${pattern})` : `(?:${pattern})`;
}

type VersionTest = (version: string) => boolean;
const compiled = new LRUCache<string, VersionTest>({ max: 1000 });

// One escape, one whole class, the opening of a group, a counted repetition, or one character.
const TOKEN = /\\.?|\[\^?\]?(?:\[:\w+:\]|\\.|[^\]\\])*\]|\(\?[a-zA-Z-]*[:=!<]?|\{\d*,?\d*\}|./gs;
const isRepetition = (token: string) => /^([*+]|\{\d+,?\d*\})$/.test(token);
const MAX_WAYS_TO_MATCH = 20_000;

/** Refuses what RE2 compiles, but PHP doesn't, or reads in another way inside a collection's row. */
function checkForPhp(pattern: string, tokens: string[]): void {
  if (/[^ -~]/.test(pattern)) throw new Error("only ASCII can match a version");
  for (const [escape] of pattern.matchAll(/\\.|\//g)) {
    if (escape === "/") throw new Error('a "/" ends the pattern in PHP');
    if (/[\dA-Za-z]/.test(escape) && !/[dDwWsSbBAz]/.test(escape)) throw new Error(`${escape} is not supported`);
  }
  tokens.forEach((token, index) => {
    const followsNothing =
      /^([$^]|\\[bBAz])$/.test(tokens[index - 1] ?? "^") || /^\(\?[a-zA-Z-]*$/.test(tokens[index - 2] ?? "");
    if ((isRepetition(token) || token === "?") && followsNothing) throw new Error(`"${token}" has nothing to repeat`);
    if (/^\{,\d|^\(\?.*<$/.test(token)) throw new Error(`"${token}" is not supported`);
    if (/^\[.*(\\[dDwWsS]|:\])-(?!\]$)|^\[:.*:\]$|\[[.=].*[.=]\]/.test(token))
      throw new Error(`PHP can't read ${token}`);
  });
}

/** Whether JavaScript's own engine, which is far quicker and knows look-ahead, reads it alike and is sure to finish. */
function isSimple(tokens: string[]): boolean {
  let ways = 1;
  for (const [index, token] of tokens.entries()) {
    if (/^\\[Az]|^\[\^?\]|\[:|^\(\?[a-zA-Z-]|^\(\?$/.test(token)) return false;
    if (isRepetition(token) && tokens[index - 1] === ")") return false;
    ways *= isRepetition(token) ? 9 : token === "?" || token === "|" ? 2 : 1;
  }
  return ways <= MAX_WAYS_TO_MATCH;
}

function compile(pattern: string): VersionTest {
  const tokens = pattern.match(TOKEN) ?? [];
  checkForPhp(pattern, tokens);
  const isLookAhead = (token: string) => token === "(?=" || token === "(?!";
  // RE2 has no look-ahead, but it can check the syntax of all the rest.
  const linear = RE2JS.compile(`^${tokens.map((token) => (isLookAhead(token) ? "(?:" : token)).join("")}`);
  if (isSimple(tokens)) {
    const native = new RegExp(`^${pattern}`);
    return (version) => native.test(version);
  }
  if (tokens.some(isLookAhead)) throw new Error("it is too intricate to have look-ahead too");
  return (version) => linear.matcher(version).find();
}

/** Whether Joomla of this full version accepts the pattern. Throws when the pattern doesn't compile. */
export function patternAdmits(pattern: string, version: string): boolean {
  let test = compiled.get(pattern);
  if (!test) compiled.set(pattern, (test = compile(pattern)));
  return test(version);
}

const admitted = new LRUCache<string, VersionRange[]>({
  max: 1000,
  memoMethod(pattern) {
    const tried = [{ version: "0.0.0", range: [0, packVersion([1, 0, 0])] as const }, ...versionGrid()];
    return uniteRanges(tried.filter(({ version }) => patternAdmits(pattern, version)).map(({ range }) => range));
  },
});

/** The versions that a pattern admits, found by trying it. */
export const rangesOfPattern = (pattern: string) => admitted.memo(pattern);

/** Says why Joomla could make no use of a vendor's pattern, or null when it can. */
export function patternProblem(pattern: string): string | null {
  try {
    if (versionGrid().some(({ version }) => patternAdmits(pattern, version))) return null;
    return "its pattern matches no Joomla version, which is always written in full, as 5.2.1";
  } catch (error) {
    return `its pattern doesn't compile: ${(error as Error).message.replace(/^error parsing regexp: |^Invalid regular expression: .*: /, "")}`;
  }
}
