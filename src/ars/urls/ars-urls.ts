import type { DownloadAnswer, DownloadGate, DownloadRequest } from "../../delivery/downloads/download-gate.js";
import type { Document } from "../../delivery/feeds/document.js";
import type { Feed } from "../../delivery/feeds/feed.js";
import type { Feeds } from "../../delivery/feeds/feeds.js";
import type { Links } from "../../delivery/links.js";
import { readJoomlaSite, readSite, type Query } from "../../delivery/offers/site-query.js";
import type { LiveRelease } from "../../delivery/read-model/category-source.js";
import type { CategoryView } from "../../delivery/read-model/category-view.js";
import type { LiveCatalogue } from "../../delivery/read-model/live-catalogue.js";
import { extensionTypes, pluralOf } from "../../joomla/identity.js";
import type { ArsIds } from "../ars-ids.js";
import { defaultAlias } from "../ars-names.js";
import { arsFormats, emptyFeeds } from "./ars-feeds.js";
import type { ArsTarget } from "./parse-url.js";
import { ParsedUrls } from "./parsed-urls.js";

type Answer = { feed: Feed } | { emptyFeed: Document } | { download: DownloadAnswer } | { pageUrl: string };
type Among = "releases" | "allReleases";
type FoundRelease = { view: CategoryView; release: LiveRelease };

interface Dependencies {
  arsIds: ArsIds;
  liveCatalogue: LiveCatalogue;
  feeds: Feeds;
  downloadGate: DownloadGate;
  links: Links;
}

/** Answers ARS's URLs, from the same caches as the server's own routes. */
export class ArsUrls {
  private readonly parsedUrls = new ParsedUrls();

  constructor(private readonly dependencies: Dependencies) {}

  /** `isRouted` says whether one of the server's own routes matches a path. That route has then found nothing. */
  async answer(
    url: string,
    isRouted: (path: string) => boolean,
    requestFor: (query: Query) => DownloadRequest,
  ): Promise<Answer | undefined> {
    const { arsIds, liveCatalogue, feeds, downloadGate, links } = this.dependencies;
    const parsed = this.parsedUrls.read(url, await arsIds.menu(), isRouted);
    if (!parsed) return undefined;
    const { target, query, hasRoute } = parsed;
    // A route may find something at this URL later without any write, so the answer there mustn't be repeated.
    const isLasting = !hasRoute || url.startsWith("/?");
    const withFeed = (feed: Feed) => ({ feed: isLasting ? feed : { ...feed, validUntil: 0 } });

    if (target.kind === "master") return withFeed(await feeds.collections.feed(null, query));
    if (target.kind === "collection") {
      const type = extensionTypes.find((each) => pluralOf(each) === target.pluralType);
      return type ? withFeed(await feeds.collections.feed(type, query)) : { emptyFeed: emptyFeeds.collection };
    }
    if (target.kind === "stream") {
      const { id, format } = target;
      const find = async () => liveCatalogue.stream((await arsIds.names()).recordId("updateStream", id));
      if (format === "download") {
        const download = await downloadGate.latest(
          find,
          { ...readSite(query), ...readJoomlaSite(query) },
          "any",
          requestFor(query),
        );
        return download && { download };
      }
      const view = await find();
      return view ? withFeed(await feeds.stream(view, arsFormats[format], query)) : { emptyFeed: emptyFeeds[format] };
    }

    const download = await downloadGate.item(() => this.findItem(target), requestFor(query));
    if (download) return { download };
    const pageUrl = await this.findPageUrl(target, url, hasRoute);
    // A page of our own that found nothing would otherwise redirect to itself.
    return pageUrl && pageUrl !== links.base + url ? { pageUrl } : undefined;
  }

  private async findItem(target: ArsTarget) {
    if (target.kind === "item") {
      const { id, view } = await this.locate("item", target.id);
      return view?.offerWithId(id);
    }
    if (target.kind !== "path" && target.kind !== "below") return undefined;
    // The last segment is the item's alias, and what comes before it names the release.
    const ofRelease = { ...target, segments: target.segments.slice(0, -1) };
    // The gate answers for a closed release, which must never hide an open one that has the same alias.
    const found = (await this.findRelease(ofRelease)) ?? (await this.findRelease(ofRelease, "allReleases"));
    const offers = found?.view.allOffers.filter((offer) => offer.release === found.release) ?? [];
    return this.withAlias(offers, target.segments.at(-1), ({ item }) => [item.id, item.filename]);
  }

  private async findPageUrl(target: ArsTarget, url: string, hasRoute: boolean): Promise<string | undefined> {
    const { links } = this.dependencies;
    if (target.kind === "overview") return links.base + target.path;
    const found = await this.findRelease(target);
    if (found) return links.releasePage(found.view.category, found.release);

    let view = target.kind === "category" ? (await this.locate("category", target.id)).view : undefined;
    // One alias alone is too weak a sign at one of the server's own addresses, such as a disabled stream's.
    if (target.kind === "path" && (!hasRoute || target.namesCategory) && !/^[^?]*\.(xml|ini|json)(\?|$)/.test(url))
      view = await this.findCategory(target.segments.at(-1));
    return view?.category.published ? links.categoryPage(view.category) : undefined;
  }

  /** The release that a target names, with no segment left over. */
  private async findRelease(target: ArsTarget, among: Among = "releases"): Promise<FoundRelease | undefined> {
    if (target.kind === "release") {
      const { id, view } = await this.locate("release", target.id);
      const release = view?.[among].find((each) => each.id === id);
      return view && release && { view, release };
    }
    if (target.kind === "path")
      return this.releaseIn(await this.findCategory(target.segments.at(-2)), among, target.segments.at(-1));
    if (target.kind !== "below") return undefined;
    const { parent, id, segments } = target;
    if (parent === "release")
      return segments.length === 0 ? this.findRelease({ kind: "release", id }, among) : undefined;
    return segments.length === 1 ? this.releaseIn((await this.locate(parent, id)).view, among, segments[0]) : undefined;
  }

  private async releaseIn(
    view: CategoryView | undefined,
    among: Among,
    alias?: string,
  ): Promise<FoundRelease | undefined> {
    const release = await this.withAlias(view?.[among] ?? [], alias, ({ id, version }) => [id, version]);
    return view && release && { view, release };
  }

  private async findCategory(alias = ""): Promise<CategoryView | undefined> {
    const { arsIds, liveCatalogue } = this.dependencies;
    const id = (await arsIds.names()).categoryByAlias(alias);
    return (await liveCatalogue.category(id ?? alias)) ?? liveCatalogue.category(alias);
  }

  /** The alias that a record had in ARS comes first, because one that is made from a name may fit several records. */
  private async withAlias<Value>(values: Value[], alias = "", nameOf: (value: Value) => [id: number, name: string]) {
    const names = await this.dependencies.arsIds.names();
    return (
      values.find((value) => names.alias(nameOf(value)[0]) === alias) ??
      values.find((value) => defaultAlias(nameOf(value)[1]) === alias)
    );
  }

  private async locate(kind: "category" | "release" | "item", arsId: number) {
    const { arsIds, liveCatalogue } = this.dependencies;
    const id = (await arsIds.names()).recordId(kind, arsId);
    const categoryId = kind === "category" ? id : await arsIds.findCategoryId(kind, id);
    return { id, view: await liveCatalogue.category(categoryId ?? 0) };
  }
}
