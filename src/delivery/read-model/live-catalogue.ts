import pLimit from "p-limit";
import { EVERYTHING } from "../../platform/db/cache-invalidation.js";
import type { Db } from "../../platform/db/database.js";
import { categories, updateStreams } from "../../platform/db/tables/catalogue.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { categoryIdOfTag, isAboutCallers, cacheTags } from "../../platform/records/cache-tags.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import { loadCategorySource } from "./category-source.js";
import { CategoryView, type StreamView } from "./category-view.js";
import { streamPaths } from "../../platform/db/tables/stream-paths.js";
import { normalisePath } from "../routes.js";

/** Customers and tokens change with every sale, and appear in no feed and on no public page. */
export function outdatesPublicCaches(changed: ReadonlySet<string>): boolean {
  return [...changed].some((tag) => !isAboutCallers(tag));
}

/** Every name of the categories and enabled streams, so that a request for an unknown one costs no query. */
async function loadDirectory(tx: Db) {
  const allCategories = await tx
    .select({ id: categories.id, alias: categories.alias, formerAliases: categories.formerAliases })
    .from(categories);
  const streams = await tx.select().from(updateStreams).orderBy(updateStreams.alias);
  const enabled = streams.filter((stream) => stream.enabled);
  const paths = await tx.select().from(streamPaths);
  const namesOf = (record: (typeof allCategories)[number]) => [record.id, record.alias, ...record.formerAliases];
  return {
    categoryIds: new Map(allCategories.flatMap((category) => namesOf(category).map((name) => [name, category.id]))),
    streams: new Map(enabled.flatMap((stream) => namesOf(stream).map((name) => [name, stream]))),
    streamIdsByPath: new Map(paths.map(({ path, streamId }) => [path, streamId])),
    listed: enabled.filter((stream) => stream.listed),
  };
}

interface CachedView {
  view: CategoryView;
  rebuilding?: Promise<void>;
}

/** The published catalogue, in memory. A category is loaded on first use, and again after each change to it. */
export class LiveCatalogue {
  // A cold start must not take every connection, nor hold the rows of every category at once.
  private readonly fewAtATime = pLimit(3);
  private readonly directory = new SharedCache(() => this.store.transactions.snapshot(loadDirectory));
  private readonly categories = new SharedCache(async (id: number): Promise<CachedView | undefined> => {
    const source = await this.fewAtATime(() => this.store.transactions.snapshot((tx) => loadCategorySource(tx, id)));
    return source && { view: await CategoryView.build(source, this.store.clock()) };
  });

  constructor(private readonly store: RecordStore) {
    store.changes.watch([cacheTags.directory], () => this.directory.clear());
    store.changes.subscribe((changed) => {
      if (changed.has(EVERYTHING)) this.categories.clear();
      for (const tag of changed) this.categories.drop(categoryIdOfTag(tag) ?? 0);
    });
  }

  /** By its id, its alias or a former alias. An unpublished category has no offers. */
  async category(name: string | number): Promise<CategoryView | undefined> {
    const id = (await this.directory.get("all")).categoryIds.get(name);
    return id === undefined ? undefined : this.current(await this.categories.get(id));
  }

  /** An enabled stream, by its id, its alias or a former alias. */
  async stream(name: string | number): Promise<StreamView | undefined> {
    const entry = (await this.directory.get("all")).streams.get(name);
    return entry && (await this.current(await this.categories.get(entry.categoryId)))?.stream(entry.id);
  }

  /** The enabled stream that a URL's path is attached to. */
  async streamAt(url: string): Promise<StreamView | undefined> {
    return this.stream((await this.directory.get("all")).streamIdsByPath.get(normalisePath(url)) ?? 0);
  }

  async attachedPaths(): Promise<string[]> {
    return [...(await this.directory.get("all")).streamIdsByPath.keys()];
  }

  /** The streams of the collections, and the date of the next scheduled release in any of them. */
  async listedStreams(): Promise<{ streams: StreamView[]; validUntil: number }> {
    const { listed } = await this.directory.get("all");
    const loaded = await Promise.all(
      listed.map(async ({ id, categoryId }) => {
        const category = await this.category(categoryId);
        return { stream: category?.stream(id), validUntil: category?.validUntil ?? Infinity };
      }),
    );
    return {
      streams: loaded.flatMap(({ stream }) => stream ?? []),
      validUntil: loaded.reduce((soonest, { validUntil }) => Math.min(soonest, validUntil), Infinity),
    };
  }

  /** No write marks the moment when a scheduled release appears, so the view is rebuilt then from the rows in memory. */
  private async current(cached: CachedView | undefined): Promise<CategoryView | undefined> {
    while (cached && cached.view.validUntil !== Infinity && this.store.clock() >= cached.view.validUntil) {
      await (cached.rebuilding ??= CategoryView.build(cached.view.source, this.store.clock()).then((view) => {
        Object.assign(cached, { view, rebuilding: undefined });
      }));
    }
    return cached?.view;
  }
}
