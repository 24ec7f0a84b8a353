/** From least to most stable, as in a feed's `<tag>`. */
export const maturities = ["dev", "alpha", "beta", "rc", "stable"] as const;
export type Maturity = (typeof maturities)[number];

/** Runs of letters and digits, joined by separators. For these, `versionKey` is exact. */
export const VERSION_SYNTAX = /^[0-9A-Za-z]+(?:[._+-]+[0-9A-Za-z]+)*$/;

const RANK = { unknown: "0", dev: "1", alpha: "2", beta: "3", rc: "4", end: "5", number: "6", patch: "7" } as const;
const PHP_INT_MAX = "9223372036854775807";

function partsOf(version: string): string[] {
  return version.match(/[0-9]+|[A-Za-z]+/g) ?? [];
}

// PHP knows a word by its start, and minds letter case: "preview" is a patch level, and "Beta" is unknown.
function rankOfWord(word: string): string {
  if (word.startsWith("dev")) return RANK.dev;
  if (word.startsWith("a")) return RANK.alpha;
  if (word.startsWith("b")) return RANK.beta;
  if (word.startsWith("RC") || word.startsWith("rc")) return RANK.rc;
  return word.startsWith("p") ? RANK.patch : RANK.unknown;
}

function keyOfNumber(digits: string): string {
  const plain = digits.replace(/^0+(?=\d)/, "");
  const overflows = plain.length > PHP_INT_MAX.length || (plain.length === PHP_INT_MAX.length && plain > PHP_INT_MAX);
  const value = overflows ? PHP_INT_MAX : plain;
  return RANK.number + String(value.length).padStart(2, "0") + value;
}

/** Text that sorts as PHP's `version_compare` does. It is all digits, so every SQL collation sorts it alike. */
export function versionKey(version: string): string {
  const parts = partsOf(version).map((part) => (/^\d/.test(part) ? keyOfNumber(part) : rankOfWord(part)));
  return parts.join("") + RANK.end;
}

export function compareVersions(a: string, b: string): -1 | 0 | 1 {
  const [left, right] = [versionKey(a), versionKey(b)];
  return left < right ? -1 : left > right ? 1 : 0;
}

const MATURITY_WORDS: [Maturity, RegExp][] = [
  ["dev", /^(dev.*|nightly|snapshot|rev.*|test|testing|canary|experimental|unstable|wip)$/],
  ["alpha", /^(a|alpha|pre|preview|prerelease)$/],
  ["beta", /^(b|beta)$/],
  ["rc", /^rc$/],
];

/** The maturity that the author meant, whatever PHP makes of the word. */
export function inferMaturity(version: string): Maturity {
  const [withoutBuild = ""] = version.toLowerCase().split("+");
  const words = partsOf(withoutBuild);
  return MATURITY_WORDS.find(([, pattern]) => words.some((word) => pattern.test(word)))?.[0] ?? "stable";
}

export function isAtLeast(maturity: Maturity, minimum: Maturity): boolean {
  return maturities.indexOf(maturity) >= maturities.indexOf(minimum);
}

export interface VersionProblem {
  /** Joomla's order is the opposite of what the version says. Otherwise the version can be meant as Joomla reads it. */
  isRefusal: boolean;
  /** Names the cause and the cure. */
  message: string;
}

const AFTER_RELEASE = /^(pl|patch|(hot|bug|quick)?fix(ed|es)?|hf|sp|post|update|security)$/;
const THE_RELEASE = /^(final|stable|release|ga)$/;

/** How Joomla's rank of a version differs from its plain meaning, or null when it doesn't. */
export function versionProblem(version: string): VersionProblem | null {
  const [, base, suffix = ""] = /^(\d+(?:\.\d+)*)(.*)$/.exec(version) ?? [];
  if (base === undefined) {
    const cure = /\d.*/.exec(version)?.[0] ?? "1.0.0";
    const message = `Joomla ranks ${version} below every version that starts with a digit. Write it as ${cure}.`;
    return { isRefusal: true, message };
  }
  if (suffix === "") return null;
  // Build metadata, and whatever follows the first telling word, may be a commit's hash.
  for (const { 0: word, index } of suffix.replace(/\+.*/, "").matchAll(/[A-Za-z]{2,}/g)) {
    const release = (base + suffix.slice(0, index)).replace(/[._-]+$/, "");
    const message = misrankedWord(version, release, word);
    if (message) return { isRefusal: true, message };
    if (inferMaturity(word) !== "stable") break;
  }
  const message = unclearSuffix(version, base, suffix);
  return message ? { isRefusal: false, message } : null;
}

/** `release` is the part of the version before `word`. */
function misrankedWord(version: string, release: string, word: string): string | null {
  const [rank, meant, plain] = [rankOfWord(word), inferMaturity(word), word.toLowerCase()];
  if (meant !== "stable" && rank === RANK.patch) {
    return `Joomla ranks ${version} above ${release}, so a site that has it is never offered ${release}. For a pre-release, write ${release}-beta1.`;
  }
  if (meant !== "stable" && meant !== "dev" && rank === RANK.unknown) {
    return `Joomla doesn't know the word "${word}", and ranks ${version} below ${release}-dev. Write ${version.replace(word, meant)}.`;
  }
  if (AFTER_RELEASE.test(plain) && rank !== RANK.patch) {
    return `Joomla ranks ${version} below ${release}, so a site that has ${release} is never offered it. Raise a number instead, or write ${release}-patch1.`;
  }
  if (THE_RELEASE.test(plain)) {
    return `Joomla ranks ${version} below ${release}-beta1, so a site that has a pre-release is never offered it. Write it as ${release}.`;
  }
  return null;
}

// An edition ("-pro") or a build number ("-1") is right where every version of the extension has one.
function unclearSuffix(version: string, base: string, suffix: string): string | null {
  const [word] = partsOf(suffix);
  const isDate = /^\d{4}-\d\d-\d\d$/.test(version);
  if (word === undefined || isDate || /^(p|pl|patch)$/.test(word)) return null;
  if (compareVersions(version, base) > 0) {
    return `Joomla ranks ${version} above ${base}, so a site that has it is never offered ${base}. For a pre-release, write ${base}-beta1.`;
  }
  const meant = inferMaturity(word);
  const isKnown = meant === "dev" || (meant !== "stable" && rankOfWord(word) !== RANK.unknown);
  if (isKnown && !suffix.startsWith("+")) return null;
  return `Joomla reads "${word}" as a pre-release, and ranks ${version} below ${base}. If it is one, write ${base}-beta1. If it comes after ${base}, raise a number instead.`;
}
