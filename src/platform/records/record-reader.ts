import { and, count, getTableColumns, lte, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { once } from "es-toolkit";
import type { Database } from "../db/database.js";
import { columnOf, isAnyOf } from "../db/row-sets.js";
import { selectInSlices } from "../db/select-in-slices.js";
import { groupBy } from "../../runtime/group-by.js";
import { applyFilter, type Condition } from "./conditions.js";
import { isStorable, moment, parseId } from "./field-schemas.js";
import { rowAnswersTo } from "./former-aliases.js";
import { sliceLog } from "./log-slices.js";
import { PageOrder } from "./page-order.js";
import { authorize, type Actor } from "./permissions.js";
import type { FieldOf, GuardedTable, Order } from "./record-kind.js";
import type { RecordStore } from "./record-store.js";
import { badQuery, failure, Refusal } from "./result.js";
import { withoutNulls } from "./validate.js";

export const DEFAULT_PAGE_SIZE = 50;
const MAX_FILTER_LENGTH = 5000;

export interface PageRequest<Row> {
  first?: number | null;
  after?: string | null;
  filter?: object | null;
  orderBy?: Order<Row> | null;
}

export interface Page<Row> {
  nodes: Row[];
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
  /** Counted only when asked for. */
  totalCount: () => Promise<number>;
}

export interface ReadDependencies {
  store: RecordStore;
  limitedRead: Database["limitedRead"];
  maxPageSize: number;
}

/** Reads one kind of record for an actor, who sees only the categories that its token reaches. */
export class RecordReader<Row extends { id: number }> {
  protected readonly store: RecordStore;
  private readonly limitedRead: Database["limitedRead"];
  private readonly maxPageSize: number;

  constructor(
    { store, limitedRead, maxPageSize }: ReadDependencies,
    readonly source: GuardedTable<Row>,
  ) {
    this.store = store;
    this.limitedRead = limitedRead;
    this.maxPageSize = maxPageSize;
  }

  async get(actor: Actor, id: string | number): Promise<Row | null> {
    return this.findBy(actor, "id", parseId(id));
  }

  async findBy(actor: Actor, field: FieldOf<Row>, value: string | number): Promise<Row | null> {
    const [row] = await this.allBy(actor, field, [value]);
    return row ?? null;
  }

  /** Finds a record by its alias, or by a former one. */
  async findByAlias(actor: Actor, alias: string): Promise<Row | null> {
    const { table } = this.source;
    const columns = { alias: columnOf(table, "alias"), formerAliases: columnOf(table, "formerAliases") };
    return (await this.page(actor, { first: 1 }, rowAnswersTo(columns, alias))).nodes[0] ?? null;
  }

  /** Every record whose field holds one of the values, in the default order. */
  async allBy(
    actor: Actor,
    field: FieldOf<Row>,
    values: readonly (string | number)[],
    also?: Condition,
  ): Promise<Row[]> {
    const { table } = this.source;
    const storable = values.filter((value) => isStorable(String(value)));
    const where = and(visibleRows(actor, this.source), isAnyOf(columnOf(table, field), storable), also);
    const { db } = this.store;
    return this.handOut(
      await selectInSlices(db, db.select().from(table).where(where).orderBy(this.orderOf({}).orderBy)),
    );
  }

  async page(actor: Actor, request: PageRequest<Row>, within?: Condition): Promise<Page<Row>> {
    const { table, log } = this.source;
    const { db, size, order, matching, indexed, remaining } = await this.plan(actor, request, within);
    const slices = (after?: string | null) => (log ? sliceLog(db, table, order, indexed, after) : [undefined]);
    const rows: Row[] = [];
    for await (const slice of slices(request.after)) {
      const where = log ? and(slice, matching) : remaining;
      const found = await db
        .select()
        .from(table)
        .where(where)
        .orderBy(order.orderBy)
        .limit(size + 1 - rows.length);
      if (rows.push(...(found as Row[])) > size) break;
    }
    await this.handOut(rows.slice(0, size));
    return toPage(rows, size, order, async () => {
      // A first page that is not full has found every row.
      if (!request.after && rows.length <= size) return rows.length;
      let total = 0;
      for await (const slice of slices()) total += await db.$count(table, and(slice, matching));
      return total;
    });
  }

  /** The same page of the children of many parents, in one statement. */
  async pagesBy(
    actor: Actor,
    parentField: FieldOf<Row>,
    parentIds: readonly number[],
    request: PageRequest<Row>,
  ): Promise<Page<Row>[]> {
    const { table } = this.source;
    const parent = columnOf(table, parentField);
    const ofParents = isAnyOf(parent, parentIds);
    if (parentIds.length === 1) return [await this.page(actor, request, ofParents)];

    const { db, size, order, matching, remaining } = await this.plan(actor, request, ofParents);
    const place = sql<number>`row_number() over (partition by ${parent} order by ${order.orderBy})`.as("place");
    const columns: Record<string, PgColumn> = getTableColumns(table);
    const ranked = db
      .select({ ...columns, place })
      .from(table)
      .where(remaining)
      .as("ranked");
    const rows = await selectInSlices(
      db,
      db
        .select()
        .from(ranked)
        .where(lte(ranked.place, size + 1))
        .orderBy(ranked.place),
    );
    const children = groupBy(rows as unknown as Row[], (row) => row[parentField] as number);

    let totals: Promise<{ parentId: unknown; total: number }[]> | undefined;
    const countFor = async (id: number) => {
      totals ??= db.select({ parentId: parent, total: count() }).from(table).where(matching).groupBy(parent).execute();
      return (await totals).find(({ parentId }) => parentId === id)?.total ?? 0;
    };
    const pages = parentIds.map((id) => toPage(children.get(id) ?? [], size, order, () => countFor(id)));
    await this.handOut(pages.flatMap(({ nodes }) => nodes));
    return pages;
  }

  /** The same page of many lists whose members SQL can't tell. `within` must hold them all, and is read whole. */
  protected async pagesWhere(
    actor: Actor,
    request: PageRequest<Row>,
    within: Condition,
    divide: (rows: Row[]) => Promise<Row[][]>,
  ): Promise<Page<Row>[]> {
    const { db, size, order, matching, remaining } = await this.plan(actor, request, within);
    const read = async (where: Condition) =>
      divide(
        await this.handOut(
          await selectInSlices(db, db.select().from(this.source.table).where(where).orderBy(order.orderBy)),
        ),
      );
    const lists = await read(remaining);
    let whole = request.after ? undefined : Promise.resolve(lists);
    return lists.map((rows, index) =>
      toPage(rows, size, order, async () => (await (whole ??= read(matching)))[index]?.length ?? 0),
    );
  }

  private async handOut(rows: object[]): Promise<Row[]> {
    await this.source.afterRead?.(this.store.transactions, rows as Row[]);
    return rows as Row[];
  }

  private orderOf({ orderBy }: PageRequest<Row>): PageOrder<Row> {
    const { field, direction } = orderBy ?? this.source.defaultOrder ?? { field: "id", direction: "asc" };
    return new PageOrder<Row>(this.source.table, field, direction);
  }

  private async plan(actor: Actor, request: PageRequest<Row>, within: Condition) {
    const scope = and(visibleRows(actor, this.source), within);
    const size = request.first ?? Math.min(DEFAULT_PAGE_SIZE, this.maxPageSize);
    if (size < 0) throw badQuery("first must be 0 or more.");
    if (size > this.maxPageSize) {
      const message = `first may be at most ${this.maxPageSize}, the limit that SLIPWAY_MAX_PAGE_SIZE sets.`;
      throw new Refusal(failure("LIMIT_EXCEEDED", "first", message));
    }
    const given = withoutNulls(request.filter ?? {});
    checkFilter(given);
    // The children of a record, with no filter, are cheap and may be part of a sale's answer, so they don't take turns.
    const db = within && Object.keys(given).length === 0 ? this.store.db : this.limitedRead(actor.hangUp);
    const context = { db, now: new Date(this.store.clock()), scope, given };
    let matching = scope;
    let indexed = within;
    for (const [name, value] of Object.entries(given)) {
      const filter = this.source.filters?.[name];
      if (!filter) throw new Error(`The ${this.source.noun} has no filter ${name}.`);
      const condition = await applyFilter(filter, value, context);
      matching = and(matching, condition);
      if (this.source.log?.indexedFilters.includes(name)) indexed = and(indexed, condition);
    }
    const order = this.orderOf(request);
    return {
      db,
      size,
      order,
      matching,
      indexed,
      remaining: and(matching, request.after ? order.after(request.after) : undefined),
    };
  }
}

/** The rows that a token may read. It throws for one that may read none. */
export function visibleRows<Row>(actor: Actor, source: GuardedTable<Row>): Condition {
  const { read, table, categoryField } = source;
  authorize(actor, read);
  const ofCategories =
    categoryField && actor.categoryIds ? isAnyOf(columnOf(table, categoryField), actor.categoryIds) : undefined;
  return and(ofCategories, source.visibleTo?.(actor));
}

function checkFilterLength(field: string, value: string | object): void {
  if ((typeof value === "string" ? value : JSON.stringify(value)).length <= MAX_FILTER_LENGTH) return;
  const message = `The filter's ${field} may have at most ${MAX_FILTER_LENGTH} characters.`;
  throw new Refusal(failure("LIMIT_EXCEEDED", "filter", message));
}

function checkFilter(filter: object): void {
  for (const [field, value] of Object.entries(filter)) {
    if (typeof value === "object" || typeof value === "string") checkFilterLength(field, value as string | object);
    if (typeof value === "string" && !isStorable(value))
      throw badQuery(`The filter's ${field} holds a NUL or a broken character.`);
    if (value instanceof Date && !moment.safeParse(value).success)
      throw badQuery(`The filter's ${field} must be in the years 1970 to 9999.`);
  }
}

function toPage<Row extends { id: number }>(
  rows: Row[],
  size: number,
  order: PageOrder<Row>,
  totalCount: () => Promise<number>,
): Page<Row> {
  const nodes = rows.slice(0, size);
  const last = nodes.at(-1);
  return {
    nodes,
    pageInfo: { hasNextPage: rows.length > size, endCursor: last ? order.cursorOf(last) : null },
    // A request may ask for it under many aliases.
    totalCount: once(totalCount),
  };
}
