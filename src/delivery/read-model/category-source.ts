import { and, desc, eq, getTableColumns, ne, sql } from "drizzle-orm";
import { omit } from "es-toolkit";
import type { Category, Item, Release, UpdateStream } from "../../catalogue/rows.js";
import type { PackageClaim } from "../../catalogue/rules/withholding.js";
import { loadPublicValues } from "../../customisation/fields/custom-fields.js";
import type { Db } from "../../platform/db/database.js";
import { someColumns } from "../../platform/db/row-sets.js";
import { selectInSlices } from "../../platform/db/select-in-slices.js";
import { categories, items, releases, updateStreams } from "../../platform/db/tables/catalogue.js";
import { forEachInSlices } from "../../runtime/map-in-slices.js";
import type { RequiredRelease } from "../offers/offers.js";

// Everything that is loaded stays in memory, so these columns are left out. No feed, page or download needs them.
const bookkeeping = ["revision", "createdAt", "updatedAt"] as const;
const unusedOfRelease = [...bookkeeping, "categoryId", "status", "notesSource", "notesFormat"] as const;
const unusedOfItem = [
  ...bookkeeping,
  "stored",
  "manifest",
  "published",
  "yanked",
  "ordering",
  "givenAway",
  "freeFromNowOn",
  "downloadCount",
] as const;

export type LiveRelease = Omit<Release, (typeof unusedOfRelease)[number]>;
export type LiveItem = Omit<Item, (typeof unusedOfItem)[number]> & { manifest: PackageClaim | null };

const requiredFields = ["id", "version", "versionKey", "maturity", "audience"] as const;
const placeFields = ["categoryId", "filename", "url", "streamId", "excludedFromStreams"] as const;

const claimFields = ["type", "element", "folder", "client", "version"].map((field) =>
  sql.raw(`'${field}', manifest -> '${field}'`),
);
const packageClaim = sql<PackageClaim | null>`case when manifest is not null then jsonb_build_object(${sql.join(claimFields, sql`, `)}) end`;

/** What is published in one category, including releases whose date is still to come. Of custom values it has only the public ones. */
export interface CategorySource {
  category: Category;
  streams: UpdateStream[];
  /** Highest version first. */
  releases: LiveRelease[];
  items: LiveItem[];
  /** The items of required releases, highest version first. A yank doesn't end a requirement, so those are here too. */
  required: { release: RequiredRelease; item: Pick<Item, (typeof placeFields)[number]> }[];
}

/** Call it inside a snapshot, so that no site sees half a release. */
export async function loadCategorySource(tx: Db, categoryId: number): Promise<CategorySource | undefined> {
  const [stored] = await tx.select().from(categories).where(eq(categories.id, categoryId));
  if (!stored) return undefined;
  const publicValues = await loadPublicValues(tx);
  const category = { ...stored, custom: publicValues("category", stored.custom) };
  const streams = await tx.select().from(updateStreams).where(eq(updateStreams.categoryId, categoryId));
  if (!category.published) return { category, streams, releases: [], items: [], required: [] };

  const isPublishedItem = and(eq(items.releaseId, releases.id), eq(items.published, true));
  const isPublishedRelease = and(eq(releases.categoryId, categoryId), eq(releases.status, "published"));
  const [publishedReleases, publishedItems, required] = await Promise.all([
    selectInSlices(
      tx,
      tx
        .select(omit(getTableColumns(releases), unusedOfRelease))
        .from(releases)
        .where(isPublishedRelease)
        .orderBy(desc(releases.versionKey), releases.id),
    ),
    selectInSlices(
      tx,
      tx
        .select({ ...omit(getTableColumns(items), unusedOfItem), manifest: packageClaim })
        .from(items)
        .innerJoin(releases, isPublishedItem)
        .where(and(isPublishedRelease, eq(items.categoryId, categoryId)))
        .orderBy(items.ordering, items.id),
    ),
    tx
      .select({ release: someColumns(releases, requiredFields), item: someColumns(items, placeFields) })
      .from(releases)
      .innerJoin(items, eq(items.releaseId, releases.id))
      .where(and(eq(releases.categoryId, categoryId), eq(releases.required, true), ne(releases.status, "draft")))
      .orderBy(desc(releases.versionKey)),
  ]);
  await forEachInSlices(publishedReleases, (release) => (release.custom = publicValues("release", release.custom)));
  await forEachInSlices(publishedItems, (item) => (item.custom = publicValues("item", item.custom)));
  return { category, streams, releases: publishedReleases, items: publishedItems, required };
}
