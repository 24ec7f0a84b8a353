import { environmentKind } from "../../catalogue/environments.js";
import type { Environment, UpdateStream } from "../../catalogue/rows.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import { pluralOf } from "../../joomla/identity.js";
import { commonAttributes } from "./attributes.js";
import type { Resource } from "./resource.js";

export const streamResource: Resource<UpdateStream> = {
  kind: updateStreamKind,
  attributes: ({ translation }, rows) =>
    rows.map((row) => ({
      ...commonAttributes(translation, row),
      name: row.name,
      alias: row.alias,
      type: pluralOf(row.type),
      element: row.element,
      category: translation.names.arsId(row.categoryId),
      packname: row.pattern ?? "",
      client_id: Number(row.client === "administrator"),
      folder: row.folder ?? "",
      published: Number(row.enabled),
    })),
};

export const environmentResource: Resource<Environment> = {
  kind: environmentKind,
  attributes: ({ translation }, rows) =>
    rows.map((row) => ({
      ...commonAttributes(translation, row),
      title: row.title,
      xmltitle: row.key.replace("/re:", "/"),
    })),
};
