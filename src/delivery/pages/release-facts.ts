// What a list says of a release, from its items.
import { levelsToPass } from "../../catalogue/rules/free-file.js";
import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { joomlaRangesOf } from "../../joomla/requirements.js";
import { uniteRanges } from "../../joomla/version-ranges.js";
import { compareVersions } from "../../joomla/version.js";
import { REGISTERED } from "../../licensing/level-references.js";
import type { VisibleItem } from "../read-model/category-view.js";

const accessKinds = ["free", "registered", "paid"] as const;

/** The files that a visitor came for. A free manual beside a paid package doesn't make a release free. */
export function packagesAmong(offers: VisibleItem[]): VisibleItem[] {
  const archives = offers.filter(({ item }) => archiveExtensionOf(item.filename));
  return archives.length > 0 ? archives : offers;
}

export function accessOf({ category, release, item }: VisibleItem): (typeof accessKinds)[number] {
  const [level] = levelsToPass(category, release, item);
  return level === undefined ? "free" : level === REGISTERED ? "registered" : "paid";
}

export function accessKindsOf(offers: VisibleItem[]) {
  const found = new Set(packagesAmong(offers).map(accessOf));
  return accessKinds.filter((kind) => found.has(kind));
}

/** The Joomla versions that any of the items fits, and the lowest PHP. */
export function needsOf(offers: VisibleItem[]) {
  // An item with no environments, such as a manual, says nothing of what the release needs.
  const needs = [
    ...new Set(offers.filter(({ item }) => item.environments.length > 0).map((offer) => offer.requirements)),
  ];
  const [lowestPhp = "0"] = needs.map(({ phpMinimum }) => phpMinimum ?? "0").sort(compareVersions);
  return { joomla: uniteRanges(needs.flatMap(joomlaRangesOf)), phpMinimum: lowestPhp === "0" ? null : lowestPhp };
}
