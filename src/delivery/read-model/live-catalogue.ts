import pLimit from "p-limit";
import type { UpdateStream } from "../../catalogue/rows.js";
import { EVERYTHING } from "../../platform/db/cache-invalidation.js";
import type { Db } from "../../platform/db/database.js";
import { categories, updateStreams } from "../../platform/db/tables/catalogue.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { categoryIdOfTag, cacheTags } from "../../platform/records/cache-tags.js";
import { SharedCache } from "../../runtime/shared-cache.js";
import { loadCategorySource } from "./category-source.js";
import { CategoryView, type StreamView } from "./category-view.js";

type StreamEntry = Pick<UpdateStream, "id" | "categoryId" | "type" | "listed">;

/** Which categories and enabled streams exist. It answers for unknown names too, so those cost no query. */
interface Directory {
  categoryIds: Map<string | number, number>;
  streams: Map<string | number, StreamEntry>;
  listed: StreamEntry[];
}

async function loadDirectory(tx: Db): Promise<Directory> {
  const allCategories = await tx
    .select({ id: categories.id, alias: categories.alias, formerAliases: categories.formerAliases })
    .from(categories);
  const enabled = (await tx.select().from(updateStreams).orderBy(updateStreams.alias)).filter(
    (stream) => stream.enabled,
  );
  const namesOf = (record: (typeof allCategories)[number]) => [record.id, record.alias, ...record.formerAliases];
  return {
    categoryIds: new Map(allCategories.flatMap((category) => namesOf(category).map((name) => [name, category.id]))),
    streams: new Map(enabled.flatMap((stream) => namesOf(stream).map((name) => [name, stream]))),
    listed: enabled.filter((stream) => stream.listed),
  };
}

/** The published catalogue, in memory. A category is loaded on first use, and again after each change to it. */
export class LiveCatalogue {
  // A cold start must not take every connection, nor hold the rows of every category at once.
  private readonly fewAtATime = pLimit(3);
  private readonly directory = new SharedCache(() => this.store.snapshot(loadDirectory));
  private readonly categories = new SharedCache(async (id: number) => {
    const source = await this.fewAtATime(() => this.store.snapshot((tx) => loadCategorySource(tx, id)));
    return source && { view: new CategoryView(source, this.store.clock()) };
  });

  constructor(private readonly store: RecordStore) {
    store.changes.watch([cacheTags.directory], () => this.directory.clear());
    store.changes.subscribe((changed) => {
      if (changed.has(EVERYTHING)) this.categories.clear();
      for (const topic of changed) this.categories.drop(categoryIdOfTag(topic) ?? 0);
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
    return entry && this.current(await this.categories.get(entry.categoryId))?.stream(entry.id);
  }

  /** The same as `stream` where that needs no load, and otherwise undefined. */
  warmStream(name: string | number): StreamView | undefined {
    const entry = this.directory.peek("all")?.streams.get(name);
    return entry && this.current(this.categories.peek(entry.categoryId))?.stream(entry.id);
  }

  /** The streams of the collections, and the time at which the first of them changes by itself. */
  async listedStreams(): Promise<{ streams: StreamView[]; validUntil: number }> {
    const { listed } = await this.directory.get("all");
    // Each stream picks its items as its category arrives, and not all of them in one turn at the end.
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

  /** Nothing announces that a release's date has come, so the view is remade then, from the rows that it has. */
  private current(cached: { view: CategoryView } | undefined): CategoryView | undefined {
    if (!cached || cached.view.validUntil === Infinity) return cached?.view;
    const now = this.store.clock();
    if (now >= cached.view.validUntil) cached.view = new CategoryView(cached.view.source, now);
    return cached.view;
  }
}
