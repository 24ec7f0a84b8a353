import type { StreamView } from "../read-model/category-view.js";
import { contentTypes, type Feeds } from "./feeds.js";
import { renderJson } from "./formats/json.js";
import type { LiveCatalogue } from "../read-model/live-catalogue.js";
import type { Rendering } from "./rendering.js";
import { itemPathIn } from "../../customisation/fields/custom-field.js";
import type { CustomFields } from "../../customisation/fields/custom-fields.js";
import { parseItemPath } from "../../customisation/fields/item-path.js";
import { isItemShown } from "../offers/offers.js";

export interface JsonFeedDependencies {
  feeds: Feeds;
  liveCatalogue: LiveCatalogue;
  customFields: CustomFields;
}

/** A public value that is written as an item's path. */
interface Reference {
  kind: "category" | "release" | "item";
  key: string;
  path: string;
}

function referencesIn({ offers }: StreamView): Reference[] {
  const found = new Map<string, Reference>();
  for (const offer of offers) {
    for (const kind of ["category", "release", "item"] as const) {
      for (const [key, path] of Object.entries(offer[kind].custom)) {
        if (typeof path === "string" && parseItemPath(path)) found.set(`${kind} ${key} ${path}`, { kind, key, path });
      }
    }
  }
  return [...found.values()];
}

/**
 * Streams as JSON, without the values that point at an item which the pages don't show. That item may be in another
 * category, whose changes leave the stream's view as it is, so it is looked up for each request.
 */
export class JsonFeeds {
  private readonly references = new WeakMap<StreamView, Reference[]>();

  constructor(private readonly dependencies: JsonFeedDependencies) {}

  async of(view: StreamView): Promise<Rendering> {
    const references = this.references.get(view) ?? referencesIn(view);
    this.references.set(view, references);
    const hidden = new Set<string>();
    for (const reference of references) if (await this.isHidden(reference)) hidden.add(reference.path);
    return this.rendering(view, hidden);
  }

  /** The same as `of` where that needs no look-up, and otherwise undefined. */
  warm(view: StreamView): Rendering | undefined {
    return this.references.get(view)?.length === 0 ? this.rendering(view, new Set()) : undefined;
  }

  private rendering(view: StreamView, hidden: Set<string>): Rendering {
    const name = `json ${JSON.stringify([...hidden])}`;
    return this.dependencies.feeds.rendering(view, name, contentTypes.json, (links) => renderJson(view, links, hidden));
  }

  private async isHidden({ kind, key, path }: Reference): Promise<boolean> {
    const { customFields, liveCatalogue } = this.dependencies;
    const field = (await customFields.current()).of(kind).find((each) => each.key === key);
    const item = field && itemPathIn(field, path);
    if (!item) return false;
    const offer = (await liveCatalogue.category(item.category))?.offerAt(item.version, item.filename);
    return !offer || !isItemShown(offer);
  }
}
