import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { withCure } from "../platform/records/cures.js";
import { customFilter } from "../customisation/fields/custom-filter.js";
import { checkLevelReferences, isLevel, PUBLIC } from "../licensing/level-references.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { items, releases, updateStreams } from "../platform/db/tables/catalogue.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { customValues } from "../platform/records/custom-values.js";
import { description, filename, id, ordering, text, webUrl } from "../platform/records/field-schemas.js";
import { may, type Actor } from "../platform/records/permissions.js";
import type { PendingRecord, RecordKind, Write } from "../platform/records/record-kind.js";
import { groupBy } from "../runtime/group-by.js";
import { ruledReleaseColumns } from "./category-states.js";
import {
  checkEnvironmentReferences,
  createEnvironmentsOnFirstUse,
  environmentKeys,
  hasEnvironment,
} from "./environments.js";
import { guardFields } from "./guard-fields.js";
import { completeNewItems, forgetEditions } from "./new-item-inheritance.js";
import { noteCiRun } from "./release-runs.js";
import type { Item } from "./rows.js";
import { ruledItemFields, type RuledRelease } from "./rules/category-state.js";
import { isFree, type GuardedFile } from "./rules/free-file.js";
import { environmentWarnings, renameProblem } from "./rules/item-edits.js";
import { searchItems } from "./searches.js";

const checksum = (digits: number) =>
  z
    .string()
    .trim()
    .toLowerCase()
    .regex(new RegExp(`^[0-9a-f]{${digits}}$`), `must be ${digits} hex digits, or Joomla refuses the download`)
    .nullish();

const byteFacts = {
  size: z.int().min(0).nullish(),
  md5: checksum(32),
  sha1: checksum(40),
  sha256: checksum(64),
  sha384: checksum(96),
  sha512: checksum(128),
};

const schema = z.strictObject({
  releaseId: id,
  filename: filename.optional(),
  url: webUrl.nullish(),
  title: text(255).nullish(),
  description: description.nullish(),
  environments: environmentKeys.optional(),
  ...byteFacts,
  published: z.boolean().optional(),
  ordering: ordering.optional(),
  streamId: id.nullish(),
  excludedFromStreams: z.boolean().optional(),
  ...guardFields,
  givenAway: z.boolean().optional(),
  freeFromNowOn: z.boolean().optional(),
  downloadCount: z.int().min(0).optional(),
  custom: customValues,
});

type PendingItem = PendingRecord<Item, z.output<typeof schema>>;

export function filenameInUrl(url: string): string | undefined {
  const last = new URL(url).pathname.split("/").at(-1) ?? "";
  try {
    return filename.safeParse(decodeURIComponent(last)).data;
  } catch {
    return filename.safeParse(last).data;
  }
}

function forgetOldFile(pending: PendingItem, before: Item): void {
  const { input, row } = pending;
  // A caller who gives the same checksum again is saying that the bytes are the same.
  if (before.sha256 !== null && input.sha256 === before.sha256) return;
  const forgotten = (Object.keys(byteFacts) as (keyof typeof byteFacts)[]).filter(
    (field) => input[field] === undefined && before[field] !== null,
  );
  for (const field of forgotten) row[field] = null;
  row.manifest = null;
  if (row.sha256 !== null || forgotten.length === 0) return;
  const message = `${row.filename} may be another file now, so its size and checksums were cleared. Give its sha256, or an upload of it, so that sites can verify the download.`;
  pending.warn("BYTES_REPLACED", message);
}

/**
 * An item is a link or a stored file. Only a service that has the bytes can make it a stored file, through `derived`.
 */
function checkSource(pending: PendingItem): void {
  const { before, input, row, derived } = pending;
  if (derived.stored) row.url = null;
  row.stored &&= row.url === null;
  if (!row.stored && row.url === null)
    return pending.refuse(
      "REQUIRED",
      "url",
      "url needs a value: where the file can be downloaded. To store the file here, give an upload of it.",
    );

  // The old file's checksums would make Joomla refuse another.
  const isUnreadLink = row.url !== null && derived.manifest === undefined;
  if (before && pending.changes("url") && isUnreadLink) forgetOldFile(pending, before);

  for (const field of Object.keys(byteFacts) as (keyof typeof byteFacts)[]) {
    if (!row.stored || field in derived || !pending.changes(field)) continue;
    pending.refuse("CHECKSUM_MISMATCH", field, `A stored file's ${field} comes from its bytes. Leave it out.`);
  }
  if (before || input.filename || derived.filename) return;
  const name = row.url === null ? undefined : filenameInUrl(row.url);
  if (name) row.filename = name;
  else
    pending.refuse(
      "REQUIRED",
      "filename",
      "The URL ends in no file name. Give a filename, such as pkg_example-1.2.3.zip.",
    );
}

async function placeInReleases(write: Write, batch: PendingItem[]): Promise<Map<number, RuledRelease>> {
  const parents = await write.tx
    .select(ruledReleaseColumns)
    .from(releases)
    .where(
      isAnyOf(
        releases.id,
        batch.map((pending) => pending.row.releaseId),
      ),
    );
  const releasesById = new Map(parents.map((release) => [release.id, release]));
  for (const pending of batch) {
    const release = releasesById.get(pending.row.releaseId);
    if (!release) {
      pending.refuse("NOT_FOUND", "releaseId", withCure("", "chooseAgain", "No release has the id in releaseId."));
      continue;
    }
    pending.row.categoryId = release.categoryId;
    trackYank(pending, release.status === "published", write.isHistory);
  }
  return releasesById;
}

/** Unpublishing an item of a published release yanks it, and publishing it undoes that. An import does neither. */
function trackYank(pending: PendingItem, isInPublishedRelease: boolean, isHistory: boolean): void {
  const { before, row, intent } = pending;
  if (before && pending.changes("published") && !isHistory && !intent?.keepsYank)
    row.yanked = !row.published && isInPublishedRelease;
  if (!row.yanked || !row.published) return;
  const message = withCure(
    `${row.filename} was yanked.`,
    "republishItem",
    "Only itemUpdate, or slipway release publish with --file, undoes that.",
  );
  pending.refuse("INVALID_STATE", "published", message);
}

function checkFreeFromNowOn(pending: PendingItem): void {
  const { input, row } = pending;
  if (row.accessLevel === PUBLIC || !row.freeFromNowOn) return;
  if (!input.freeFromNowOn || !pending.changes("freeFromNowOn")) row.freeFromNowOn = false;
  else
    pending.refuse(
      "INVALID",
      "freeFromNowOn",
      `${row.filename} can't make its line free unless its own access level is public.`,
    );
}

function checkEdit(pending: PendingItem, isHistory: boolean): void {
  const { before, row } = pending;
  if (!before) return;
  const problem = renameProblem(before, row);
  if (problem) pending.refuse("WRONG_FILE_EXTENSION", "filename", problem);
  if (!isHistory && !isDeepStrictEqual(before.environments, row.environments))
    pending.warnings.push(...environmentWarnings(before, row));
}

function changesEdition(pending: PendingItem): boolean {
  return (["filename", "streamId", "accessLevel", "freeFromNowOn"] as const).some((field) => pending.changes(field));
}

async function checkPins(write: Write, batch: PendingItem[]): Promise<void> {
  const ofCategories = isAnyOf(
    updateStreams.categoryId,
    batch.map((pending) => pending.row.categoryId),
  );
  const streams = groupBy(
    await write.tx.select().from(updateStreams).where(ofCategories),
    (stream) => stream.categoryId,
  );
  for (const pending of batch) {
    const { input, row } = pending;
    const candidates = streams.get(row.categoryId) ?? [];
    if (input.streamId && input.excludedFromStreams) {
      pending.refuse(
        "INVALID",
        "excludedFromStreams",
        "An item can't be both pinned to a stream and kept out of all. Give one of the two.",
      );
    } else if (row.streamId !== null && !candidates.some((stream) => stream.id === row.streamId)) {
      pending.refuse(
        "NOT_FOUND",
        "streamId",
        withCure("", "chooseAgain", "No update stream of the item's category has the id in streamId."),
      );
    } else if (input.excludedFromStreams) row.streamId = null;
    else if (row.streamId !== null) row.excludedFromStreams = false;
  }
}

export const itemKind: RecordKind<Item, z.output<typeof schema>> = {
  name: "item",
  noun: "item",
  table: items,
  read: "readCatalogue",
  write: "writeCatalogue",
  categoryField: "categoryId",
  schema,
  fixed: ["releaseId"],
  reviewed: ruledItemFields,
  unique: [
    {
      fields: ["releaseId", "filename"],
      message: (item) =>
        `The release has an item called ${item.filename} already. Update that one, or give another filename.`,
    },
  ],
  label: (item) => item.filename,
  cacheTags: (item) => [cacheTags.category(item.categoryId)],
  transfer: {
    name: "items",
    description: "Items.",
    key: ["category", "version", "filename"],
    fallbackKey: ["category", "version", "url"],
    rising: ["downloadCount"],
  },
  defaultOrder: { field: "ordering", direction: "asc" },
  filters: {
    search: searchItems,
    categoryId: items.categoryId,
    releaseId: items.releaseId,
    filename: items.filename,
    environment: (key: string) => hasEnvironment(items.environments, key),
    accessLevel: (level: string) => isLevel(items.accessLevel, level),
    published: items.published,
    streamId: items.streamId,
    custom: customFilter("item", items.custom),
  },

  async check(write, batch) {
    batch.forEach(checkSource);
    const releasesById = await placeInReleases(write, batch);
    const placed = batch.filter((pending) => pending.errors.length === 0);
    await checkPins(write, placed);
    const edited = placed.filter((pending) => pending.before);
    for (const pending of edited) checkEdit(pending, write.isHistory);
    forgetEditions(
      write,
      edited.filter(changesEdition).map(({ row }) => row.categoryId),
    );
    await completeNewItems(
      write,
      placed.filter((pending) => !pending.before && pending.errors.length === 0),
      releasesById,
    );
    await checkLevelReferences(write, placed);
    await checkEnvironmentReferences(write, placed);
    for (const pending of placed) checkFreeFromNowOn(pending);
  },
  beforeSave: createEnvironmentsOnFirstUse,
  afterSave: (write, batch) =>
    noteCiRun(
      write,
      batch.flatMap((pending) => (pending.changes("sha256") || pending.changes("url") ? pending.row : [])),
    ),
};

/** A protected link's real URL is as good as the file, so a token that only reads doesn't get it. */
export async function visibleUrl(
  actor: Actor,
  item: Item,
  guardsAbove: () => Promise<Omit<GuardedFile, "item"> | null | undefined>,
): Promise<string | null> {
  if (item.url === null || may(actor, "writeCatalogue")) return item.url;
  const above = await guardsAbove();
  return above && isFree({ ...above, item }) ? item.url : null;
}
