import { LRUCache } from "lru-cache";
import { environmentKey } from "../../catalogue/environments.js";
import { patternAdmits, patternProblem } from "../../joomla/platform-pattern.js";
import { likelyMajors, likelyMinors, patches } from "../../joomla/version-grid.js";
import { quoted } from "../../runtime/text.js";

interface PlatformReading {
  keys: string[];
  notice?: string;
}

const MAX_KEYS = 8;
const MAX_PATTERN = 1000;
const readings = new LRUCache<string, PlatformReading>({ max: 500, memoMethod: read });

/** The environment keys that admit the same Joomla versions as a `<targetplatform>` pattern. */
export const platformKeys = (pattern: string) => readings.memo(pattern);

function read(pattern: string): PlatformReading {
  const problem = pattern.length > MAX_PATTERN ? "its pattern is too long" : patternProblem(pattern);
  const usable = problem === null ? keysOf(pattern) : undefined;
  if (usable) return usable;
  const cause = `The platform ${quoted(pattern)} can't be used as it is: ${problem ?? "it fits in no environment key"}.`;
  const meant = intendedKeys(pattern);
  return meant
    ? {
        keys: meant,
        notice: `${cause} It was read as ${meant.join(", ")}, so those sites are now offered the release.`,
      }
    : { keys: [], notice: `${cause} No site is offered the item until you add an environment such as joomla/5.` };
}

function keysOf(pattern: string): PlatformReading | undefined {
  const unintended = findUnintendedMatch(pattern);
  const plain = unintended ? undefined : plainKeys(pattern);
  if (plain) return { keys: plain };
  const key = `joomla/re:${pattern}`;
  if (environmentKey.safeParse(key).data !== key) return undefined;
  if (!unintended) return { keys: [key] };
  const notice = `Only the platform's first alternative is tied to the start of the version, so it also matches ${unintended}, for example. It was kept as it is.`;
  return { keys: [key], notice };
}

/** Reads what the author meant by `5.x`, `*`, `>=4.4`, or a pattern with space around it. */
function intendedKeys(pattern: string): string[] | undefined {
  const range = environmentKey.safeParse(`joomla/${pattern.replace(/\s*(\|+|,)\s*/g, " || ")}`).data;
  const tidied = pattern.replace(/\s+|^\s*\/|\/\s*$/g, "").replace(/\\?\.x\b/gi, "\\.");
  const isPattern = tidied !== pattern && tidied.length <= MAX_PATTERN && patternProblem(`(?:${tidied})`) === null;
  return (isPattern ? keysOf(`(?:${tidied})`)?.keys : undefined) ?? (range ? [range] : undefined);
}

function findUnintendedMatch(pattern: string): string | undefined {
  if (!pattern.includes("|")) return undefined;
  const isUnintended = (version: string) =>
    patternAdmits(pattern, version) && !patternAdmits(`(?:${pattern})`, version);
  for (const major of likelyMajors.filter((major) => major >= 3)) {
    for (const minor of likelyMinors(major)) {
      const unintended = patches.map((patch) => `${major}.${minor}.${patch}`).find(isUnintended);
      if (unintended) return unintended;
    }
  }
  return undefined;
}

/** Keys such as `joomla/5` and `joomla/4.2 - 4.4`, where a few of them say the same. People can read and extend those. */
function plainKeys(pattern: string): string[] | undefined {
  const versions: string[] = [];
  for (const major of likelyMajors) {
    const matched: number[] = [];
    for (const minor of likelyMinors(major)) {
      const matches = patches.filter((patch) => patternAdmits(pattern, `${major}.${minor}.${patch}`)).length;
      if (matches === patches.length) matched.push(minor);
      else if (matches > 0) return undefined;
    }
    versions.push(...(matched.length === likelyMinors(major).length ? [String(major)] : runsOf(major, matched)));
  }
  let lastMajor = likelyMajors.length;
  if (versions.at(-1) === String(lastMajor) && patternAdmits(pattern, `${lastMajor * 10}.0.0`)) {
    for (; versions.at(-1) === String(lastMajor); lastMajor--) versions.pop();
    versions.push(`${lastMajor + 1}+`);
  }
  return versions.length > 0 && versions.length <= MAX_KEYS ? versions.map((each) => `joomla/${each}`) : undefined;
}

function runsOf(major: number, minors: number[]): string[] {
  const firsts = minors.filter((minor) => !minors.includes(minor - 1));
  const lasts = minors.filter((minor) => !minors.includes(minor + 1));
  return firsts.map((first, index) =>
    first === lasts[index] ? `${major}.${first}` : `${major}.${first} - ${major}.${lasts[index]}`,
  );
}
