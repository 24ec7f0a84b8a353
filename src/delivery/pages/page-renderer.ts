import { Document } from "../feeds/document.js";
import type { Links } from "../links.js";
import { outdatesPublicCaches, type LiveCatalogue } from "../read-model/live-catalogue.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import type { Page } from "./catalogue-pages.js";
import { Presenter } from "./presenter.js";
import type { VendorSettings } from "../../catalogue/vendor-settings.js";
import { accessLevels } from "../../platform/db/tables/access.js";
import { categories, environments } from "../../platform/db/tables/catalogue.js";
import type { CustomFields } from "../../customisation/fields/custom-fields.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Theme } from "./theme.js";
import type { Visitor } from "./visibility.js";

interface Dependencies {
  store: RecordStore;
  vendorSettings: VendorSettings;
  customFields: CustomFields;
  liveCatalogue: LiveCatalogue;
  links: Links;
  theme: Theme;
}

export const naturalOrder = new Intl.Collator("en", { numeric: true });

export type PageFacts = Awaited<ReturnType<typeof loadPageFacts>>;

/** What every page needs apart from releases, which come from the live catalogue. Only published categories are listed. */
async function loadPageFacts({ store: { db }, vendorSettings, customFields }: Dependencies) {
  const [settings, fields, allCategories, levels, allEnvironments] = await Promise.all([
    vendorSettings.get(),
    customFields.current(),
    db.select().from(categories),
    db.select().from(accessLevels),
    db.select().from(environments),
  ]);
  return {
    settings,
    fields,
    categories: allCategories
      .filter((category) => category.published)
      .sort((a, b) => a.ordering - b.ordering || naturalOrder.compare(a.title, b.title) || a.id - b.id),
    levelTitles: new Map(levels.map(({ alias, title }) => [alias, title])),
    environmentTitles: new Map(allEnvironments.map(({ key, title }) => [key, title])),
  };
}

/** Makes HTML of any page, from memory. */
export class PageRenderer {
  private readonly facts = new SharedCache(() => loadPageFacts(this.dependencies));

  constructor(private readonly dependencies: Dependencies) {
    dependencies.store.changes.subscribe((changed) => outdatesPublicCaches(changed) && this.facts.clear());
  }

  /** What `known` leaves out is as for a stranger. */
  async presenter(known: Partial<Visitor> = {}): Promise<Presenter> {
    const { liveCatalogue, links, store } = this.dependencies;
    const visitor: Visitor = { keyLookup: "missing-key", bundles: new Map(), links, ...known };
    return new Presenter(liveCatalogue, await this.facts.get("all"), links, visitor, store.clock());
  }

  async render({ template, data }: Page): Promise<Document> {
    const { theme, links, vendorSettings } = this.dependencies;
    const { name, description, renewalUrl } = await vendorSettings.get();
    // Assets are linked by path alone, so that they work under whatever host name the browser used.
    const vendor = {
      name,
      description,
      renewalUrl,
      url: `${links.base}/`,
      accountUrl: links.accountPath,
      assetsUrl: `${links.basePath}/assets`,
    };
    return new Document(await theme.render(template, data, vendor), "text/html; charset=utf-8");
  }
}
