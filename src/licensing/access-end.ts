import type { Grant } from "./grant.js";
import type { LevelBundles } from "./level-bundles.js";
import { isBuiltIn } from "./level-references.js";

/** Infinity for never, and undefined where access has not begun. */
function endAt({ entitlements }: Grant, level: string, bundles: LevelBundles, now: number): number | undefined {
  const periods = entitlements
    .filter(({ accessLevel, revokedAt }) => !revokedAt && bundles.get(accessLevel)?.has(level))
    .map(({ startsAt, expiresAt }) => ({ start: startsAt?.getTime() ?? 0, end: expiresAt?.getTime() ?? Infinity }))
    .sort((one, other) => one.start - other.start);
  let last: number | undefined;
  // A renewal that is still to start counts if it leaves no gap. A day's last millisecond is followed by the next day.
  for (const { start, end } of periods) if (start <= Math.max(now, (last ?? 0) + 1)) last = Math.max(last ?? 0, end);
  return last;
}

/** When a grant stops, or stopped, opening all these levels. Null for never, and where it has never opened them. */
export function accessEnd(grant: Grant, levels: string[], bundles: LevelBundles, now: number): Date | null {
  const ends = levels.filter((level) => !isBuiltIn(level)).map((level) => endAt(grant, level, bundles, now) ?? NaN);
  const first = Math.min(...ends);
  return Number.isFinite(first) ? new Date(first) : null;
}
