import { eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { items, releases } from "../platform/db/tables/catalogue.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { SharedCache } from "../runtime/shared-cache.js";
import { ARS_TOPIC, loadArsNames, type ArsNames } from "./ars-names.js";
import { loadMenu, type Menu } from "./urls/menu.js";

/** Keeps ARS's ids, aliases and menu items in memory, so that an old URL costs no more than a new one. */
export class ArsIds {
  private readonly cache = new SharedCache(() => loadArsNames(this.store.db));
  private readonly menus = new SharedCache(() => loadMenu(this.store.db));
  private readonly nativeCategories = new LRUCache<number, number>({ max: 20_000 });

  constructor(private readonly store: RecordStore) {
    store.changes.watch([ARS_TOPIC], () => {
      this.cache.clear();
      this.menus.clear();
      this.nativeCategories.clear();
    });
  }

  names(): Promise<ArsNames> {
    return this.cache.get(null);
  }

  get warmNames(): ArsNames | undefined {
    return this.cache.peek(null);
  }

  menu(): Promise<Menu> {
    return this.menus.get(null);
  }

  get warmMenu(): Menu | undefined {
    return this.menus.peek(null);
  }

  async categoryOf(kind: "release" | "item", recordId: number): Promise<number | undefined> {
    const known = (await this.names()).categoryOf(recordId) ?? this.nativeCategories.get(recordId);
    if (known !== undefined || recordId === 0) return known;
    const table = kind === "item" ? items : releases;
    const [row] = await this.store.db
      .select({ categoryId: table.categoryId })
      .from(table)
      .where(eq(table.id, recordId));
    if (row) this.nativeCategories.set(recordId, row.categoryId);
    return row?.categoryId;
  }
}
