import { LRUCache } from "lru-cache";
import { patternProblem } from "./platform-pattern.js";
import { readRanges, type VersionRange } from "./version-ranges.js";

export const databasePlatforms = ["mysql", "mariadb", "postgresql"] as const;
export type DatabasePlatform = (typeof databasePlatforms)[number];

/** Environments of these platforms are created on first use. */
const knownPlatforms = new Map([
  ["joomla", "Joomla"],
  ["php", "PHP"],
  ["mysql", "MySQL"],
  ["mariadb", "MariaDB"],
  ["postgresql", "PostgreSQL"],
  ["wordpress", "WordPress"],
]);

/** Feeds are built from the versions of these, so they must be understood. */
const comparedPlatforms = new Set(["joomla", "php", ...databasePlatforms]);

export interface EnvironmentKey {
  platform: string;
  version: string;
  /** The versions that the key names. Empty for a pattern, and for a platform that feeds don't compare. */
  spans: VersionRange[];
  /** The vendor's own Joomla pattern, from a `re:` key. */
  pattern: string | null;
}

type Reading = EnvironmentKey | { problem: string };
const readings = new LRUCache<string, Reading>({ max: 5000 });

export function normaliseEnvironmentKey(text: string): string {
  const [platform = "", ...rest] = text.split("/");
  if (rest.length === 0) return text.trim();
  const version = rest.join("/").trim();
  return `${platform.trim().toLowerCase()}/${version.startsWith("re:") ? version : version.replace(/\s+/g, " ")}`;
}

function read(key: string): Reading {
  const [, platform, version] = /^([a-z0-9][a-z0-9._-]*)\/([^\p{C}]+)$/u.exec(key) ?? [];
  if (platform === undefined || version === undefined) {
    return { problem: "it must be a platform and a version, such as joomla/5 or php/8.1" };
  }
  if (!comparedPlatforms.has(platform)) return { platform, version, spans: [], pattern: null };
  if (platform === "joomla" && version.startsWith("re:")) {
    const pattern = version.slice("re:".length);
    const problem = pattern ? patternProblem(pattern) : "its pattern is empty";
    return problem ? { problem } : { platform, version, spans: [], pattern };
  }
  const spans = readRanges(version);
  if (!spans) return { problem: "its version must look like 5, 5.2, 5.2.1, 4.4+ or a semver range such as ^4.4" };
  return spans.length > 0 ? { platform, version, spans, pattern: null } : { problem: "its range holds no version" };
}

/** Reads a normalised key, or says what is wrong with it. */
export function readEnvironmentKey(key: string): Reading {
  let reading = readings.get(key);
  if (!reading) readings.set(key, (reading = read(key)));
  return reading;
}

export function isCreatedOnFirstUse(key: string): boolean {
  return knownPlatforms.has(key.slice(0, key.indexOf("/")));
}

export function defaultEnvironmentTitle(key: string): string {
  const slash = key.indexOf("/");
  const platform = key.slice(0, slash);
  return `${knownPlatforms.get(platform) ?? platform} ${key.slice(slash + 1)}`;
}
