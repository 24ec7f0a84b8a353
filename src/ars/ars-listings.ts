// The queries behind ARS's JSON:API, with ARS's own filters and order.
import { posix } from "node:path";
import { and, asc, desc, eq, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Item } from "../catalogue/rows.js";
import type { Query } from "../delivery/offers/site-query.js";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { accessLevels } from "../platform/db/tables/access.js";
import { categories, environments, items, releases, updateStreams } from "../platform/db/tables/catalogue.js";
import { ifPresent, textSearch, type Condition } from "../platform/records/conditions.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { RecordKind, StoredRecord } from "../platform/records/record-kind.js";
import { visibleRows } from "../platform/records/record-reader.js";
import type { ArsKind, ArsNames } from "./ars-names.js";

const isFlagged = (column: PgColumn, flag?: string) => ifPresent(flag, (value) => eq(column, value === "1"));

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

function listing(actor: Actor, kind: string, names: ArsNames, filters: Query): { order: SQL[]; where: Condition[] } {
  const { search, published, maturity, category_id: category, release_id: release } = filters;
  const hasArsId = (column: PgColumn, parent: ArsKind, arsId?: string) =>
    ifPresent(arsId, (id) => eq(column, names.recordId(parent, Number(id))));
  switch (kind) {
    case "category":
      return {
        order: [asc(categories.ordering), asc(categories.id)],
        where: [
          textSearch([categories.title, categories.alias, categories.description], search),
          isFlagged(categories.published, published),
        ],
      };
    case "release":
      return {
        order: [desc(releases.versionKey), desc(releases.id)],
        where: [
          hasArsId(releases.categoryId, "category", category),
          ifPresent(search, searchReleases),
          ifPresent(maturity, (wanted) => sql`${releases.maturity} = ${wanted}`),
          ifPresent(published, (flag) => sql`(${releases.status} = 'published') = ${flag === "1"}`),
        ],
      };
    case "item":
      return {
        order: [asc(items.ordering), asc(items.id)],
        where: [
          hasArsId(items.categoryId, "category", category),
          hasArsId(items.releaseId, "release", release),
          ifPresent(search, (text) => searchItems(actor, text)),
          isFlagged(items.published, published),
        ],
      };
    case "updateStream":
      return {
        order: [asc(updateStreams.id)],
        where: [
          hasArsId(updateStreams.categoryId, "category", category ?? filters.category),
          textSearch([updateStreams.name, updateStreams.alias, updateStreams.element], search),
          isFlagged(updateStreams.enabled, published),
        ],
      };
    default:
      return { order: [asc(environments.id)], where: [textSearch([environments.key, environments.title], search)] };
  }
}

type Reader = { db: Db; actor: Actor; names: ArsNames };
type Page = { limit: number; offset: number };

export async function loadPage(
  { db, actor, names }: Reader,
  kind: RecordKind<StoredRecord>,
  filters: Query,
  page: Page,
) {
  const { order, where } = listing(actor, kind.name, names, filters);
  const matching = and(visibleRows(actor, kind), ...where);
  const sorted = db
    .select()
    .from(kind.table)
    .where(matching)
    .orderBy(...order);
  const rows = (await sorted.limit(page.limit).offset(page.offset)) as unknown as StoredRecord[];
  return { rows, total: await db.$count(kind.table, matching) };
}

export async function findByArsId({ db, actor, names }: Reader, kind: RecordKind<StoredRecord>, arsId: number) {
  const isThis = and(visibleRows(actor, kind), eq(kind.table.id, names.recordId(kind.name as ArsKind, arsId)));
  const [row] = await db.select().from(kind.table).where(isThis);
  return row as StoredRecord | undefined;
}

/** The streams that these items may be in, and the access levels above each. */
export async function loadItemSurroundings(db: Db, rows: Item[]) {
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
