import {
  databasePlatforms,
  readEnvironmentKey,
  type DatabasePlatform,
  type EnvironmentKey,
} from "./environment-key.js";
import { patternAdmits, patternOfRanges, rangesOfPattern } from "./platform-pattern.js";
import {
  unpackVersion,
  readPackedVersion,
  rangesInclude,
  uniteRanges,
  type PackedVersion,
  type VersionRange,
} from "./version-ranges.js";

/** What an item's environments ask of a site. */
export interface Requirements {
  joomlaRanges: VersionRange[];
  /** The vendor's own patterns, from `re:` keys. */
  joomlaPatterns: string[];
  phpMinimum: string | null;
  /** The lowest major.minor of each supported database. Empty when any will do. */
  databases: Partial<Record<DatabasePlatform, string>>;
}

function lowestParts(keys: EnvironmentKey[], platform: string): number[] | null {
  const starts = keys.filter((key) => key.platform === platform).flatMap((key) => key.spans.map(([from]) => from));
  return starts.length > 0 ? unpackVersion(Math.min(...starts)) : null;
}

export function requirementsOf(environmentKeys: readonly string[]): Requirements {
  const keys = environmentKeys.map(readEnvironmentKey).filter((key) => "platform" in key);
  const joomla = keys.filter((key) => key.platform === "joomla");
  const php = lowestParts(keys, "php");
  const databases: Requirements["databases"] = {};
  for (const platform of databasePlatforms) {
    const lowest = lowestParts(keys, platform);
    if (lowest) databases[platform] = lowest.slice(0, 2).join(".");
  }
  return {
    joomlaRanges: uniteRanges(joomla.flatMap((key) => key.spans)),
    joomlaPatterns: joomla.flatMap((key) => key.pattern ?? []),
    phpMinimum: php && php.slice(0, php[2] === 0 ? 2 : 3).join("."),
    databases,
  };
}

export function namesJoomla({ joomlaRanges, joomlaPatterns }: Requirements): boolean {
  return joomlaRanges.length > 0 || joomlaPatterns.length > 0;
}

/** One pattern for each `<update>` that the item needs, since only an entry's last `<targetplatform>` counts. */
export function targetPlatforms({ joomlaRanges, joomlaPatterns }: Requirements): string[] {
  return [...(joomlaRanges.length > 0 ? [patternOfRanges(joomlaRanges)] : []), ...joomlaPatterns];
}

export function joomlaRangesOf({ joomlaRanges, joomlaPatterns }: Requirements): VersionRange[] {
  return uniteRanges([...joomlaRanges, ...joomlaPatterns.flatMap(rangesOfPattern)]);
}

export function admitsJoomla({ joomlaRanges, joomlaPatterns }: Requirements, joomla: PackedVersion): boolean {
  if (rangesInclude(joomlaRanges, joomla)) return true;
  return joomlaPatterns.some((pattern) => patternAdmits(pattern, unpackVersion(joomla).join(".")));
}

export function admitsPhp({ phpMinimum }: Requirements, php: PackedVersion): boolean {
  return phpMinimum === null || php >= (readPackedVersion(phpMinimum) ?? 0);
}

export function admitsDatabase(
  { databases }: Requirements,
  platform: DatabasePlatform,
  version: PackedVersion,
): boolean {
  if (Object.keys(databases).length === 0) return true;
  const minimum = databases[platform];
  return minimum !== undefined && version >= (readPackedVersion(minimum) ?? 0);
}
