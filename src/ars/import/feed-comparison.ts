// Compares what a stream's feed held in ARS with what it holds here. Entries come with the highest version first.
import { latestOffer } from "../../delivery/offers/offers.js";
import { namesJoomla, type Requirements } from "../../joomla/requirements.js";
import { announcedMinors } from "../../joomla/version-grid.js";
import { readPackedVersion } from "../../joomla/version-ranges.js";
import { versionKey, type Maturity } from "../../joomla/version.js";
import { groupBy } from "../../runtime/group-by.js";
import { listed } from "../listed.js";

export interface ComparedEntry {
  release: { version: string; maturity: Maturity };
  requirements: Requirements;
}

function describeOffer(entries: ComparedEntry[], joomla: string): string {
  const site = { joomla: readPackedVersion(joomla) };
  const [any, stable] = [latestOffer(entries, site, "any")?.release, latestOffer(entries, site, "stable")?.release];
  if (!any) return "nothing";
  return any === stable ? any.version : `${stable?.version ?? "nothing"} (${any.version} for testers)`;
}

/** Each difference is the end of a sentence that starts with the stream. */
export function* compareFeeds(before: ComparedEntry[], now: ComparedEntry[]): Generator<string> {
  const versionsOf = (entries: ComparedEntry[]) =>
    new Map(
      entries
        .filter((entry) => namesJoomla(entry.requirements))
        .map((entry) => [versionKey(entry.release.version), entry]),
    );
  const [had, has] = [versionsOf(before), versionsOf(now)];
  const only = (these: typeof had, those: typeof had) =>
    [...these].flatMap(([key, { release }]) => (those.has(key) ? [] : release.version));
  if (only(had, has).length > 0) yield `no longer lists ${listed(only(had, has))}`;
  if (only(has, had).length > 0) yield `also lists ${listed(only(has, had))}`;
  const otherPhp = [...had].filter(
    ([key, { requirements }]) => has.has(key) && has.get(key)?.requirements.phpMinimum !== requirements.phpMinimum,
  );
  if (otherPhp.length > 0)
    yield `has another PHP minimum for ${listed(otherPhp.map(([, entry]) => entry.release.version))}`;

  // ARS's versions are spelled as they are here, so that a new spelling doesn't count as another offer.
  const respelled = before.map(({ release, requirements }) => ({
    release: { ...release, version: has.get(versionKey(release.version))?.release.version ?? release.version },
    requirements,
  }));
  const offers = announcedMinors.map((joomla) => ({
    joomla,
    was: describeOffer(respelled, joomla),
    is: describeOffer(now, joomla),
  }));
  const changed = groupBy(
    offers.filter(({ was, is }) => was !== is),
    ({ was, is }) => `${is}, where ARS offered ${was}`,
  );
  for (const [change, cases] of changed)
    yield `offers Joomla ${cases.map(({ joomla }) => joomla).join(", ")} ${change}`;
}
