import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import type { ExtensionType } from "../../joomla/identity.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import type { StreamView } from "../read-model/category-view.js";
import { renderCollection } from "./formats/collection-xml.js";
import type { Links } from "../links.js";
import { outdatesPublicCaches, type LiveCatalogue } from "../read-model/live-catalogue.js";
import type { CustomFields } from "../../customisation/fields/custom-fields.js";
import { latestOffer } from "../offers/offers.js";
import { readJoomlaSite, type Query } from "../offers/site-query.js";
import { changelogFormat, feedFormats, type FeedFormat } from "./formats.js";
import { HiddenReferences } from "./hidden-references.js";
import { Rendering, type Renderer } from "./rendering.js";

export interface Feed {
  rendering: Rendering;
  /** When a scheduled release outdates it. No write marks that moment. */
  validUntil: number;
  /** The stream for which a request counts as an update check. */
  checkedStream?: StreamView["stream"];
}

interface Dependencies {
  store: RecordStore;
  liveCatalogue: LiveCatalogue;
  vendorSettings: VendorSettings;
  customFields: CustomFields;
  links: Links;
}

/** Renders each feed once for each change. A rendering is kept for as long as its stream's view is. */
export class Feeds {
  private readonly renderings = new WeakMap<StreamView, Map<string, Rendering>>();
  private readonly hiddenReferences: HiddenReferences;
  private readonly collections = new SharedCache((type: ExtensionType | null) => this.prepareCollection(type));

  constructor(private readonly dependencies: Dependencies) {
    this.hiddenReferences = new HiddenReferences(dependencies.liveCatalogue, dependencies.customFields);
    dependencies.store.changes.subscribe((changed) => outdatesPublicCaches(changed) && this.collections.clear());
  }

  async stream(view: StreamView, format: FeedFormat, query: Query): Promise<Feed> {
    const latest = format.latest && latestOffer(view.offers, readJoomlaSite(query), format.latest);
    const { hidden, validUntil } = format.showsCustomValues
      ? await this.hiddenReferences.find(view)
      : { hidden: new Set<string>(), validUntil: view.validUntil };
    const kept = this.renderings.get(view) ?? new Map<string, Rendering>();
    this.renderings.set(view, kept);
    // Renderings are kept by what they show, so that any number of different queries make only a few.
    const key = JSON.stringify([format.name, latest?.item.id, ...hidden]);
    const render: Renderer = (links) => format.render(view, links, { latest, hidden });
    const rendering = kept.get(key) ?? new Rendering(render, format.contentType, this.dependencies.links);
    kept.set(key, rendering);
    return { rendering, validUntil, checkedStream: format === changelogFormat ? undefined : view.stream };
  }

  /** The `extensionset` of one type, or for null the master. */
  collection(type: ExtensionType | null): Promise<Feed> {
    const { validUntil = Infinity } = this.collections.peek(type) ?? {};
    if (this.dependencies.store.clock() >= validUntil) this.collections.drop(type);
    return this.collections.get(type);
  }

  private async prepareCollection(type: ExtensionType | null) {
    const { liveCatalogue, vendorSettings, links } = this.dependencies;
    const [{ streams, validUntil }, vendor] = await Promise.all([liveCatalogue.listedStreams(), vendorSettings.get()]);
    const render: Renderer = (links) => renderCollection(type, vendor.name, streams, links);
    return { rendering: new Rendering(render, feedFormats.xml.contentType, links), validUntil };
  }
}
