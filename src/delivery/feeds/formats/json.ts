import type { VisibleItem, StreamView } from "../../read-model/category-view.js";
import type { Links } from "../../links.js";

/** Left out where there is nothing in it. */
function customOf(records: Pick<VisibleItem, "category" | "release" | "item">, hidden: ReadonlySet<unknown>) {
  const filled = Object.entries(records).flatMap(([kind, { custom }]) => {
    const values = Object.entries(custom).filter(([, value]) => !hidden.has(value));
    return values.length > 0 ? [[kind, Object.fromEntries(values)] as const] : [];
  });
  return filled.length > 0 ? Object.fromEntries(filled) : undefined;
}

function entry(
  { stream }: StreamView,
  { category, release, item }: VisibleItem,
  links: Links,
  hidden: ReadonlySet<unknown>,
) {
  return {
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
  };
}

/** An array with one entry for each item, highest version first. Custom values that are in `hidden` are left out. */
export function* renderJson(view: StreamView, links: Links, hidden: ReadonlySet<unknown>): Generator<string> {
  yield "[";
  for (const [index, offer] of view.offers.entries())
    yield (index > 0 ? ",\n" : "") + JSON.stringify(entry(view, offer, links, hidden));
  yield "]\n";
}
