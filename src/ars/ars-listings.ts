// The queries behind ARS's JSON:API.
import { posix } from "node:path";
import { and, eq, ne } from "drizzle-orm";
import type { Item } from "../catalogue/rows.js";
import type { Query } from "../delivery/offers/site-query.js";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { accessLevels } from "../platform/db/tables/access.js";
import {
  categories,
  environments,
  itemDefaults,
  items,
  releases,
  updateStreams,
} from "../platform/db/tables/catalogue.js";
import { applyFilter, searchIn, textSearch, type Condition, type Filter } from "../platform/records/conditions.js";
import { PageOrder } from "../platform/records/page-order.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { RecordKind, StoredRecord } from "../platform/records/record-kind.js";
import { visibleRows } from "../platform/records/record-reader.js";
import type { ArsKind, ArsNames } from "./ars-names.js";

const isPublishedRelease = (wanted: boolean) => (wanted ? eq : ne)(releases.status, "published");

/** Release Maker takes the first hit of `version:`, so that matches exactly. */
function searchReleases(search: string): Condition {
  const [, exact] = /^version:(.*)$/is.exec(search) ?? [];
  return exact === undefined ? textSearch([releases.version], search) : eq(releases.version, exact.trim());
}

/** Release Maker takes the first hit of `file:` and `link:`, so those match exactly. */
function searchItems(actor: Actor, search: string): Condition {
  const [, type, exact = ""] = /^(file|link):(.*)$/is.exec(search) ?? [];
  if (type === undefined) return textSearch([items.filename, items.title, items.description], search);
  if (type.toLowerCase() === "file") return eq(items.filename, posix.basename(exact.trim()));
  // A token that only reads could find a protected link's URL by trying guesses.
  authorize(actor, "writeCatalogue");
  return isAnyOf(items.url, [exact.trim(), ...(URL.canParse(exact) ? [new URL(exact).href] : [])]);
}

type Page = { limit: number; offset: number };
type Reader = { db: Db; now: Date; actor: Actor; names: ArsNames };

/** Translates ARS's parameters into the record's own filters. One that the record doesn't have is ignored. */
async function buildConditions({ db, now, actor, names }: Reader, kind: RecordKind<StoredRecord>, query: Query) {
  const idOf = (parent: ArsKind, arsId?: string) => arsId && names.recordId(parent, Number(arsId));
  const published = query.published && query.published === "1";
  const categoryId = idOf("category", query.category_id ?? (kind.name === "updateStream" ? query.category : undefined));
  const { search, maturity } = query;
  const given = {
    search,
    maturity,
    published,
    enabled: published,
    categoryId,
    releaseId: idOf("release", query.release_id),
  };
  const filters: Record<string, Filter> = {
    ...kind.filters,
    ...(kind.name === "release" && { search: searchReleases, published: isPublishedRelease }),
    ...(kind.name === "item" && { search: (text: string) => searchItems(actor, text) }),
    // Slipway's own search finds more, such as every stream of a category, and a script takes the first hit.
    ...(kind.name === "updateStream" && {
      search: searchIn(updateStreams.name, updateStreams.alias, updateStreams.element),
    }),
    ...(kind.name === "itemDefault" && {
      search: searchIn(itemDefaults.pattern, itemDefaults.title, itemDefaults.description),
    }),
  };
  const scope = visibleRows(actor, kind);
  const conditions = Object.entries(given).map(async ([name, value]) =>
    value === undefined ? undefined : filters[name] && applyFilter(filters[name], value, { db, now, scope, given }),
  );
  return and(scope, ...(await Promise.all(conditions)));
}

export async function loadPage(reader: Reader, kind: RecordKind<StoredRecord>, query: Query, page: Page) {
  const matching = await buildConditions(reader, kind, query);
  // ARS lists streams and environments by id, and the other records as we do.
  const own = kind.name === "updateStream" || kind.name === "environment" ? undefined : kind.defaultOrder;
  const { orderBy } = new PageOrder<StoredRecord>(kind.table, own?.field ?? "id", own?.direction ?? "asc");
  const sorted = reader.db.select().from(kind.table).where(matching).orderBy(orderBy);
  const rows = (await sorted.limit(page.limit).offset(page.offset)) as unknown as StoredRecord[];
  return { rows, total: await reader.db.$count(kind.table, matching) };
}

export async function findByArsId({ db, actor, names }: Reader, kind: RecordKind<StoredRecord>, arsId: number) {
  const isThis = and(visibleRows(actor, kind), eq(kind.table.id, names.recordId(kind.name as ArsKind, arsId)));
  const [row] = await db.select().from(kind.table).where(isThis);
  return row as StoredRecord | undefined;
}

/** The streams that these items may be in, and the access levels above each. */
export async function loadStreamsAndParents(db: Db, rows: Item[]) {
  const [categoryIds, releaseIds] = [rows.map((row) => row.categoryId), rows.map((row) => row.releaseId)];
  const streams = db.select().from(updateStreams).where(isAnyOf(updateStreams.categoryId, categoryIds));
  const parents = await db
    .select({
      id: releases.id,
      release: { accessLevel: releases.accessLevel },
      category: { accessLevel: categories.accessLevel },
    })
    .from(releases)
    .innerJoin(categories, eq(categories.id, releases.categoryId))
    .where(isAnyOf(releases.id, releaseIds));
  return { streams: await streams.orderBy(updateStreams.id), parents };
}

export const loadLevelsAndEnvironments = (db: Db) =>
  Promise.all([db.select().from(accessLevels), db.select().from(environments)]);
