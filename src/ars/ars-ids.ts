import { eq } from "drizzle-orm";
import { LRUCache } from "lru-cache";
import { items, releases, updateStreams } from "../platform/db/tables/catalogue.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { SharedCache } from "../runtime/shared-cache.js";
import { ARS_CACHE_TAG, loadArsNames, type ArsNames } from "./ars-names.js";
import { Menu } from "./urls/menu.js";
import type { Db } from "../platform/db/database.js";
import { arsMenuItems } from "../platform/db/tables/ars.js";
import { parseArsUrl } from "./urls/parse-url.js";

async function loadMenu(db: Db): Promise<Menu> {
  return new Menu(await db.select().from(arsMenuItems).orderBy(arsMenuItems.menuId, arsMenuItems.language));
}

/** The stream whose XML an ARS URL asks for. Its host doesn't count, because the vendor's web server passes the request on. */
export async function findStreamIdByArsUrl(db: Db, url: string): Promise<number | undefined> {
  const { target } = parseArsUrl(url.trim().replace(/^https?:\/\/[^/?]*/i, ""), await loadMenu(db)) ?? {};
  if (target?.kind !== "stream" || target.format !== "xml") return undefined;
  const id = (await loadArsNames(db, "updateStream")).recordId("updateStream", target.id);
  return (await db.$count(updateStreams, eq(updateStreams.id, id))) > 0 ? id : undefined;
}

/** Keeps ARS's ids, aliases and menu items in memory, so that an ARS URL costs no query. */
export class ArsIds {
  private readonly cache = new SharedCache(() => loadArsNames(this.store.db));
  private readonly menus = new SharedCache(() => loadMenu(this.store.db));
  private readonly nativeCategories = new LRUCache<number, number>({ max: 20_000 });

  constructor(private readonly store: RecordStore) {
    store.changes.watch([ARS_CACHE_TAG], () => {
      this.cache.clear();
      this.menus.clear();
      this.nativeCategories.clear();
    });
  }

  names(): Promise<ArsNames> {
    return this.cache.get(null);
  }

  menu(): Promise<Menu> {
    return this.menus.get(null);
  }

  async findCategoryId(kind: "release" | "item", recordId: number): Promise<number | undefined> {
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
