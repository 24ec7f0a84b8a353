import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import { EVERYTHING } from "../../platform/db/cache-invalidation.js";
import type { ExtensionType } from "../../joomla/identity.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { categoryIdOfTag, cacheTags } from "../../platform/records/cache-tags.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import type { StreamView } from "../read-model/category-view.js";
import type { Document } from "./document.js";
import { renderChangelog } from "./formats/changelog-xml.js";
import { renderCollection } from "./formats/collection-xml.js";
import { renderIni } from "./formats/ini.js";
import { renderUpdates } from "./formats/updates-xml.js";
import { latestOffer, type JoomlaSite, type LatestPolicy } from "../offers/offers.js";
import type { Links } from "../links.js";
import type { LiveCatalogue } from "../read-model/live-catalogue.js";
import { Rendering, type Renderer } from "./rendering.js";

export const contentTypes = {
  xml: "application/xml; charset=utf-8",
  ini: "text/plain; charset=utf-8",
  json: "application/json; charset=utf-8",
} as const;

/** The formats that show a stream's whole history. */
const historyFormats = {
  xml: { render: renderUpdates, contentType: contentTypes.xml },
  changelog: { render: renderChangelog, contentType: contentTypes.xml },
};

export type HistoryFormat = keyof typeof historyFormats;

interface Dependencies {
  store: RecordStore;
  liveCatalogue: LiveCatalogue;
  vendorSettings: VendorSettings;
  links: Links;
}

/** Renders each feed once for each change. A rendering hangs on its stream's view, and goes when that does. */
export class Feeds {
  private readonly renderings = new WeakMap<StreamView, Map<string | number, Rendering>>();
  private readonly collections = new SharedCache((type: ExtensionType | null) => this.prepareCollection(type));

  constructor(private readonly dependencies: Dependencies) {
    const outdatesCollections = (topic: string) =>
      topic === EVERYTHING || topic === cacheTags.settings || categoryIdOfTag(topic) !== undefined;
    dependencies.store.changes.subscribe((changed) => {
      if ([...changed].some(outdatesCollections)) this.collections.clear();
    });
  }

  history(view: StreamView, format: HistoryFormat): Rendering {
    const { render, contentType } = historyFormats[format];
    return this.rendering(view, format, contentType, (links) => render(view, links));
  }

  /** Kept by the item that is chosen, so that any number of different queries make only a few renderings. */
  ini(view: StreamView, site: JoomlaSite, policy: LatestPolicy = "stableElseAny"): Rendering {
    const offer = latestOffer(view.offers, site, policy);
    return this.rendering(view, offer?.item.id ?? "empty ini", contentTypes.ini, (links) =>
      renderIni(view, offer, links),
    );
  }

  /** Any rendering of a stream, kept under `name` until the stream changes. */
  rendering(view: StreamView, name: string | number, contentType: string, render: Renderer): Rendering {
    let ofView = this.renderings.get(view);
    if (!ofView) this.renderings.set(view, (ofView = new Map<string | number, Rendering>()));
    let rendering = ofView.get(name);
    if (!rendering) ofView.set(name, (rendering = new Rendering(render, contentType, this.dependencies.links)));
    return rendering;
  }

  /** The `extensionset` of one type, or for null the master. */
  async collection(type: ExtensionType | null): Promise<Rendering> {
    return (this.currentCollection(type) ?? (await this.collections.get(type))).rendering;
  }

  /** A collection as it is for everyone, where it is rendered already. */
  warmCollection(type: ExtensionType | null): { document: Document; validUntil: number } | undefined {
    const current = this.currentCollection(type);
    return current?.rendering.warm && { document: current.rendering.warm, validUntil: current.validUntil };
  }

  private currentCollection(type: ExtensionType | null) {
    const cached = this.collections.peek(type);
    if (!cached || this.dependencies.store.clock() < cached.validUntil) return cached;
    this.collections.drop(type);
    return undefined;
  }

  private async prepareCollection(type: ExtensionType | null) {
    const { liveCatalogue, vendorSettings, links } = this.dependencies;
    const [{ streams, validUntil }, site] = await Promise.all([liveCatalogue.listedStreams(), vendorSettings.get()]);
    const render: Renderer = (links) => renderCollection(type, site.name, streams, links);
    return { rendering: new Rendering(render, contentTypes.xml, links), validUntil };
  }
}
