import { Document } from "../feeds/document.js";
import type { Links } from "../links.js";
import { outdatesPublicCaches, type LiveCatalogue } from "../read-model/live-catalogue.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import type { Page } from "./catalogue-pages.js";
import { Presenter } from "./presenter.js";
import { loadPageFacts, type FactSources } from "./page-facts.js";
import type { Theme } from "./theme.js";
import { stranger, type Visitor } from "./visitor.js";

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

  async presenter(visitor: Visitor = stranger(this.dependencies.links)): Promise<Presenter> {
    const { liveCatalogue, store } = this.dependencies;
    return new Presenter(liveCatalogue, await this.facts.get("all"), visitor, store.clock());
  }

  async render({ template, data }: Page): Promise<Document> {
    const { theme, links, vendorSettings } = this.dependencies;
    const { name, description, renewalUrl } = await vendorSettings.get();
    // Styles and forms go by path alone, so that they work under whatever name the browser used.
    const site = {
      name,
      description,
      renewalUrl,
      url: `${links.base}/`,
      accountUrl: links.accountPath,
      assetsUrl: `${links.basePath}/assets`,
    };
    return new Document(await theme.render(template, data, site), "text/html; charset=utf-8");
  }
}
