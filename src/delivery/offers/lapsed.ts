import { levelsToPass } from "../../catalogue/rules/free-file.js";
import { joomlaRangesOf, namesJoomla, type Requirements } from "../../joomla/requirements.js";
import { isAtLeast, type Maturity } from "../../joomla/version.js";
import { refusalAt } from "../../licensing/grant.js";
import type { Candidate, KeyAccess } from "./offers.js";

function shareSites(one: Requirements, other: Requirements): boolean {
  if (one === other || !namesJoomla(one) || !namesJoomla(other)) return namesJoomla(one) === namesJoomla(other);
  const ranges = joomlaRangesOf(other);
  return joomlaRangesOf(one).some(([from, to]) => ranges.some(([start, end]) => from < end && start < to));
}

/**
 * Joomla takes the highest version, so it would never install the fix that a lapsed customer may have. These are the
 * refused offers that would hide such an update. A beta, or a build for another Joomla, is no update to a site that
 * would take the refused one, and must not keep it from ever seeing that there is more.
 */
export function heldForLapsedKey(offers: Candidate[], installedKey: string, { keyLookup, bundles, now }: KeyAccess) {
  const held = new Set<Candidate>();
  // Most offers share their requirements, and the most stable of those speaks for them all.
  const allowed = new Map<Requirements, Maturity>();
  for (const offer of offers.filter(({ release }) => release.versionKey > installedKey).reverse()) {
    const { category, release, item, requirements } = offer;
    const refusal = levelsToPass(category, release, item)
      .map((level) => refusalAt(level, keyLookup, release, bundles, now))
      .find(Boolean);
    if (!refusal && isAtLeast(release.maturity, allowed.get(requirements) ?? "dev"))
      allowed.set(requirements, release.maturity);
    // A new major version may be sold as a level of its own, which the key never had.
    if (refusal !== "expired" && refusal !== "not-entitled") continue;
    for (const [needs, maturity] of allowed)
      if (isAtLeast(maturity, release.maturity) && shareSites(needs, requirements)) held.add(offer);
  }
  return held;
}
