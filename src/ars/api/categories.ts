import { categoryKind } from "../../catalogue/categories.js";
import type { Category } from "../../catalogue/rows.js";
import { saveDirectory } from "../directories.js";
import { plainText } from "../plain-text.js";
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
import type { Resource } from "./resource.js";
import { escapeText } from "../../runtime/xml-text.js";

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

  async attributes({ actor, translation, arsDirectories }, rows) {
    const ids = rows.map((row) => row.id);
    const directories = await arsDirectories.findAll(actor, ids);
    return rows.map((row, index) => ({
      ...commonAttributes(translation, row),
      asset_id: 0,
      title: row.title,
      alias: row.alias,
      description: escapeText(row.description ?? ""),
      type: row.bleedingEdge ? "bleedingedge" : "normal",
      directory: directories[index] ?? "",
      ordering: row.ordering,
      published: Number(row.published),
      is_supported: Number(row.supported),
      ...guardAttributes(translation, row),
    }));
  },

  async prepare({ translation, store }, { fields, shown }) {
    const given = changedFields(inputs, fields, shown);
    const input = {
      title: given.title,
      alias: given.alias || undefined,
      description: given.description && (await plainText(store.workerPool, given.description)),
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
