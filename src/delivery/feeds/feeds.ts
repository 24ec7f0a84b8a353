import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import type { CustomFields } from "../../customisation/fields/custom-fields.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Links } from "../links.js";
import { chooseOffers, fromInstalled, latestOffers } from "../offers/choice.js";
import { withAccess } from "../offers/key-access.js";
import type { Site } from "../offers/offers.js";
import { readJoomlaSite, readSite, saysNothing, type Query } from "../offers/site-query.js";
import type { StreamView } from "../read-model/category-view.js";
import type { LiveCatalogue } from "../read-model/live-catalogue.js";
import { Collections } from "./collections.js";
import type { Feed } from "./feed.js";
import { changelogFormat, type FeedFormat } from "./formats.js";
import { HiddenReferences } from "./hidden-references.js";
import { Rendering, type Renderer } from "./rendering.js";

interface Dependencies {
  store: RecordStore;
  liveCatalogue: LiveCatalogue;
  vendorSettings: VendorSettings;
  customFields: CustomFields;
  grants: KeyAccessCache;
  links: Links;
}

const isInRollout = (view: StreamView, site: Site) =>
  fromInstalled(view, site).some(({ release }) => release.rollout < 100 && release.versionKey !== site.installedKey);

/** Renders each feed once for each change. A rendering is kept for as long as its stream's view is. */
export class Feeds {
  readonly collections: Collections;
  private readonly renderings = new WeakMap<StreamView, Map<string, Rendering>>();
  private readonly hiddenReferences: HiddenReferences;

  constructor(private readonly dependencies: Dependencies) {
    this.collections = new Collections(dependencies);
    this.hiddenReferences = new HiddenReferences(dependencies.liveCatalogue, dependencies.customFields);
  }

  async stream(view: StreamView, format: FeedFormat, query: Query): Promise<Feed> {
    const { grants, store, links } = this.dependencies;
    // Joomla checks the entries of a history for itself.
    const said = format.latest ? { ...readSite(query), ...readJoomlaSite(query) } : readSite(query);
    const site = await withAccess(said, view, grants, store.clock());
    const latest = format.latest && latestOffers(view, site, format.latest).next().value;
    const { hidden, validUntil } = format.showsCustomValues
      ? await this.hiddenReferences.find(view)
      : { hidden: new Set<string>(), validUntil: view.validUntil };
    const kept = this.renderings.get(view) ?? new Map<string, Rendering>();
    this.renderings.set(view, kept);
    // Renderings are kept by what they show, so that any number of different queries make only a few.
    const key = JSON.stringify([format.name, latest?.item.id, ...hidden]);
    const render: Renderer = (links) => format.render(view, links, { latest, hidden });
    const rendering = kept.get(key) ?? new Rendering(render, format.contentType, links);
    kept.set(key, rendering);

    function subjectsFor(asker: Site): Iterable<object> {
      const offers = format.latest ? [] : chooseOffers(view, asker).offers;
      return format === changelogFormat ? new Set(offers.map(({ release }) => release)) : offers;
    }
    const feed = { site, validUntil, checkedStream: format === changelogFormat ? undefined : view.stream };
    if (saysNothing(site)) return { ...feed, answer: await rendering.document(() => subjectsFor(site)) };
    const sheet = await rendering.sheetFor(site);
    const variesBySite = isInRollout(view, site);
    if (variesBySite && !site.access && !format.latest) {
      const { installedKey } = site;
      return { ...feed, answer: ({ host, dlid }) => sheet.cut(subjectsFor({ installedKey, host, dlid })) };
    }
    return { ...feed, validUntil: variesBySite || site.access ? 0 : validUntil, answer: sheet.cut(subjectsFor(site)) };
  }
}
