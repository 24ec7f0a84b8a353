import { Document } from "../feeds/document.js";
import type { Links } from "../links.js";
import { outdatesPublicCaches, type LiveCatalogue } from "../read-model/live-catalogue.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import type { Page } from "./catalogue-pages.js";
import { Presenter } from "./presenter.js";
import { loadPageFacts, type FactSources } from "./page-facts.js";
import type { Theme } from "./theme.js";
import type { Visitor } from "./visibility.js";

export interface RendererDependencies extends FactSources {
  liveCatalogue: LiveCatalogue;
  links: Links;
  theme: Theme;
}

/** Makes HTML of any page, from memory. */
export class PageRenderer {
  private readonly facts = new SharedCache(() => loadPageFacts(this.dependencies));

  constructor(private readonly dependencies: RendererDependencies) {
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
