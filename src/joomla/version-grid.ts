// A platform pattern has no bounds to compare, so it can only be tried. These are the Joomla versions that it is tried on.
import { NO_END, packVersion, type VersionRange } from "./version-ranges.js";

const [LAST_MAJOR, LAST_MINOR, LAST_PATCH] = [20, 12, 30];

const numbers = (from: number, to: number) => Array.from({ length: to - from + 1 }, (_, index) => from + index);

export interface GridVersion {
  version: string;
  /** The versions that it stands for. The last patch, minor and major each stand for all that are higher. */
  range: VersionRange;
}

export const patches = numbers(0, LAST_PATCH);

function gridVersion(major: number, minor: number, patch: number): GridVersion {
  const nextMajor = major < LAST_MAJOR ? packVersion([major + 1, 0, 0]) : NO_END;
  const nextMinor = minor < LAST_MINOR ? packVersion([major, minor + 1, 0]) : nextMajor;
  const from = packVersion([major, minor, patch]);
  return { version: `${major}.${minor}.${patch}`, range: [from, patch < LAST_PATCH ? from + 1 : nextMinor] };
}

const withPatch = (patch: number) =>
  numbers(1, LAST_MAJOR).flatMap((major) => numbers(0, LAST_MINOR).map((minor) => gridVersion(major, minor, patch)));

/** Each x.y.0 of the grid, the lowest first. */
export const minorVersions = withPatch(0);

let grid: GridVersion[] | undefined;

/** Every version that Joomla will have for decades. Each x.y.0 comes first, so that a search usually ends early. */
export const versionGrid = () => (grid ??= patches.flatMap(withPatch));

/** The part of the grid that authors of patterns think of. They write `[0-9]` for any part, and only Joomla 3 reached a minor 10. */
export const likelyMajors = numbers(1, 9);
export const likelyMinors = (major: number) => numbers(0, major === 3 ? 10 : 9);

/** The first and the last patch of each likely minor version. */
export const likelyVersions = likelyMajors.flatMap((major) =>
  likelyMinors(major).flatMap((minor) => [0, LAST_PATCH].map((patch) => gridVersion(major, minor, patch))),
);

/** The minor versions worth naming in a report: those that Joomla has released or announced. */
export const announcedMinors = [
  "2.5",
  ...Object.entries({ 3: 10, 4: 4, 5: 4, 6: 4, 7: 0 }).flatMap(([major, last]) =>
    numbers(0, last).map((minor) => `${major}.${minor}`),
  ),
];

/** What follows the last minor version of each series that has ended, such as 4.5 up to 5.0. */
export const neverReleased = Object.entries({ 2: 5, 3: 10, 4: 4, 5: 4 }).map(([major, last]): VersionRange => [
  packVersion([Number(major), last + 1, 0]),
  packVersion([Number(major) + 1, 0, 0]),
]);
