import type { VisibleItem, StreamView } from "../../read-model/category-view.js";
import type { Links } from "../../links.js";
import type { Contents } from "../sheet.js";

/** The custom values by kind of record, or undefined where there are none. */
function customOf(records: Pick<VisibleItem, "category" | "release" | "item">, hidden: ReadonlySet<unknown>) {
  const filled = Object.entries(records).flatMap(([kind, { custom }]) => {
    const values = Object.entries(custom).filter(([, value]) => !hidden.has(value));
    return values.length > 0 ? [[kind, Object.fromEntries(values)] as const] : [];
  });
  return filled.length > 0 ? Object.fromEntries(filled) : undefined;
}

/** A JSON array with one entry for each offer. */
export function writeJsonArray(offers: VisibleItem[], entryOf: (offer: VisibleItem) => object): Contents {
  function* entries(): Generator<[VisibleItem, string]> {
    for (const offer of offers) yield [offer, JSON.stringify(entryOf(offer))];
  }
  return { head: "[", entries: entries(), separator: ",\n", tail: "]\n" };
}

/** Custom values that are in `hidden` are left out. */
export function renderJson({ stream, candidates }: StreamView, links: Links, hidden: ReadonlySet<unknown>) {
  return writeJsonArray(candidates, ({ category, release, item }) => ({
    name: stream.name,
    version: release.version,
    date: release.releasedAt,
    maturity: release.maturity,
    securityLevel: release.securityLevel,
    notes: release.notes,
    infoUrl: links.releaseInfo(category, release),
    downloadUrl: links.item(category, release, item),
    filename: item.filename,
    size: item.size,
    sha256: item.sha256,
    environments: item.environments,
    custom: customOf({ category, release, item }, hidden),
  }));
}
