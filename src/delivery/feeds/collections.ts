import { LRUCache } from "lru-cache";
import { isForEveryone } from "../../catalogue/rules/required-steps.js";
import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import type { ExtensionType } from "../../joomla/identity.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import type { Links } from "../links.js";
import { chooseOffers } from "../offers/choice.js";
import { withAccess } from "../offers/key-access.js";
import type { Site } from "../offers/offers.js";
import { readSite, saysNothing, type Query } from "../offers/site-query.js";
import type { StreamView } from "../read-model/category-view.js";
import { outdatesPublicCaches, type LiveCatalogue } from "../read-model/live-catalogue.js";
import type { Feed } from "./feed.js";
import { feedFormats } from "./formats.js";
import { renderCollection, renderRows } from "./formats/collection-xml.js";
import { Rendering, type Renderer } from "./rendering.js";
import { GAP, Sheet } from "./sheet.js";

interface Dependencies {
  store: RecordStore;
  liveCatalogue: LiveCatalogue;
  vendorSettings: VendorSettings;
  grants: KeyAccessCache;
  links: Links;
}

const { contentType } = feedFormats.xml;
const MAX_OWN_ROWS = 1000;

/** The `extensionset` of each type, and for null the master. */
export class Collections {
  private readonly prepared = new SharedCache((type: ExtensionType | null) => this.prepare(type));

  constructor(private readonly dependencies: Dependencies) {
    dependencies.store.changes.subscribe((changed) => outdatesPublicCaches(changed) && this.prepared.clear());
  }

  async feed(type: ExtensionType | null, query: Query): Promise<Feed> {
    const { store, grants, links } = this.dependencies;
    if (store.clock() >= (this.prepared.peek(type)?.validUntil ?? Infinity)) this.prepared.drop(type);
    const { streams, varying, rendering, ownRows, validUntil } = await this.prepared.get(type);
    // One installed version says nothing of a list of extensions.
    const { host, dlid } = readSite(query);
    const site: Site = await withAccess({ host, dlid }, varying, grants, store.clock());
    if (saysNothing(site)) return { site, validUntil, answer: await rendering.document(() => streams) };

    const replaced = new Map<StreamView, Sheet>();
    for (const view of varying) {
      const { offers } = chooseOffers(view, site);
      const extras = offers.filter(({ release }) => !isForEveryone(release)).map(({ item }) => item.id);
      if (extras.length === 0) continue;
      const key = [view.stream.id, ...extras].join();
      const rows =
        ownRows.get(key) ?? Sheet.render({ head: renderRows(view, offers, links.withQuery(GAP)) }, contentType);
      ownRows.set(key, rows);
      replaced.set(view, await rows);
    }
    const answer = (await rendering.sheetFor(site)).cut(streams.map((view) => replaced.get(view) ?? view));
    return { site, validUntil: varying.length > 0 ? 0 : validUntil, answer };
  }

  private async prepare(type: ExtensionType | null) {
    const { liveCatalogue, vendorSettings, links } = this.dependencies;
    const [listed, vendor] = await Promise.all([liveCatalogue.listedStreams(), vendorSettings.get()]);
    const streams = listed.streams.filter(({ stream }) => !type || stream.type === type);
    const render: Renderer = (links) => renderCollection(type, vendor.name, streams, links);
    return {
      streams,
      // Rows name only stable releases, so a closed beta changes none.
      varying: streams.filter(({ candidates }) =>
        candidates.some(({ release }) => release.maturity === "stable" && !isForEveryone(release)),
      ),
      rendering: new Rendering(render, contentType, links),
      /** A stream's rows for the sites that get more than everyone does, by what they get. */
      ownRows: new LRUCache<string, Promise<Sheet>>({ max: MAX_OWN_ROWS }),
      validUntil: listed.validUntil,
    };
  }
}
