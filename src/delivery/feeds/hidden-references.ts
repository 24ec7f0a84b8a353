import type { StreamView } from "../read-model/category-view.js";
import type { LiveCatalogue } from "../read-model/live-catalogue.js";
import { itemPathIn } from "../../customisation/fields/custom-field.js";
import type { CustomFields } from "../../customisation/fields/custom-fields.js";
import { parseItemPath } from "../../customisation/fields/item-path.js";
import { isItemShown } from "../offers/offers.js";

/** A public value that is written as an item's path. */
interface Reference {
  kind: "category" | "release" | "item";
  key: string;
  path: string;
}

function referencesIn({ candidates }: StreamView): Reference[] {
  const found = new Map<string, Reference>();
  for (const offer of candidates) {
    for (const kind of ["category", "release", "item"] as const) {
      for (const [key, path] of Object.entries(offer[kind].custom)) {
        if (typeof path === "string" && parseItemPath(path)) found.set(`${kind} ${key} ${path}`, { kind, key, path });
      }
    }
  }
  return [...found.values()];
}

/**
 * Finds a stream's custom values that point at an item which the pages don't show. That item may be in another category,
 * whose changes leave the stream's view as it is, so the answer can't be kept with the view.
 */
export class HiddenReferences {
  private readonly references = new WeakMap<StreamView, Reference[]>();

  constructor(
    private readonly liveCatalogue: LiveCatalogue,
    private readonly customFields: CustomFields,
  ) {}

  async find(view: StreamView) {
    const references = this.references.get(view) ?? referencesIn(view);
    this.references.set(view, references);
    const found = { hidden: new Set<string>(), validUntil: view.validUntil };
    for (const { kind, key, path } of references) {
      const field = (await this.customFields.current()).of(kind).find((each) => each.key === key);
      const item = field && itemPathIn(field, path);
      if (!item) continue;
      const category = await this.liveCatalogue.category(item.category);
      const offer = category?.offerAt(item.version, item.filename);
      if (offer?.release.audience !== null || !isItemShown(offer)) found.hidden.add(path);
      found.validUntil = Math.min(found.validUntil, category?.validUntil ?? Infinity);
    }
    return found;
  }
}
