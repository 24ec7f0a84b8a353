import { asc } from "drizzle-orm";
import { categoryKind } from "../../catalogue/categories.js";
import type { Category } from "../../catalogue/rows.js";
import { categories } from "../../platform/db/tables/catalogue.js";
import { textSearch } from "../../platform/records/conditions.js";
import { saveDirectory } from "../directories.js";
import { htmlOfText, plainText } from "../plain-text.js";
import {
  changedFields,
  commonAttributes,
  flag,
  guardAttributes,
  guardInput,
  guardInputs,
  whole,
  words,
} from "./attributes.js";
import { isFlagged } from "./filters.js";
import type { Resource } from "./resource.js";

const inputs = {
  title: words,
  alias: words,
  description: words,
  type: words,
  directory: words,
  ordering: whole,
  published: flag,
  is_supported: flag,
  ...guardInputs,
};

export const categoryResource: Resource<Category> = {
  kind: categoryKind,
  order: [asc(categories.ordering), asc(categories.id)],
  where: (_call, parameters) => [
    textSearch([categories.title, categories.alias, categories.description], parameters("search")),
    isFlagged(categories.published, parameters("published")),
  ],

  async attributes({ actor, translation, arsDirectories }, rows) {
    const directories = await arsDirectories.of(
      actor,
      rows.map((row) => row.id),
    );
    return rows.map((row, index) => ({
      ...commonAttributes(translation, row),
      asset_id: 0,
      title: row.title,
      alias: row.alias,
      description: htmlOfText(row.description),
      type: row.bleedingEdge ? "bleedingedge" : "normal",
      directory: directories[index] ?? "",
      ordering: row.ordering,
      published: Number(row.published),
      is_supported: Number(row.supported),
      ...guardAttributes(translation, row),
    }));
  },

  prepare({ translation }, { fields, shown }) {
    const given = changedFields(inputs, fields, shown);
    const input = {
      title: given.title,
      alias: given.alias || undefined,
      description: given.description && plainText(given.description),
      bleedingEdge: given.type === undefined ? undefined : given.type === "bleedingedge",
      ordering: given.ordering,
      published: given.published,
      supported: given.is_supported,
      ...guardInput(translation, given),
    };
    return async (write, before) => {
      const saved = await write.save(categoryKind, { before, input });
      if (!saved.ok || given.directory === undefined) return saved;
      const directory = await saveDirectory(write, saved.value.id, given.directory);
      return directory.ok ? saved : directory;
    };
  },
};
