import { eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import type { Db } from "../../platform/db/database.js";
import { updateStreams } from "../../platform/db/tables/catalogue.js";
import type { LiveRelease } from "../../delivery/read-model/category-source.js";
import type { CategoryView, VisibleItem, StreamView } from "../../delivery/read-model/category-view.js";
import type { LiveCatalogue } from "../../delivery/read-model/live-catalogue.js";
import type { ArsIds } from "../ars-ids.js";
import { defaultAlias, loadArsNames, type ArsNames } from "../ars-names.js";
import { parseLegacyUrl, type LegacyTarget } from "./parse-url.js";
import { loadMenu } from "./menu.js";

/** The stream whose XML an old URL asks for. The host doesn't count, since the vendor's web server passes it on. */
export async function streamOfArsUrl(url: string, db: Db): Promise<number | undefined> {
  const { target } = parseLegacyUrl(url.trim().replace(/^https?:\/\/[^/?]*/i, ""), await loadMenu(db)) ?? {};
  if (target?.kind !== "stream" || target.format !== "xml") return undefined;
  const id = (await loadArsNames(db, "updateStream")).recordId("updateStream", target.id);
  return (await db.$count(updateStreams, eq(updateStreams.id, id))) > 0 ? id : undefined;
}

type Below = Extract<LegacyTarget, { kind: "below" }>;

interface FoundRelease {
  view: CategoryView;
  release: LiveRelease;
}

export interface Page {
  category: CategoryView["category"];
  release?: LiveRelease;
}

/** ARS's alias comes first: one that is made from a name may be the same as another record's. */
function withAlias<Value>(values: Value[], alias: string, names: ArsNames, nameOf: (value: Value) => [number, string]) {
  return (
    values.find((value) => names.alias(nameOf(value)[0]) === alias) ??
    values.find((value) => defaultAlias(nameOf(value)[1]) === alias)
  );
}

/** Finds what is published by ARS's ids and aliases, in the caches of the server's own routes. */
export class OldUrls {
  /** Paths at which an old feed was asked for, and which no route of the server matches. */
  readonly routelessPaths = new LRUCache<string, true>({ max: 1000 });

  constructor(
    private readonly ids: ArsIds,
    private readonly catalogue: LiveCatalogue,
  ) {}

  async stream(arsId: number): Promise<StreamView | undefined> {
    return this.catalogue.stream((await this.ids.names()).recordId("updateStream", arsId));
  }

  warmStream(arsId: number): StreamView | undefined {
    return this.catalogue.warmStream(this.ids.warmNames?.recordId("updateStream", arsId) ?? 0);
  }

  async item(arsId: number): Promise<VisibleItem | undefined> {
    const { id, view } = await this.locate("item", arsId);
    return view?.offerOf(id);
  }

  async page(kind: "category" | "release", arsId: number): Promise<Page | undefined> {
    const { id, view } = await this.locate(kind, arsId);
    if (!view?.category.published) return undefined;
    if (kind === "category") return { category: view.category };
    const release = view.source.releases.find((candidate) => candidate.id === id);
    return release && { category: view.category, release };
  }

  async itemAt(segments: string[]): Promise<VisibleItem | undefined> {
    return this.itemIn(await this.releaseAt(segments.slice(0, -1)), segments.at(-1));
  }

  async itemBelow(target: Below): Promise<VisibleItem | undefined> {
    return this.itemIn(await this.releaseBelow(target), target.segments[target.parent === "category" ? 1 : 0]);
  }

  async pageBelow(target: Below): Promise<Page | undefined> {
    const found = target.parent === "category" && target.segments.length === 1 && (await this.releaseBelow(target));
    return found ? { category: found.view.category, release: found.release } : undefined;
  }

  async releasePageAt(segments: string[]): Promise<Page | undefined> {
    const found = await this.releaseAt(segments);
    return found && { category: found.view.category, release: found.release };
  }

  async categoryPageAt(segments: string[]): Promise<Page | undefined> {
    const view = await this.categoryAt(segments.at(-1));
    return view?.category.published ? { category: view.category } : undefined;
  }

  private async itemIn(found: FoundRelease | undefined, alias: string | undefined): Promise<VisibleItem | undefined> {
    if (!found || alias === undefined) return undefined;
    const offers = found.view.offers.filter((offer) => offer.release === found.release);
    return withAlias(offers, alias, await this.ids.names(), ({ item }) => [item.id, item.filename]);
  }

  private async releaseAt(segments: string[]): Promise<FoundRelease | undefined> {
    return this.releaseIn(await this.categoryAt(segments.at(-2)), segments.at(-1));
  }

  private async releaseBelow({ parent, id: arsId, segments }: Below): Promise<FoundRelease | undefined> {
    const { id, view } = await this.locate(parent, arsId);
    if (parent === "category") return this.releaseIn(view, segments[0]);
    const release = view?.source.releases.find((candidate) => candidate.id === id);
    return view && release && { view, release };
  }

  private async releaseIn(view: CategoryView | undefined, alias = ""): Promise<FoundRelease | undefined> {
    const names = await this.ids.names();
    const release = withAlias(view?.source.releases ?? [], alias, names, ({ id, version }) => [id, version]);
    return view && release && { view, release };
  }

  private async categoryAt(alias = ""): Promise<CategoryView | undefined> {
    const id = (await this.ids.names()).categoryByAlias(alias);
    return (await this.catalogue.category(id ?? alias)) ?? this.catalogue.category(alias);
  }

  private async locate(kind: "category" | "release" | "item", arsId: number) {
    const id = (await this.ids.names()).recordId(kind, arsId);
    const categoryId = kind === "category" ? id : await this.ids.categoryOf(kind, id);
    return { id, view: await this.catalogue.category(categoryId ?? 0) };
  }
}
