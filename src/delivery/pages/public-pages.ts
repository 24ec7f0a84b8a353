import { normaliseKey } from "../../licensing/download-key.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import type { Denial } from "../downloads/decision.js";
import type { VisibleItem } from "../read-model/category-view.js";
import { Document, joinPieces } from "../feeds/document.js";
import type { Links } from "../links.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { renderAtom } from "./atom.js";
import { categoryPage, homePage, refusalPage, releasePage, type Page } from "./catalogue-pages.js";
import { PageCache } from "./page-cache.js";
import type { PageRenderer } from "./page-renderer.js";
import type { Query } from "../offers/site-query.js";
import type { Presenter } from "./presenter.js";
import type { Theme } from "./theme.js";
import { isCategoryShown } from "../offers/offers.js";
import { keyHolder, stranger } from "./visitor.js";
import { outdatesPublicCaches } from "../read-model/live-catalogue.js";

interface Dependencies {
  store: RecordStore;
  grants: KeyAccessCache;
  links: Links;
  theme: Theme;
  pageRenderer: PageRenderer;
}

/** Other parameters, such as a campaign's, make no new rendering. */
function meaningful(query: Query): Query {
  return Object.fromEntries(
    Object.entries(query).filter(([name, value]) => value && (name === "page" || name.startsWith("custom."))),
  );
}

/** The pages that anyone may see. Each is rendered once for each change. Undefined means not found. */
export class PublicPages {
  private readonly cache: PageCache;
  private themeStamp = "";

  constructor(private readonly dependencies: Dependencies) {
    this.cache = new PageCache(dependencies.store.clock);
    dependencies.store.changes.subscribe((changed) => outdatesPublicCaches(changed) && this.cache.clear());
  }

  home(query: Query): Promise<Document | undefined> {
    return this.html(["home", meaningful(query)], (presenter) => homePage(presenter, this.dependencies.links, query));
  }

  category(alias: string, query: Query): Promise<Document | undefined> {
    return this.html(["category", alias, meaningful(query)], (presenter) =>
      categoryPage(presenter, this.dependencies.links, alias, query),
    );
  }

  release(alias: string, version: string): Promise<Document | undefined> {
    return this.html(["release", alias, version], (presenter) =>
      releasePage(presenter, this.dependencies.links, alias, version),
    );
  }

  notFound(): Promise<Document | undefined> {
    return this.html(["not-found"], () => Promise.resolve({ template: "not-found", data: {} }));
  }

  atom(alias: string): Promise<Document | undefined> {
    return this.cached(["atom", alias], async (presenter) => {
      const view = await presenter.read(alias);
      if (!view || !isCategoryShown(view.category)) return undefined;
      const releases = presenter.releasesOf(view).map(({ release }) => release);
      const pieces = renderAtom(presenter.facts.settings.name, view.category, releases, this.dependencies.links);
      return new Document(await joinPieces(pieces), "application/atom+xml; charset=utf-8");
    });
  }

  async refusal(offer: VisibleItem, denial: Denial): Promise<Document> {
    const { pageRenderer } = this.dependencies;
    return pageRenderer.render(refusalPage(await pageRenderer.presenter(), offer, denial));
  }

  /** A release's page as the holder of a Download ID sees it, and whether the key opens any of its items. */
  async releaseForKey(
    alias: string,
    version: string,
    key: string,
  ): Promise<{ document: Document; isRefused: boolean } | undefined> {
    const { grants, links, pageRenderer } = this.dependencies;
    if (!(await this.release(alias, version))) return undefined;
    const keyLookup = await grants.ofKey(key);
    const visitor =
      typeof keyLookup === "string"
        ? { ...stranger(links), keyLookup }
        : keyHolder(links, normaliseKey(key), keyLookup, await grants.bundles());
    const presenter = await pageRenderer.presenter(visitor);
    const page = await releasePage(presenter, links, alias, version);
    const isOpened = (offer: VisibleItem) => offer.release.version === version && !presenter.denialOf(offer);
    const isRefused = typeof keyLookup === "string" || !(await presenter.read(alias))?.offers.some(isOpened);
    return page && { document: await pageRenderer.render(page), isRefused };
  }

  private html(key: unknown[], prepare: (presenter: Presenter) => Promise<Page | undefined>) {
    return this.cached(key, async (presenter) => {
      const page = await prepare(presenter);
      return page && this.dependencies.pageRenderer.render(page);
    });
  }

  private cached(key: unknown[], render: (presenter: Presenter) => Promise<Document | undefined>) {
    const stamp = this.dependencies.theme.refresh();
    if (stamp !== this.themeStamp) this.cache.clear();
    this.themeStamp = stamp;
    return this.cache.get(JSON.stringify(key), async () => {
      const presenter = await this.dependencies.pageRenderer.presenter();
      const document = await render(presenter);
      return document && { document, validUntil: presenter.validUntil };
    });
  }
}
