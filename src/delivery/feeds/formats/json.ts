import type { VisibleItem, StreamView } from "../../read-model/category-view.js";
import type { Links } from "../../links.js";

/** The custom values by kind of record, or undefined where there are none. */
function customOf(records: Pick<VisibleItem, "category" | "release" | "item">, hidden: ReadonlySet<unknown>) {
  const filled = Object.entries(records).flatMap(([kind, { custom }]) => {
    const values = Object.entries(custom).filter(([, value]) => !hidden.has(value));
    return values.length > 0 ? [[kind, Object.fromEntries(values)] as const] : [];
  });
  return filled.length > 0 ? Object.fromEntries(filled) : undefined;
}

/** A JSON array in pieces, with one entry for each offer. */
export function* writeJsonArray(offers: VisibleItem[], entryOf: (offer: VisibleItem) => object): Generator<string> {
  yield "[";
  for (const [index, offer] of offers.entries()) yield (index > 0 ? ",\n" : "") + JSON.stringify(entryOf(offer));
  yield "]\n";
}

/** Custom values that are in `hidden` are left out. */
export function renderJson({ stream, offers }: StreamView, links: Links, hidden: ReadonlySet<unknown>) {
  return writeJsonArray(offers, ({ category, release, item }) => ({
    name: stream.name,
    version: release.version,
    date: release.releasedAt,
    maturity: release.maturity,
    securityLevel: release.securityLevel,
    notes: release.notes,
    infoUrl: links.releasePage(category, release),
    downloadUrl: links.item(category, release, item),
    filename: item.filename,
    size: item.size,
    sha256: item.sha256,
    environments: item.environments,
    custom: customOf({ category, release, item }, hidden),
  }));
}
