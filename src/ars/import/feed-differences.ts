// Sets what ARS's feeds held, worked out from the dump, beside what ours now hold.
import type { UpdateStream } from "../../catalogue/rows.js";
import { latestOffer } from "../../delivery/offers/offers.js";
import { loadCategorySource } from "../../delivery/read-model/category-source.js";
import { CategoryView } from "../../delivery/read-model/category-view.js";
import { namesJoomla, requirementsOf, type Requirements } from "../../joomla/requirements.js";
import { announcedMinors } from "../../joomla/version-grid.js";
import { readPackedVersion } from "../../joomla/version-ranges.js";
import { compareVersions, versionKey, maturities, type Maturity } from "../../joomla/version.js";
import { groupBy } from "../../runtime/group-by.js";
import type { ArsItem } from "../ars-rows.js";
import type { Platforms } from "./environments.js";
import { listed } from "../listed.js";
import type { Run } from "./run.js";

interface Entry {
  release: { version: string; maturity: Maturity };
  requirements: Requirements;
}

const ALWAYS = [
  "Every link in a feed leads to this server, also for an item that is a link, whose real URL ARS gave away.",
  "XML entries have sha256, sha384 and sha512 and no md5 or sha1, and write their platform patterns differently.",
  "XML entries have no type or format on downloadurl and no title on infourl, which Joomla does not need.",
  "Collections name the highest stable release for each Joomla version, with client and folder, so Joomla now reads them.",
  "INI always has the release notes, and JSON has them too and lists every release.",
  "The Download ID of a blocked user is refused.",
];

/** Highest version first. */
function offerTo(entries: Entry[], joomla: string): string {
  const site = { joomla: readPackedVersion(joomla) };
  const [any, stable] = [latestOffer(entries, site, "any")?.release, latestOffer(entries, site, "stable")?.release];
  if (!any) return "nothing";
  return any === stable ? any.version : `${stable?.version ?? "nothing"} (${any.version} for testers)`;
}

function* differences(before: Entry[], now: Entry[]): Generator<string> {
  const versionsOf = (entries: Entry[]) =>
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

  // Spelled as they are here, so that only another release counts as a change.
  const respelled = before.map(({ release, requirements }) => ({
    release: { ...release, version: has.get(versionKey(release.version))?.release.version ?? release.version },
    requirements,
  }));
  const offers = announcedMinors.map((joomla) => ({
    joomla,
    was: offerTo(respelled, joomla),
    is: offerTo(now, joomla),
  }));
  const changed = groupBy(
    offers.filter(({ was, is }) => was !== is),
    ({ was, is }) => `${is}, where ARS offered ${was}`,
  );
  for (const [change, cases] of changed)
    yield `offers Joomla ${cases.map(({ joomla }) => joomla).join(", ")} ${change}`;
}

/** The items that ARS's feeds held, by stream. */
function itemsInFeeds({ bundle }: Run) {
  const categories = new Set(bundle.ars_categories.filter((row) => row.published).map((row) => row.id));
  const streams = new Set(bundle.ars_updatestreams.filter((row) => row.published).map((row) => row.id));
  const releases = new Map(
    bundle.ars_releases.filter((row) => row.published && categories.has(row.category_id)).map((row) => [row.id, row]),
  );
  return bundle.ars_items.flatMap((item) => {
    const release = item.published && streams.has(item.updatestream) && releases.get(item.release_id);
    return release ? { item, release } : [];
  });
}

function* platformDifferences(
  { bundle, exactPlatforms }: Run,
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
    const claim = bundle.site.joomla
      ? `Joomla ${bundle.site.joomla}`
      : "Joomla 4 and later, as the dump doesn't tell which that was,";
    yield `Items with no environment claimed the Joomla and PHP of ARS's server. They claim ${claim} and no PHP minimum: ${bare}.`;
  }
  const foreign = ids((item) => platforms.of(item).named.some((key) => !/^(joomla|php)\//.test(key)));
  if (foreign)
    yield `Platforms other than Joomla are in INI and JSON, and have no XML entries of their own. Items: ${foreign}.`;
}

export async function reportFeedDifferences(run: Run, platforms: Platforms, streams: Map<number, UpdateStream>) {
  const { write, report } = run;
  const inFeeds = itemsInFeeds(run);
  const byStream = groupBy(inFeeds, ({ item }) => item.updatestream);
  const found: string[] = [];
  for (const [categoryId, ofCategory] of groupBy(streams, ([, stream]) => stream.categoryId)) {
    const source = await loadCategorySource(write.tx, categoryId);
    const category = source && new CategoryView(source, write.now.getTime());
    for (const [arsId, { id, name }] of ofCategory) {
      const view = category?.stream(id);
      const before = (byStream.get(arsId) ?? []).map(({ item, release }) => ({
        release: { ...release, maturity: maturities.find((known) => known === release.maturity) ?? "stable" },
        requirements: requirementsOf(platforms.of(item).offered),
      }));
      before.sort((a, b) => compareVersions(b.release.version, a.release.version));
      const changes = [...differences(before, view?.stream.enabled ? view.offers : [])];
      if (view?.stream.enabled && !view.stream.listed)
        changes.push("is in no collection, as another stream of its extension is");
      found.push(...changes.map((change) => `Stream ${arsId} (${name}) ${change}.`));
    }
  }
  const mended = [
    ...(report.unmatchableStreams.length > 0
      ? ["Streams that Joomla could never have matched are mended where the list of them says so."]
      : []),
    ...(report.differingChecksums.length > 0
      ? ["Checksums that differed from their files are replaced as listed."]
      : []),
  ];
  const items = inFeeds.map(({ item }) => item);
  report.feedDifferences = [
    ...found,
    ...report.feedDifferences,
    ...mended,
    ...platformDifferences(run, platforms, items),
    ...ALWAYS,
  ];
}
