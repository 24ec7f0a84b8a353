import { NO_END, PART_LIMIT, unpackVersion, type VersionRange } from "../../joomla/version-ranges.js";
import type { Translator } from "./languages/translator.js";

const LAST = PART_LIMIT - 1;

/** A range of versions as people write it, such as `5.x`, `4.4`, `3.7.5 – 3.x` or `8.1 and later`. */
export function describeRange([from, to]: VersionRange, translator: Translator): string {
  const [major = 0, minor = 0, patch = 0] = unpackVersion(from);
  const first = patch > 0 ? `${major}.${minor}.${patch}` : `${major}.${minor}`;
  if (to >= NO_END) return translator.text(from === 0 ? "range.any" : "range.from", { version: first });

  const end = unpackVersion(to - 1);
  const last = end[1] === LAST && end[2] === LAST ? `${end[0]}.x` : end.filter((part) => part !== LAST).join(".");
  if (from === 0) return translator.text("range.up-to", { version: last });
  if (first === last || to === from + 1 || (last === `${major}.x` && minor === 0 && patch === 0)) return last;
  return `${first} – ${last === `${major}.${minor}` ? `${last}.x` : last}`;
}
