// Sets of platform versions, as people read them.
import { LRUCache } from "lru-cache";
import { patternAdmits } from "../../joomla/platform-pattern.js";
import type { Requirements } from "../../joomla/requirements.js";
import { PART_LIMIT, unpackVersion, uniteRanges, type VersionRange } from "../../joomla/version-ranges.js";

export const NO_END = PART_LIMIT ** 3;

const LAST = PART_LIMIT - 1;
/** The highest major, minor and patch that a pattern is tried on. Each stands for all above it too. */
const LAST_TRIED = [12, 12, 30];

function* admittedRange(pattern: string, parts: number[], [from, to]: VersionRange): Generator<VersionRange> {
  const last = LAST_TRIED[parts.length];
  if (last === undefined) {
    if (patternAdmits(pattern, parts.join("."))) yield [from, to];
    return;
  }
  const step = PART_LIMIT ** (2 - parts.length);
  for (let part = 0; part <= last; part++) {
    yield* admittedRange(
      pattern,
      [...parts, part],
      [from + part * step, part === last ? to : from + (part + 1) * step],
    );
  }
}

const patternRange = new LRUCache<string, VersionRange[]>({
  max: 1000,
  memoMethod: (pattern) => uniteRanges([...admittedRange(pattern, [], [0, NO_END])]),
});

/** The Joomla versions that an item admits. Those of a vendor's own pattern are found by trying it. */
export function joomlaRangesOf({ joomlaRanges, joomlaPatterns }: Requirements): VersionRange[] {
  return uniteRanges([...joomlaRanges, ...joomlaPatterns.flatMap((pattern) => patternRange.memo(pattern))]);
}

/** Such as `5.x`, `4.4`, `3.7.5 – 3.x` or `8.1 and later`. */
export function describeRange([from, to]: VersionRange): string {
  const [major = 0, minor = 0, patch = 0] = unpackVersion(from);
  const first = patch > 0 ? `${major}.${minor}.${patch}` : `${major}.${minor}`;
  if (to >= NO_END) return from === 0 ? "any version" : `${first} and later`;

  const end = unpackVersion(to - 1);
  const last = end[1] === LAST && end[2] === LAST ? `${end[0]}.x` : end.filter((part) => part !== LAST).join(".");
  if (from === 0) return `up to ${last}`;
  if (first === last || to === from + 1 || (last === `${major}.x` && minor === 0 && patch === 0)) return last;
  return `${first} – ${last === `${major}.${minor}` ? `${last}.x` : last}`;
}
