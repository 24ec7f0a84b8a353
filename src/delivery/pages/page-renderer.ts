import { upperFirst } from "es-toolkit";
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
import type { Customer } from "../../licensing/customers.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Query } from "../offers/site-query.js";
import type { Languages } from "./languages/languages.js";
import type { Translator } from "./languages/translator.js";
import type { Theme } from "./theme.js";
import type { Visitor } from "./visibility.js";

interface Dependencies {
  store: RecordStore;
  vendorSettings: VendorSettings;
  customFields: CustomFields;
  liveCatalogue: LiveCatalogue;
  grants: KeyAccessCache;
  languages: Languages;
  links: Links;
  theme: Theme;
}

/** Whom a page is made for. */
export interface Viewer {
  translator: Translator;
  /** Who is signed in. A page for them is never cached. */
  customer?: Customer;
  /** The token that their forms must post. */
  csrf?: string;
  /** What the links to other languages keep. A page that can't be asked for again has none. */
  query?: Query;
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

/** Each language under its own name, with a link to the same page in it. */
function languageChoices(enabled: string[], { translator, query }: Viewer) {
  if (enabled.length === 1 || !query) return [];
  return enabled.map((code) => ({
    code,
    name: upperFirst(new Intl.DisplayNames(code, { type: "language" }).of(code) ?? code),
    url: `?${new URLSearchParams({ ...query, lang: code }).toString()}`,
    isCurrent: code === translator.language,
  }));
}

/** Makes HTML of any page, from memory. */
export class PageRenderer {
  private readonly facts = new SharedCache(() => loadPageFacts(this.dependencies));

  constructor(private readonly dependencies: Dependencies) {
    dependencies.store.changes.subscribe((changed) => outdatesPublicCaches(changed) && this.facts.clear());
  }

  /** What `known` leaves out is as for a stranger. */
  async presenter(known: Partial<Visitor>, translator: Translator): Promise<Presenter> {
    const { liveCatalogue, links, store } = this.dependencies;
    const visitor: Visitor = { keyLookup: "missing-key", bundles: new Map(), links, ...known };
    return new Presenter(liveCatalogue, await this.facts.get("all"), links, visitor, translator, store.clock());
  }

  /** With all that the viewer's account opens, if they are signed in. */
  async presenterFor({ customer, translator }: Viewer): Promise<Presenter> {
    if (!customer) return this.presenter({}, translator);
    const { grants } = this.dependencies;
    const [keyLookup, bundles] = await Promise.all([grants.ofCustomer(customer.id), grants.bundles()]);
    return this.presenter({ keyLookup, bundles, isSignedIn: true }, translator);
  }

  async render({ template, data }: Page, viewer: Viewer): Promise<Document> {
    const { theme, links, vendorSettings, languages } = this.dependencies;
    const { name, description, renewalUrl } = await vendorSettings.get();
    const { customer, csrf, translator } = viewer;
    const globals = {
      site: {
        name,
        description,
        renewalUrl,
        url: `${links.base}/`,
        accountUrl: links.accountPath,
        // Assets are linked by path alone, so that they work under whatever host name the browser used.
        assetsUrl: `${links.basePath}/assets`,
      },
      languages: languageChoices(await languages.enabled(), viewer),
      customer: customer && { name: customer.name, email: customer.email },
      csrf,
    };
    return new Document(await theme.render(template, data, translator, globals), "text/html; charset=utf-8");
  }
}
