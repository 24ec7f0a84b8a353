import { prepareNotes } from "../../catalogue/release-notes.js";
import { releaseKind } from "../../catalogue/releases.js";
import type { Release } from "../../catalogue/rows.js";
import { defaultAlias, saveAlias } from "../ars-names.js";
import { arsDate } from "../ars-rows.js";
import {
  changedFields,
  commonAttributes,
  flag,
  guardAttributes,
  guardInput,
  guardInputs,
  sqlDate,
  whole,
  words,
} from "./attributes.js";
import type { Resource } from "./resource.js";
import { refuse } from "./translation.js";

const inputs = {
  category_id: whole,
  version: words,
  alias: words,
  maturity: words,
  notes: words,
  created: arsDate,
  security: whole,
  published: flag,
  // ARS has none of these three.
  rollout: whole,
  required: flag,
  audience: words,
  ...guardInputs,
};

export const releaseResource: Resource<Release> = {
  kind: releaseKind,

  attributes: ({ translation }, rows) =>
    rows.map((row) => ({
      ...commonAttributes(translation, row),
      category_id: translation.names.arsId(row.categoryId),
      version: row.version,
      alias: translation.names.alias(row.id) ?? defaultAlias(row.version),
      maturity: row.maturity,
      notes: row.notes ?? "",
      security: row.securityLevel,
      rollout: row.rollout,
      required: Number(row.required),
      audience: row.audience ?? "",
      hits: 0,
      created: sqlDate(row.releasedAt ?? row.createdAt),
      ordering: 0,
      published: Number(row.status === "published"),
      ...guardAttributes(translation, row),
    })),

  async prepare({ translation, store }, { fields, shown, current = null }) {
    const { names } = translation;
    const given = changedFields(inputs, fields, shown);
    const categoryId = given.category_id === undefined ? undefined : names.recordId("category", given.category_id);
    if (!shown && !categoryId) refuse("INVALID", "category_id must be the id of a category.");
    const [prepared] = await prepareNotes(store.workerPool, [{ before: current, input: { notes: given.notes } }]);
    return async (write, before) => {
      // ARS offers a release whatever its date, and a client's clock or time zone may be ahead of ours.
      const releasedAt = given.created ? new Date(Math.min(Date.parse(given.created), write.now.getTime())) : undefined;
      const input = {
        categoryId,
        version: given.version,
        maturity: given.maturity,
        notes: given.notes,
        releasedAt,
        securityLevel: given.security,
        rollout: given.rollout,
        required: given.required,
        audience: given.audience === "" ? null : given.audience,
        status: given.published === undefined ? undefined : given.published ? "published" : "draft",
        ...guardInput(translation, given),
      };
      const saved = await write.save(
        releaseKind,
        { before, input, prepared },
        given.published && before ? "publish" : undefined,
      );
      if (saved.ok)
        await saveAlias(write, names, "release", { ...saved.value, name: saved.value.version }, given.alias);
      return saved;
    };
  },
};
