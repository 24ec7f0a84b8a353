import { z } from "zod";
import { checkLevelReferences, levelAlias } from "../licensing/level-references.js";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { itemDefaults } from "../platform/db/tables/catalogue.js";
import { description, id, ordering, text } from "../platform/records/field-schemas.js";
import type { RecordKind } from "../platform/records/record-kind.js";
import { checkReferences } from "../platform/records/references.js";
import { groupBy } from "../runtime/group-by.js";
import { categoryKind } from "./categories.js";
import {
  checkEnvironmentReferences,
  createEnvironmentsOnFirstUse,
  environmentKeys,
  hasEnvironment,
} from "./environments.js";
import { guardFields } from "./guard-fields.js";
import type { ItemDefault } from "./rows.js";
import { searchItemDefaults } from "./searches.js";
import { patternFinder, shellPattern, type NamedFile } from "./shell-pattern.js";

const schema = z.strictObject({
  categoryId: id,
  pattern: shellPattern,
  title: text(255).nullish(),
  description: description.nullish(),
  environments: environmentKeys.optional(),
  ...guardFields,
  accessLevel: levelAlias.nullish(),
  ordering: ordering.optional(),
});

export const itemDefaultKind: RecordKind<ItemDefault, z.output<typeof schema>> = {
  name: "itemDefault",
  noun: "item default",
  table: itemDefaults,
  read: "readCatalogue",
  write: "writeCatalogue",
  categoryField: "categoryId",
  schema,
  fixed: ["categoryId"],
  unique: [
    {
      fields: ["categoryId", "pattern"],
      message: ({ pattern }) => `The category has an item default for ${pattern} already. Update that one.`,
    },
  ],
  label: (itemDefault) => itemDefault.pattern,
  transfer: { name: "item-defaults", description: "Item defaults.", key: ["category", "pattern"] },
  defaultOrder: { field: "ordering", direction: "asc" },
  filters: {
    search: searchItemDefaults,
    categoryId: itemDefaults.categoryId,
    environment: (key: string) => hasEnvironment(itemDefaults.environments, key),
  },
  async check(write, batch) {
    await checkReferences(write, batch, "categoryId", categoryKind);
    await checkLevelReferences(write, batch);
    await checkEnvironmentReferences(write, batch);
  },
  beforeSave: createEnvironmentsOnFirstUse,
};

/** Loads the defaults of these categories, as a function that gives the first to fit a file. */
export async function loadItemDefaults(db: Db, categoryIds: number[]) {
  const rows = await db
    .select()
    .from(itemDefaults)
    .where(isAnyOf(itemDefaults.categoryId, categoryIds))
    .orderBy(itemDefaults.ordering, itemDefaults.id);
  const byCategory = groupBy(rows, (row) => row.categoryId);
  const finders = new Map([...byCategory].map(([categoryId, own]) => [categoryId, patternFinder(own)]));
  return (file: NamedFile & { categoryId: number }): ItemDefault | undefined => finders.get(file.categoryId)?.(file)[0];
}
