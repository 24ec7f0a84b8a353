import { asc } from "drizzle-orm";
import { environmentKind } from "../../catalogue/environments.js";
import type { Environment, UpdateStream } from "../../catalogue/rows.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import { environments, updateStreams } from "../../platform/db/tables/catalogue.js";
import { pluralOf } from "../../joomla/identity.js";
import { textSearch } from "../../platform/records/conditions.js";
import { commonAttributes } from "./attributes.js";
import { hasArsId, isFlagged } from "./filters.js";
import type { Resource } from "./resource.js";

export const streamResource: Resource<UpdateStream> = {
  kind: updateStreamKind,
  order: [asc(updateStreams.id)],
  where: (call, parameters) => [
    hasArsId(call, updateStreams.categoryId, "category", parameters("category_id") ?? parameters("category")),
    textSearch([updateStreams.name, updateStreams.alias, updateStreams.element], parameters("search")),
    isFlagged(updateStreams.enabled, parameters("published")),
  ],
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
  order: [asc(environments.id)],
  where: (_call, parameters) => [textSearch([environments.key, environments.title], parameters("search"))],
  attributes: ({ translation }, rows) =>
    rows.map((row) => ({
      ...commonAttributes(translation, row),
      title: row.title,
      xmltitle: row.key.replace("/re:", "/"),
    })),
};
