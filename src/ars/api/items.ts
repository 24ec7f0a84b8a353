import { itemKind, visibleUrl } from "../../catalogue/items.js";
import type { Item } from "../../catalogue/rows.js";
import { streamFinder } from "../../catalogue/stream-membership.js";
import { defaultAlias } from "../ars-names.js";
import { commonAttributes, guardAttributes } from "./attributes.js";
import { prepareItem } from "./item-change.js";
import type { Call, Resource } from "./resource.js";
import { loadStreamsAndParents } from "../ars-listings.js";
import { escapeText } from "../../runtime/xml-text.js";

async function attributes({ actor, store, translation }: Call, rows: Item[]) {
  const { names } = translation;
  const { streams, parents } = await loadStreamsAndParents(store.db, rows);
  return Promise.all(
    rows.map(async (row) => {
      const parent = parents.find(({ id }) => id === row.releaseId);
      const [stream] = streamFinder(streams)(row);
      const url = await visibleUrl(actor, row, () => Promise.resolve(parent));
      return {
        ...commonAttributes(translation, row),
        release_id: names.arsId(row.releaseId),
        title: row.title ?? row.filename,
        alias: names.alias(row.id) ?? defaultAlias(row.filename),
        description: escapeText(row.description ?? ""),
        type: row.stored ? "file" : "link",
        filename: row.stored ? row.filename : "",
        url: url ?? "",
        updatestream: stream ? names.arsId(stream.id) : null,
        md5: row.md5 ?? "",
        sha1: row.sha1 ?? "",
        sha256: row.sha256 ?? "",
        sha384: row.sha384 ?? "",
        sha512: row.sha512 ?? "",
        filesize: row.size ?? 0,
        hits: row.downloadCount,
        ordering: row.ordering,
        published: Number(row.published),
        environments: JSON.stringify(translation.environmentIds(row.environments).map(String)),
        ...guardAttributes(translation, row),
      };
    }),
  );
}

export const itemResource: Resource<Item> = { kind: itemKind, attributes, prepare: prepareItem };
