import type { Manifest } from "../../joomla/manifest.js";
import { fileSeriesOf } from "../../joomla/package/file-series.js";
import { groupBy } from "../../runtime/group-by.js";
import { mapInSlices } from "../../runtime/map-in-slices.js";
import type { Category, Item, Release, UpdateStream } from "../rows.js";
import { membersByStream } from "../stream-membership.js";
import { forEachMembership, type WithholdingReason } from "./withholding.js";

// The fields that the rules read. A change to any other field needs no review.

export const ruledCategoryFields = ["accessLevel", "published", "keepReleases", "keepDays"] as const;
export const ruledReleaseFields = [
  "categoryId",
  "version",
  "versionKey",
  "maturity",
  "status",
  "releasedAt",
  "rollout",
  "required",
  "audience",
  "availableToLapsed",
  "accessLevel",
] as const;
export const ruledItemFields = [
  "releaseId",
  "categoryId",
  "filename",
  "url",
  "stored",
  "sha256",
  "environments",
  "manifest",
  "published",
  "yanked",
  "ordering",
  "streamId",
  "excludedFromStreams",
  "accessLevel",
  "givenAway",
  "freeFromNowOn",
] as const;
/** What the next version of a file inherits, beside its environments and its level. */
export const inheritedItemFields = ["title", "noAccessUrl", "showLinksWithoutAccess"] as const;

export type RuledRelease = Pick<Release, "id" | "createdAt" | (typeof ruledReleaseFields)[number]>;
export type RuledManifest = Omit<Manifest, "description" | "children">;
export interface RuledItem extends Pick<
  Item,
  "id" | Exclude<(typeof ruledItemFields | typeof inheritedItemFields)[number], "manifest">
> {
  manifest: RuledManifest | null;
}

/** An item in its place in the catalogue. */
export interface CatalogueFile {
  category: Category;
  release: RuledRelease;
  item: RuledItem;
  /** Its name with the version starred. */
  series: string;
  /**
   * The streams that it is pinned to or whose patterns it fits, except free streams that withhold it for being paid.
   */
  streams: UpdateStream[];
}

export interface StreamState {
  stream: UpdateStream;
  /** The members that its feed may offer, in the feed's order. */
  files: CatalogueFile[];
  withheld: { file: CatalogueFile; reason: WithholdingReason }[];
}

/** All that the rules know of one category. */
export interface CategoryState {
  category: Category;
  /** Highest version first. */
  releases: RuledRelease[];
  /** Highest version first. */
  files: CatalogueFile[];
  streams: StreamState[];
}

export function isPublished({ release, item }: CatalogueFile): boolean {
  return release.status === "published" && item.published;
}

export function isYanked({ release, item }: CatalogueFile): boolean {
  return release.status === "yanked" || item.yanked;
}

/** What sites read in the stream's feed at this moment. */
export function liveFiles({ stream, files }: StreamState, now: Date): CatalogueFile[] {
  if (!stream.enabled) return [];
  return files.filter(
    (file) => file.category.published && isPublished(file) && (file.release.releasedAt ?? now) <= now,
  );
}

export function catalogueFile(category: Category, release: RuledRelease, item: RuledItem): CatalogueFile {
  return { category, release, item, series: fileSeriesOf(item.filename, release.version), streams: [] };
}

/** `releases` come highest version first, and `items` by their ordering. */
export async function categoryState(
  category: Category,
  streams: UpdateStream[],
  releases: RuledRelease[],
  items: RuledItem[],
): Promise<CategoryState> {
  const itemsByRelease = groupBy(items, (item) => item.releaseId);
  const placed = releases.flatMap((release) =>
    (itemsByRelease.get(release.id) ?? []).map((item) => ({ release, item })),
  );
  const files = await mapInSlices(placed, ({ release, item }) => catalogueFile(category, release, item));
  const states = new Map(
    streams.map((stream): [UpdateStream, StreamState] => [stream, { stream, files: [], withheld: [] }]),
  );
  await forEachMembership(await membersByStream(streams, files), isPublished, (stream, file, reason) => {
    if (reason) states.get(stream)?.withheld.push({ file, reason });
    else states.get(stream)?.files.push(file);
    if (reason !== "PAID_FILE_IN_FREE_STREAM") file.streams.push(stream);
  });
  return { category, releases, files, streams: [...states.values()] };
}
