import { eq } from "drizzle-orm";
import { z } from "zod";
import { withCure } from "../platform/records/cures.js";
import { customFilter } from "../customisation/fields/custom-filter.js";
import { checkLevelReferences, isLevel } from "../licensing/level-references.js";
import { categories, itemDefaults, items, releases, updateStreams } from "../platform/db/tables/catalogue.js";
import { searchIn } from "../platform/records/conditions.js";
import { customValues } from "../platform/records/custom-values.js";
import { description, ordering, title } from "../platform/records/field-schemas.js";
import { rowAnswersTo } from "../platform/records/former-aliases.js";
import type { RecordKind } from "../platform/records/record-kind.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { aliasFields, assignAliases } from "./aliases.js";
import { guardFields } from "./guard-fields.js";
import { pruneCategory } from "./pruning.js";
import type { Category } from "./rows.js";
import { ruledCategoryFields } from "./rules/category-state.js";

const schema = z.strictObject({
  title,
  ...aliasFields,
  description: description.nullish(),
  published: z.boolean().optional(),
  supported: z.boolean().optional(),
  ordering: ordering.optional(),
  ...guardFields,
  showLinksWithoutAccess: z.boolean().optional(),
  bleedingEdge: z.boolean().optional(),
  keepReleases: z.int32().min(1).nullish(),
  keepDays: z.int32().min(1).max(36_500).nullish(),
  custom: customValues,
});

export const categoryKind: RecordKind<Category, z.output<typeof schema>> = {
  name: "category",
  noun: "category",
  table: categories,
  read: "readCatalogue",
  write: "writeCatalogue",
  categoryField: "id",
  schema,
  reviewed: ruledCategoryFields,
  label: (category) => category.alias,
  cacheTags: (category) => [cacheTags.directory, cacheTags.category(category.id)],
  transfer: { name: "categories", description: "Categories.", key: ["alias"], fallbackKey: ["title"] },
  defaultOrder: { field: "ordering", direction: "asc" },
  filters: {
    search: searchIn(categories.title, categories.alias, categories.description),
    published: categories.published,
    supported: categories.supported,
    accessLevel: (level: string) => isLevel(categories.accessLevel, level),
    custom: customFilter("category", categories.custom),
  },

  async check(write, batch) {
    const { id, alias, formerAliases } = categories;
    const stored = await write.tx.select({ id, alias, formerAliases }).from(categories);
    assignAliases(batch, stored, "category", (category) => category.title);
    await checkLevelReferences(write, batch);
    for (const pending of batch.filter(({ row }) => !row.bleedingEdge)) {
      for (const field of ["keepReleases", "keepDays"] as const) {
        if (pending.row[field] === null) continue;
        pending.refuse(
          "INVALID",
          field,
          withCure(
            "Only a bleeding-edge category deletes old releases.",
            "bleedingEdge",
            `Set bleedingEdge, or clear ${field}.`,
          ),
        );
      }
    }
  },

  async afterSave(write, batch) {
    const limited = batch.filter(
      (pending) => pending.before && (pending.changes("keepReleases") || pending.changes("keepDays")),
    );
    // Pruned in this write, so that the caller is asked to confirm if the new limit deletes stable releases.
    for (const { row } of limited) await pruneCategory(write, row.id);
  },

  deletedWith: ({ id }) => [
    { noun: "releases", table: releases, where: eq(releases.categoryId, id) },
    { noun: "items", table: items, where: eq(items.categoryId, id) },
    { noun: "update streams", table: updateStreams, where: eq(updateStreams.categoryId, id) },
    { noun: "item defaults", table: itemDefaults, where: eq(itemDefaults.categoryId, id) },
  ],
  async beforeRemove(write, { id }) {
    // The items go first, because a pinned item's foreign key would keep its stream from being deleted.
    await write.tx.delete(items).where(eq(items.categoryId, id));
    return undefined;
  },
};

/** True of the category that has this alias, or once had it. */
export const categoryAnswersTo = (alias: string) => rowAnswersTo(categories, alias);
