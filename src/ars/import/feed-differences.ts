// The part of the report that says how the feeds differ from those of ARS.
import type { UpdateStream } from "../../catalogue/rows.js";
import { latestOffer } from "../../delivery/offers/offers.js";
import { namesJoomla, type Requirements } from "../../joomla/requirements.js";
import { announcedMinors } from "../../joomla/version-grid.js";
import { readPackedVersion } from "../../joomla/version-ranges.js";
import { versionKey, type Maturity } from "../../joomla/version.js";
import { groupBy } from "../../runtime/group-by.js";
import type { ArsItem } from "../ars-rows.js";
import { listed } from "../listed.js";
import { arsFeedEntries } from "./ars-feeds.js";
import type { Platforms } from "./environments.js";
import type { CategoryViews } from "./item-groups.js";
import type { Run } from "./run.js";

interface ComparedEntry {
  release: { version: string; maturity: Maturity };
  requirements: Requirements;
}

function describeOffer(entries: ComparedEntry[], joomla: string): string {
  const site = { joomla: readPackedVersion(joomla) };
  const [any, stable] = [latestOffer(entries, site, "any")?.release, latestOffer(entries, site, "stable")?.release];
  if (!any) return "nothing";
  return any === stable ? any.version : `${stable?.version ?? "nothing"} (${any.version} for testers)`;
}

/** Takes entries with the highest version first. Each difference is the end of a sentence that starts with the stream. */
function* compareFeeds(before: ComparedEntry[], now: ComparedEntry[]): Generator<string> {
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

const FORMAT_DIFFERENCES = [
  "Every link in a feed leads to this server, also for an item that is a link, whose real URL ARS gave away.",
  "XML entries have sha256, sha384 and sha512 and no md5 or sha1, and write their platform patterns differently.",
  "XML entries have no type or format on downloadurl and no title on infourl, which Joomla does not need.",
  "Collections name the highest stable release for each Joomla version, with client and folder, so Joomla now reads them.",
  "INI always has the release notes, and JSON has them too and lists every release.",
  "The Download ID of a blocked user is refused.",
];

function* platformDifferences(
  { extract, exactPlatforms }: Run,
  platforms: Platforms,
  items: ArsItem[],
): Generator<string> {
  const ids = (test: (item: ArsItem) => boolean) => listed(items.filter(test).map((item) => item.id));
  if (items.some((item) => platforms.of(item).offered.length > platforms.of(item).named.length)) {
    yield exactPlatforms
      ? 'Items claim only the Joomla versions that they name, and no longer the wider ones of "liar mode".'
      : 'Imported items keep the wider Joomla versions of "liar mode" as environments, which INI and JSON show too. New items get only those that they name.';
  }
  const bare = ids((item) => platforms.namesNone(item));
  if (bare) {
    const claim = extract.site.joomla
      ? `Joomla ${extract.site.joomla}`
      : "Joomla 4 and later, as the dump doesn't tell which that was,";
    yield `Items with no environment claimed the Joomla and PHP of ARS's server. They claim ${claim} and no PHP minimum: ${bare}.`;
  }
  const foreign = ids((item) => platforms.of(item).named.some((key) => !/^(joomla|php)\//.test(key)));
  if (foreign)
    yield `Platforms other than Joomla are in INI and JSON, and have no XML entries of their own. Items: ${foreign}.`;
}

export function reportFeedDifferences(
  run: Run,
  platforms: Platforms,
  streams: Map<number, UpdateStream>,
  views: CategoryViews,
) {
  const { extract, report } = run;
  const entries = arsFeedEntries(extract, platforms);
  const byStream = groupBy(entries, ({ item }) => item.updatestream);
  const byCategory = groupBy(streams, ([, stream]) => stream.categoryId);
  const ofStreams = [...byCategory.values()].flat().flatMap(([arsId, { id, name, categoryId }]) => {
    const view = views.get(categoryId)?.stream(id);
    const changes = [...compareFeeds(byStream.get(arsId) ?? [], view?.stream.enabled ? view.offers : [])];
    if (view?.stream.enabled && !view.stream.listed)
      changes.push("is in no collection, as another stream of its extension is");
    return changes.map((change) => `Stream ${arsId} (${name}) ${change}.`);
  });
  const lines = [...ofStreams, ...report.feedDifferences];
  if (report.unmatchableStreams.length > 0)
    lines.push("Streams that Joomla could never have matched are mended where the list of them says so.");
  if (report.differingChecksums.length > 0)
    lines.push("Checksums that differed from their files are replaced as listed.");
  const items = entries.map(({ item }) => item).sort((a, b) => a.id - b.id);
  report.feedDifferences = [...lines, ...platformDifferences(run, platforms, items), ...FORMAT_DIFFERENCES];
}
