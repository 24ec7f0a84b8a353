// Which Joomla and PHP versions a build reaches, beside the builds before it.
import { admitsJoomla, admitsPhp, namesJoomla, requirementsOf } from "../../joomla/requirements.js";
import { minorVersions } from "../../joomla/version-grid.js";
import { unpackVersion, readPackedVersion, type PackedVersion } from "../../joomla/version-ranges.js";
import { someOf } from "../../runtime/text.js";
import type { CatalogueFile } from "./category-state.js";

export const formatJoomlaVersion = (point: PackedVersion) => unpackVersion(point).join(".");

export function joomlaKeysOf(files: CatalogueFile[]): string[] {
  return [...new Set(files.flatMap(({ item }) => item.environments))].filter((key) => key.startsWith("joomla/"));
}

/** The Joomla versions, lowest first, that the environments `keys` support and `otherKeys` don't. */
export function joomlaVersionsOnlyIn(keys: string[], otherKeys: string[]): PackedVersion[] {
  if (keys.every((key) => otherKeys.includes(key))) return [];
  const [own, other] = [requirementsOf(keys), requirementsOf(otherKeys)];
  const edges = [...own.joomlaRanges.map(([from]) => from), ...other.joomlaRanges.map(([, to]) => to)];
  return [...edges, ...minorVersions.map(({ range }) => range[0])]
    .sort((a, b) => a - b)
    .filter((point) => admitsJoomla(own, point) && !admitsJoomla(other, point));
}

export function lowestJoomla(keys: string[]): PackedVersion {
  return joomlaVersionsOnlyIn(keys, [])[0] ?? 0;
}

/**
 * Says how a new build would reach older sites than the last one, though `named`, the environments that the caller
 * gave, don't say so. Joomla would install it there, and it might not run.
 */
export function unnamedWidening(keys: string[], named: string[], last: CatalogueFile): string | undefined {
  const [own, before] = [requirementsOf(keys), requirementsOf(last.item.environments)];
  if (!namesJoomla(own) || !namesJoomla(before)) return undefined;
  const names = (platform: string) => named.some((key) => key.startsWith(`${platform}/`));
  const { version } = last.release;
  if (!names("joomla") && lowestJoomla(keys) < lowestJoomla(last.item.environments)) {
    return `It would reach Joomla ${formatJoomlaVersion(lowestJoomla(keys))}, and ${version} is only for ${someOf(joomlaKeysOf([last]))}. Name its environments.`;
  }
  if (names("php") || admitsPhp(before, readPackedVersion(own.phpMinimum ?? "0") ?? 0)) return undefined;
  const reach = own.phpMinimum === null ? "any PHP" : `PHP ${own.phpMinimum}`;
  return `It would reach sites on ${reach}, and ${version} needs PHP ${before.phpMinimum}. Name the lowest PHP that it runs on, such as php/${before.phpMinimum}.`;
}

/** A build of the same release that every site is offered in place of this one, since the first in a feed wins a tie. */
export function overshadowingFile(ofRelease: CatalogueFile[], file: CatalogueFile): CatalogueFile | undefined {
  const keys = joomlaKeysOf([file]);
  if (ofRelease.length < 2 || keys.length === 0) return undefined;
  const lowestPhp = readPackedVersion(requirementsOf(file.item.environments).phpMinimum ?? "0") ?? 0;
  // A zip and a tar.gz of the same build don't compete with each other.
  const stemOf = ({ series }: CatalogueFile) => series.replace(/(\.tar)?\.\w+$/, "");
  return ofRelease.slice(0, ofRelease.indexOf(file)).find((other) => {
    if (!other.item.published || stemOf(other) === stemOf(file)) return false;
    const needs = requirementsOf(other.item.environments);
    const takesEverySite = admitsPhp(needs, lowestPhp) && Object.keys(needs.databases).length === 0;
    return takesEverySite && joomlaVersionsOnlyIn(keys, other.item.environments).length === 0;
  });
}
