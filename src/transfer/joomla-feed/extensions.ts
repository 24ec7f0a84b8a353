import { latestOffer } from "../../delivery/offers/offers.js";
import { describeIdentity, identityKey, type Identity } from "../../joomla/identity.js";
import { patternAdmits, patternProblem } from "../../joomla/platform-pattern.js";
import { requirementsOf } from "../../joomla/requirements.js";
import { likelyVersions } from "../../joomla/version-grid.js";
import { compareVersions } from "../../joomla/version.js";
import { groupBy } from "../../runtime/group-by.js";
import { allOf } from "../../runtime/text.js";
import type { Notices } from "../import-frame.js";
import { sameEditions, type Edition } from "./editions.js";
import type { CollectionRow, FeedContents } from "./feed-files.js";
import type { Place } from "./notices.js";
import type { UpdateEntry } from "./update-entry.js";

/** One file of one version, which becomes an item. */
export type FeedEntry = UpdateEntry & { environments: string[] };

/** What becomes one update stream. */
export interface Extension extends Edition {
  place: Place;
  identity: Identity;
  /** Highest version first, and within a version as in the file, since the first wins a tie. */
  links: FeedEntry[];
}

/** With `isOneEdition`, the caller has said that all files of an extension belong in one stream. */
export function groupIntoExtensions(
  { updateFiles, rows }: FeedContents,
  isOneEdition: boolean,
  notices: Notices<Place>,
): Extension[] {
  const byIdentity = new Map<string, Extension[]>();
  for (const entries of updateFiles) {
    const groups = [...groupBy(entries, (entry) => identityKey(entry.identity))];
    for (const [key, ofIdentity] of groups) {
      const extension = extensionOf(ofIdentity);
      const editions = byIdentity.get(key) ?? [];
      const [same, alsoSame] = isOneEdition ? editions : sameEditions(extension, editions);
      if (same && !alsoSame) Object.assign(same, extensionOf([...same.links, ...ofIdentity] as typeof ofIdentity));
      else byIdentity.set(key, [...editions, extension]);
      if (groups.length === 1) continue;
      const names = allOf(groups.map(([, [first]]) => `the ${describeIdentity(first.identity)}`).slice(0, 10));
      notices.add(
        extension.place,
        `The file has ${groups.length} extensions (${names}), and Joomla took only the highest version of them all from it. Each now has a stream of its own, which offers its own latest release.`,
      );
    }
  }
  for (const row of rows) {
    const { place, identity, name } = row;
    const editions = byIdentity.get(identityKey(identity)) ?? [{ place, identity, name, links: [] }];
    byIdentity.set(identityKey(identity), editions);
    compareRow(row, editions[0]?.links ?? [], notices);
  }
  const extensions = [...byIdentity.values()].flat();
  for (const { links } of extensions) noteRepeatedValues(links, notices);
  return extensions;
}

/** Entries that differ only in their platform become one item. */
function extensionOf(entries: [UpdateEntry, ...UpdateEntry[]]): Extension {
  const alike = groupBy(entries, (entry) =>
    JSON.stringify([entry.version, entry.maturity, entry.url, entry.serverKeys, entry.checksums]),
  );
  const links = [...alike.values()].map((same): FeedEntry => {
    const joomlaKeys = [...new Set(same.flatMap((entry) => entry.joomlaKeys))];
    return { ...same[0], joomlaKeys, environments: [...joomlaKeys, ...same[0].serverKeys] };
  });
  links.sort((a, b) => compareVersions(b.version, a.version));
  const [{ place, identity }] = entries;
  return { place, identity, name: (links[0] ?? entries[0]).name, links };
}

/** Collections are made from the releases here, so this notes where a row of the imported one said something else. */
function compareRow(
  { place, identity, version, platform, detailsUrl }: CollectionRow,
  entries: FeedEntry[],
  notices: Notices<Place>,
) {
  const offer = `The row offers ${version} of the ${describeIdentity(identity)}`;
  if (entries.length === 0) {
    const cure = `Download ${detailsUrl ?? "its detail file"}, and import that.`;
    return notices.add(place, `${offer}, but no detail file with its link was given, so no release was made. ${cure}`);
  }
  if (patternProblem(platform) !== null) {
    return notices.add(place, `${offer} to no Joomla version. The collections now follow its detail file.`);
  }
  const offers = entries.map((release) => ({ release, requirements: requirementsOf(release.joomlaKeys) }));
  for (const { version: joomla, range } of likelyVersions.filter((each) => patternAdmits(platform, each.version))) {
    const ours = latestOffer(offers, { joomla: range[0] }, "stable")?.release.version ?? "no stable release";
    if (ours === version) continue;
    const difference = `but for some, such as ${joomla}, its detail file has ${ours}`;
    return notices.add(
      place,
      `${offer} to every Joomla that it matches, ${difference}. The collections now follow the detail file.`,
    );
  }
}

/** Notes a link or a checksum that was probably copied from the entry before, and never changed. */
function noteRepeatedValues(entries: FeedEntry[], notices: Notices<Place>): void {
  const checksumOf = ({ checksums }: FeedEntry) => checksums.sha256 ?? checksums.sha384 ?? checksums.sha512;
  for (const [noun, valueOf] of [
    ["link", (entry: FeedEntry) => entry.url],
    ["checksum", checksumOf],
  ] as const) {
    for (const [value, sharing] of groupBy(entries, valueOf)) {
      const versions = [...new Set(sharing.map((entry) => entry.version))];
      if (value === undefined || versions.length === 1) continue;
      const message = `${versions.length} versions, from ${versions.at(-1)} to ${versions[0]}, have the same ${noun}, which can be right for only one. It was kept.`;
      for (const { place } of sharing) notices.add(place, message);
    }
  }
}
