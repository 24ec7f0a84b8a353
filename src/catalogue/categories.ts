import { eq } from "drizzle-orm";
import { z } from "zod";
import { checkLevelReferences, isLevel } from "../licensing/level-references.js";
import { categories, itemDefaults, items, releases, updateStreams } from "../platform/db/tables/catalogue.js";
import { customCondition, type CustomFilter } from "../customisation/fields/custom-filter.js";
import { customValues } from "../platform/records/custom-values.js";
import { equals, ifPresent, textSearch, type Filter } from "../platform/records/conditions.js";
import { description, ordering, title } from "../platform/records/field-schemas.js";
import type { Actor } from "../platform/records/permissions.js";
import type { RecordKind } from "../platform/records/record-kind.js";
import type { ReadDependencies } from "../platform/records/record-reader.js";
import { RecordService } from "../platform/records/record-service.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { aliasFields, rowAnswersTo, assignAliases } from "./aliases.js";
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
          `Only a bleeding-edge category deletes old releases. Set bleedingEdge, or clear ${field}.`,
        );
      }
    }
  },

  async afterSave(write, batch) {
    const limited = batch.filter(
      (pending) => pending.before && (pending.changes("keepReleases") || pending.changes("keepDays")),
    );
    // At once, so that the write is asked about the stable releases that its limit deletes.
    for (const { row } of limited) await pruneCategory(write, row.id);
  },

  deletedWith: ({ id }) => [
    { noun: "releases", table: releases, where: eq(releases.categoryId, id) },
    { noun: "update streams", table: updateStreams, where: eq(updateStreams.categoryId, id) },
    { noun: "item defaults", table: itemDefaults, where: eq(itemDefaults.categoryId, id) },
  ],
  async beforeRemove(write, { id }) {
    // Pinned items would otherwise hold back their streams.
    await write.tx.delete(items).where(eq(items.categoryId, id));
    return undefined;
  },
};

/** True of the category that has this alias, or once had it. */
export const categoryAnswersTo = (alias: string) => rowAnswersTo(categories, alias);

type CategoryFilter = Filter<{
  search: string;
  published: boolean;
  supported: boolean;
  accessLevel: string;
  custom: CustomFilter[];
}>;

export class Categories extends RecordService<Category, CategoryFilter> {
  constructor(dependencies: ReadDependencies) {
    super(dependencies, categoryKind, {
      defaultOrder: { field: "ordering", direction: "asc" },
      where: async (filter, { db }) => [
        await customCondition(db, "category", categories.custom, filter.custom),
        textSearch([categories.title, categories.alias, categories.description], filter.search),
        equals(categories.published, filter.published),
        equals(categories.supported, filter.supported),
        ifPresent(filter.accessLevel, (level) => isLevel(categories.accessLevel, level)),
      ],
    });
  }

  async byAlias(actor: Actor, alias: string): Promise<Category | null> {
    return (await this.page(actor, { first: 1 }, categoryAnswersTo(alias))).nodes[0] ?? null;
  }
}
