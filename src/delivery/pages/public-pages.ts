import { LRUCache } from "lru-cache";
import { normaliseKey } from "../../licensing/download-key.js";
import type { KeyAccessCache } from "../../licensing/key-access-cache.js";
import type { Denial } from "../downloads/decision.js";
import type { VisibleItem } from "../read-model/category-view.js";
import { Document } from "../feeds/document.js";
import type { Links } from "../links.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { atomFeed } from "./atom.js";
import { categoryPage, homePage, type Page } from "./catalogue-pages.js";
import type { Languages } from "./languages/languages.js";
import type { Translator } from "./languages/translator.js";
import type { PageRenderer, Viewer } from "./page-renderer.js";
import type { Query } from "../offers/site-query.js";
import type { Theme } from "./theme.js";
import { outdatesPublicCaches } from "../read-model/live-catalogue.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import type { Presenter } from "./presenter.js";
import { refusalLine } from "./refusal-wording.js";
import { refusalPage, releasePage } from "./release-pages.js";

interface Dependencies {
  store: RecordStore;
  grants: KeyAccessCache;
  languages: Languages;
  links: Links;
  theme: Theme;
  pageRenderer: PageRenderer;
}

export type PageRequest =
  | [page: "home", query: Query]
  | [page: "category", alias: string, query: Query]
  | [page: "release", alias: string, version: string]
  | [page: "atom", alias: string]
  | [page: "not-found"]
  | [page: "failure", status: number];

const MAX_CACHED_BYTES = 32 * 1024 * 1024;

/** Drops the parameters that no page reads, such as a campaign's, so that they cause no new rendering. */
export function pageParameters(query: Query): Query {
  return Object.fromEntries(
    Object.entries(query).filter(([name, value]) => value && /^(page$|search$|custom\.)/.test(name)),
  );
}

/** The pages that need no account. Undefined means not found. */
export class PublicPages {
  /** What a stranger sees is rendered once for each language and each change. */
  private readonly cache = new SharedCache(
    async (key: string) => {
      const [language, ...request] = JSON.parse(key) as [string | null, ...PageRequest];
      return this.render({ translator: await this.dependencies.languages.translator(language) }, request);
    },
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

  async get(viewer: Viewer, ...request: PageRequest): Promise<Document | undefined> {
    if (viewer.customer) return (await this.render(viewer, request))?.document;
    return this.shared(viewer.translator.language, request);
  }

  /** The same for everyone, as every feed is. */
  atom(alias: string): Promise<Document | undefined> {
    return this.shared(null, ["atom", alias]);
  }

  /** `key` is what the visitor typed, if anything. `accountUrl` asks for the file as the customer who is signed in. */
  async refusal(viewer: Viewer, offer: VisibleItem, denial: Denial, key: string | undefined) {
    const { pageRenderer } = this.dependencies;
    const presenter = await pageRenderer.presenterFor(viewer);
    const document = await pageRenderer.render(refusalPage(presenter, offer, denial, key), viewer);
    return { document, accountUrl: viewer.customer && presenter.downloadUrl(offer) };
  }

  async plainRefusal(translator: Translator, denial: Denial): Promise<string> {
    const { pageRenderer, links } = this.dependencies;
    const presenter = await pageRenderer.presenter({}, translator);
    const urls = { renewalUrl: presenter.facts.settings.renewalUrl, accountUrl: links.accountUrl };
    return refusalLine(presenter.wordRefusal(denial), translator, urls);
  }

  /** A release's page as the holder of a Download ID sees it, and whether the key was refused. */
  async releaseForKey({ translator }: Viewer, alias: string, version: string, key: string) {
    const { grants, links, pageRenderer } = this.dependencies;
    const view = await (await pageRenderer.presenter({}, translator)).read(alias);
    const isClosed = view?.allReleases.some((release) => release.version === version && release.audience !== null);
    if (!isClosed && !(await this.shared(translator.language, ["release", alias, version]))) return undefined;
    const keyLookup = await grants.ofKey(key);
    // Only a key that is on record goes into links.
    const visitor =
      typeof keyLookup === "string"
        ? { keyLookup }
        : { keyLookup, bundles: await grants.bundles(), links: links.withKey(normaliseKey(key)) };
    const presenter = await pageRenderer.presenter(visitor, translator);
    const page = await releasePage(presenter, alias, version, key);
    const isOpened = (offer: VisibleItem) => offer.release.version === version && !presenter.denialOf(offer);
    const isRefused = typeof keyLookup === "string" || !view?.allOffers.some(isOpened);
    return page && { document: await pageRenderer.render(page, { translator }), isRefused };
  }

  private async shared(language: string | null, request: PageRequest): Promise<Document | undefined> {
    const { theme, store } = this.dependencies;
    const stamp = theme.refresh();
    if (stamp !== this.themeStamp) this.cache.clear();
    this.themeStamp = stamp;
    const key = JSON.stringify([language, ...request]);
    if (store.clock() >= (this.cache.peek(key)?.validUntil ?? Infinity)) this.cache.drop(key);
    return (await this.cache.get(key))?.document;
  }

  private async render(viewer: Viewer, request: PageRequest) {
    const { pageRenderer } = this.dependencies;
    // This page must not need the database, whose absence may be the failure.
    if (request[0] === "failure") {
      const page = { template: "failure", data: { status: request[1] } };
      return { document: await pageRenderer.render(page, viewer), validUntil: Infinity };
    }
    const presenter = await pageRenderer.presenterFor(viewer);
    const page = await preparePage(presenter, request);
    const query = request[0] === "home" ? request[1] : request[0] === "category" ? request[2] : {};
    const document = page && (page instanceof Document ? page : await pageRenderer.render(page, { ...viewer, query }));
    return document && { document, validUntil: presenter.validUntil };
  }
}

async function preparePage(presenter: Presenter, request: PageRequest): Promise<Page | Document | undefined> {
  if (request[0] === "home") return homePage(presenter, request[1]);
  if (request[0] === "category") return categoryPage(presenter, request[1], request[2]);
  if (request[0] === "release") return releasePage(presenter, request[1], request[2]);
  return request[0] === "atom" ? atomFeed(presenter, request[1]) : { template: "not-found", data: {} };
}
