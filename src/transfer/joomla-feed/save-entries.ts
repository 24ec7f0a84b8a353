// An import adds and corrects. It deletes nothing, and publishes nothing that was withdrawn here.
import { eq } from "drizzle-orm";
import { itemKind } from "../../catalogue/items.js";
import { releaseKind } from "../../catalogue/releases.js";
import type { Item, Release, UpdateStream } from "../../catalogue/rows.js";
import { isInStream } from "../../catalogue/stream-membership.js";
import { withoutPlaceholder, withPlaceholder } from "../../delivery/downloads/link-query.js";
import { archiveExtensionOf } from "../../joomla/archive-name.js";
import { databasePlatforms } from "../../joomla/environment-key.js";
import { compareVersions, maturities } from "../../joomla/version.js";
import { selectInSlices } from "../../platform/db/select-in-slices.js";
import { categories, items, releases } from "../../platform/db/tables/catalogue.js";
import { groupBy } from "../../runtime/group-by.js";
import { mapInSlices } from "../../runtime/map-in-slices.js";
import type { Notices } from "../import-frame.js";
import { shareJoomlaVersion } from "./editions.js";
import { archiveNameIn } from "./entry-download.js";
import type { FeedEntry } from "./extensions.js";
import type { FeedImportRequest } from "./feed-import.js";
import type { ImportWriter, PlacedRequest } from "./import-writer.js";
import type { Place } from "./notices.js";
import { latestDateOf } from "./release-dates.js";

type EntriesOfVersion = [FeedEntry, ...FeedEntry[]];

/**
 * Saves a release for each version and a link item for each entry, pinned to the stream.
 * It answers with the access levels that guard old versions which had to be dated today.
 */
export async function saveEntries(
  writer: ImportWriter,
  stream: UpdateStream,
  entries: FeedEntry[],
  options: FeedImportRequest,
): Promise<string[]> {
  const { notices, write } = writer;
  const { tx } = write;
  const { categoryId } = stream;
  const stored = await selectInSlices(tx, tx.select().from(releases).where(eq(releases.categoryId, categoryId)));
  const storedReleases = new Map(stored.map((release) => [release.version, release]));
  const storedItems = groupBy(
    await selectInSlices(tx, tx.select().from(items).where(eq(items.categoryId, categoryId)).orderBy(items.id)),
    (item) => item.releaseId,
  );
  const versions = [...groupBy(entries, (entry) => entry.version).values()];
  const saved = await writer.saveAll(
    "releases",
    releaseKind,
    versions.map((same) => {
      const [{ place, version }] = same;
      const before = storedReleases.get(version) ?? null;
      // A draft with no item is what a changelog leaves behind.
      const isOpen = !before || (before.status === "draft" && !storedItems.has(before.id));
      const releasedAt = isOpen || before.releasedAt ? dateOf(same, before, options, write.now) : undefined;
      const fields = { ...(isOpen && releaseFields(same, before)), releasedAt };
      return { place, before, input: before ? fields : { categoryId, version, ...fields } };
    }),
  );
  const requests = await mapInSlices(saved.entries(), ([index, release]) => {
    const same = versions[index] ?? [];
    noteDifferences(release, same, notices);
    return itemRequests(stream, release, same, storedItems.get(release.id) ?? [], options, notices);
  });
  const savedItems = await writer.saveAll("items", itemKind, requests.flat());

  // A version above all that the stream has is really new, so it is right to date it today.
  const offered = stored.filter(({ id }) => storedItems.get(id)?.some((item) => isInStream(item, stream)));
  const highest = offered
    .map(({ version }) => version)
    .sort(compareVersions)
    .at(-1);
  const undated = saved.filter(
    ({ version, releasedAt }) =>
      !storedReleases.get(version)?.releasedAt &&
      Number(releasedAt) === +write.now &&
      (!highest || compareVersions(version, highest) < 0),
  );
  if (undated.length === 0) return [];
  const ids = new Set(undated.map(({ id }) => id));
  const category = await tx.select().from(categories).where(eq(categories.id, categoryId));
  const guards = [...category, ...undated, ...savedItems.filter(({ releaseId }) => ids.has(releaseId))];
  return guards.map(({ accessLevel }) => accessLevel);
}

/**
 * The earliest known date, if it is earlier than the release's own. A future date is ignored, as it would hide the
 * release.
 */
function dateOf(
  entries: EntriesOfVersion,
  before: Release | null,
  { releasedBy }: FeedImportRequest,
  now: Date,
): Date | undefined {
  const written = before?.releasedAt ? [] : entries.map((entry) => entry.date);
  const known = [...written, latestDateOf(entries[0].version, releasedBy)].flatMap((date) => date ?? []);
  return known.filter((date) => date < now && date < (before?.releasedAt ?? now)).sort((a, b) => +a - +b)[0];
}

function releaseFields(entries: EntriesOfVersion, before: Release | null) {
  const infoUrl = entries.find((entry) => entry.infoUrl)?.infoUrl?.replaceAll("&", "&amp;");
  return {
    status: "published",
    maturity: maturities.findLast((maturity) => entries.some((entry) => entry.maturity === maturity)),
    securityLevel: Math.max(before?.securityLevel ?? 0, ...entries.map((entry) => entry.securityLevel)),
    // Our feeds give the release's page as infourl, so its notes link to the page that the file gave.
    notes: infoUrl && !before?.notes ? `<p><a href="${infoUrl}">About this release</a></p>` : undefined,
  };
}

function noteDifferences({ version, status, maturity }: Release, entries: FeedEntry[], notices: Notices<Place>): void {
  for (const { place, maturity: tagged } of entries) {
    if (status !== "published") {
      notices.add(
        place,
        `The release ${version} is ${status === "draft" ? "a draft" : status} here, and stays out of the feed.`,
      );
    } else if (tagged !== maturity) {
      notices.add(
        place,
        `This entry is ${tagged}, but a release has one maturity, and ${version} is offered as ${maturity}.`,
      );
    }
  }
}

function itemRequests(
  stream: UpdateStream,
  release: Release,
  entries: FeedEntry[],
  stored: Item[],
  options: FeedImportRequest,
  notices: Notices<Place>,
) {
  const unmatched = stored.filter((item) => isInStream(item, stream));
  const matches = entries.map((entry) => {
    const index = unmatched.findIndex((item) => item.url !== null && bareLink(item.url) === bareLink(entry.url));
    return index < 0 ? undefined : unmatched.splice(index, 1)[0];
  });
  const filenames = new Set(stored.map((item) => item.filename));

  return entries.flatMap((entry, index): PlacedRequest<Item>[] => {
    const { place, description, environments, checksums } = entry;
    const before = matches[index];
    const url = linkFor(entry, before, options, notices);
    if (before) {
      if (options.accessLevel && options.accessLevel !== before.accessLevel)
        notices.add(
          place,
          `The item exists, and keeps its access level, ${before.accessLevel}. Edit it to change that.`,
        );
      const link = url === before.url ? {} : { url };
      return [
        { place, before, input: { ...link, ...checksums, environments: correctEnvironments(entry, before, notices) } },
      ];
    }
    const competing = unmatched.find((item) => shareJoomlaVersion(item.environments, environments));
    if (competing) {
      notices.add(
        place,
        `The stream has ${competing.filename} for ${release.version} already, so this link was left out.`,
      );
      return [];
    }
    const filename = freeFilename(entry.filename, filenames);
    if (filename !== entry.filename) {
      notices.add(place, `${release.version} has another item called ${entry.filename}, so this one is ${filename}.`);
    }
    const file = { url, filename, description: description ?? undefined, environments, ...checksums };
    const input = { releaseId: release.id, streamId: stream.id, accessLevel: options.accessLevel, ...file };
    return [{ place, before: null, input }];
  });
}

const bareLink = (url: string) => withoutPlaceholder(withPlaceholder(url));

/** Joomla appended the site's key to the imported link, and a script at that link may check it. */
function linkFor(
  { url, place }: FeedEntry,
  before: Item | undefined,
  { passKey }: FeedImportRequest,
  notices: Notices<Place>,
): string {
  if (typeof passKey === "boolean") return passKey ? withPlaceholder(url) : url;
  if (archiveNameIn(url)) return before?.url ?? url;
  const link = withPlaceholder(url);
  if (link !== before?.url)
    notices.add(place, "The link may check keys, so a site's key is passed on to it, as Joomla did.");
  return link;
}

const PLATFORMS_IN_FEEDS = new Set<string>(["joomla", "php", ...databasePlatforms]);

/** The entry replaces the keys of the platforms that feeds name. Other keys stay, as do Joomla's if the entry has none. */
function correctEnvironments(
  { place, joomlaKeys, environments }: FeedEntry,
  before: Item,
  notices: Notices<Place>,
): string[] {
  const isKept = (platform = "") =>
    !PLATFORMS_IN_FEEDS.has(platform) || (platform === "joomla" && joomlaKeys.length === 0);
  const keys = new Set([...environments, ...before.environments.filter((key) => isKept(key.split("/")[0]))]);
  const dropped = before.environments.filter((key) => !keys.has(key));
  if (dropped.length > 0)
    notices.add(
      place,
      `The item had ${dropped.join(", ")}. It now has ${[...keys].join(", ") || "no environment"}, as the entry says.`,
    );
  return keys.size === before.environments.length && dropped.length === 0 ? before.environments : [...keys];
}

function freeFilename(preferred: string, taken: Set<string>): string {
  const stemLength = preferred.length - `.${archiveExtensionOf(preferred)}`.length;
  let filename = preferred;
  for (let number = 2; taken.has(filename); number++) {
    filename = `${preferred.slice(0, stemLength)}-${number}${preferred.slice(stemLength)}`;
  }
  taken.add(filename);
  return filename;
}
