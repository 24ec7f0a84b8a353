import { admitsJoomla, type Requirements } from "../../joomla/requirements.js";
import { readPackedVersion } from "../../joomla/version-ranges.js";

const upTo = (last: number) => Array.from({ length: last + 1 }, (_, number) => number);

/** Old feeds are judged on the versions that Joomla has had or may have. Only 3 reached a minor 10. */
export const majors = upTo(9).slice(1);
export const minorsOf = (major: number) => upTo(major === 3 ? 10 : 9);
export const patches = upTo(30);

/** The first and the last version of each series. */
export const sampleVersions = majors.flatMap((major) =>
  minorsOf(major).flatMap((minor) => [`${major}.${minor}.0`, `${major}.${minor}.${patches.length - 1}`]),
);

export function suits(requirements: Requirements, joomla: string): boolean {
  return admitsJoomla(requirements, readPackedVersion(joomla) ?? 0);
}
