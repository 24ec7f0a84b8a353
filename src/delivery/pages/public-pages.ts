import { LRUCache } from "lru-cache";
import { normaliseKey } from "../../licensing/download-key.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import type { Denial } from "../downloads/decision.js";
import type { VisibleItem } from "../read-model/category-view.js";
import { Document } from "../feeds/document.js";
import type { Links } from "../links.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { atomFeed } from "./atom.js";
import { categoryPage, homePage, refusalPage, releasePage, type Page } from "./catalogue-pages.js";
import type { PageRenderer } from "./page-renderer.js";
import type { Query } from "../offers/site-query.js";
import type { Theme } from "./theme.js";
import { outdatesPublicCaches } from "../read-model/live-catalogue.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import type { Presenter } from "./presenter.js";

interface Dependencies {
  store: RecordStore;
  grants: KeyAccessCache;
  links: Links;
  theme: Theme;
  pageRenderer: PageRenderer;
}

type PageRequest =
  | [page: "home", query: Query]
  | [page: "category", alias: string, query: Query]
  | [page: "release", alias: string, version: string]
  | [page: "atom", alias: string]
  | [page: "not-found"];

const MAX_CACHED_BYTES = 32 * 1024 * 1024;

/** Drops the parameters that no page reads, such as a campaign's, so that they cause no new rendering. */
export function pageParameters(query: Query): Query {
  return Object.fromEntries(
    Object.entries(query).filter(([name, value]) => value && (name === "page" || name.startsWith("custom."))),
  );
}

/** The pages that anyone may see. Each is rendered once for each change. Undefined means not found. */
export class PublicPages {
  private readonly cache = new SharedCache(
    (key: string) => this.render(JSON.parse(key) as PageRequest),
    // It is bounded, because anyone can think of more filters.
    new LRUCache<string, { document: Document; validUntil: number }>({
      maxSize: MAX_CACHED_BYTES,
      sizeCalculation: (page, key) => page.document.body.length + key.length,
    }),
  );
  private themeStamp = "";

  constructor(private readonly dependencies: Dependencies) {
    dependencies.store.changes.subscribe((changed) => outdatesPublicCaches(changed) && this.cache.clear());
  }

  async get(...request: PageRequest): Promise<Document | undefined> {
    const { theme, store } = this.dependencies;
    const stamp = theme.refresh();
    if (stamp !== this.themeStamp) this.cache.clear();
    this.themeStamp = stamp;
    const key = JSON.stringify(request);
    if (store.clock() >= (this.cache.peek(key)?.validUntil ?? Infinity)) this.cache.drop(key);
    return (await this.cache.get(key))?.document;
  }

  async refusal(offer: VisibleItem, denial: Denial): Promise<Document> {
    const { pageRenderer } = this.dependencies;
    return pageRenderer.render(refusalPage(await pageRenderer.presenter(), offer, denial));
  }

  /** A release's page as the holder of a Download ID sees it, and whether the key opens any of its items. */
  async releaseForKey(alias: string, version: string, key: string) {
    const { grants, links, pageRenderer } = this.dependencies;
    const view = await (await pageRenderer.presenter()).read(alias);
    const isClosed = view?.allReleases.some((release) => release.version === version && release.audience !== null);
    if (!isClosed && !(await this.get("release", alias, version))) return undefined;
    const keyLookup = await grants.ofKey(key);
    // Only a key that is on record goes into links.
    const presenter = await pageRenderer.presenter(
      typeof keyLookup === "string"
        ? { keyLookup }
        : { keyLookup, bundles: await grants.bundles(), links: links.withKey(normaliseKey(key)) },
    );
    const page = await releasePage(presenter, alias, version);
    const isOpened = (offer: VisibleItem) => offer.release.version === version && !presenter.denialOf(offer);
    const isRefused = typeof keyLookup === "string" || !view?.allOffers.some(isOpened);
    return page && { document: await pageRenderer.render(page), isRefused };
  }

  private async render(request: PageRequest) {
    const { pageRenderer } = this.dependencies;
    const presenter = await pageRenderer.presenter();
    const page = await preparePage(presenter, request);
    const document = page && (page instanceof Document ? page : await pageRenderer.render(page));
    return document && { document, validUntil: presenter.validUntil };
  }
}

async function preparePage(presenter: Presenter, request: PageRequest): Promise<Page | Document | undefined> {
  if (request[0] === "home") return homePage(presenter, request[1]);
  if (request[0] === "category") return categoryPage(presenter, request[1], request[2]);
  if (request[0] === "release") return releasePage(presenter, request[1], request[2]);
  return request[0] === "atom" ? atomFeed(presenter, request[1]) : { template: "not-found", data: {} };
}
