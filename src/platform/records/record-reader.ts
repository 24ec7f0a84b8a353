import { and, count, getTableColumns, lte, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Db } from "../db/database.js";
import { columnOf, isAnyOf } from "../db/row-sets.js";
import { groupBy } from "../../runtime/group-by.js";
import type { Condition } from "./conditions.js";
import { isStorable, moment, parseId } from "./field-schemas.js";
import { PageOrder, type Direction } from "./page-order.js";
import { authorize, type Actor } from "./permissions.js";
import type { FieldOf, GuardedTable } from "./record-kind.js";
import type { RecordStore } from "./record-store.js";
import { badQuery, failure, Refusal } from "./result.js";

export const DEFAULT_PAGE_SIZE = 50;

export interface Order<Row> {
  field: FieldOf<Row>;
  direction: Direction;
}

/** How the records of one table are filtered and sorted. */
export interface Listing<Row, Filter> {
  defaultOrder: Order<Row>;
  where(filter: Filter, context: { db: Db; now: Date; scope: Condition }): Condition[] | Promise<Condition[]>;
}

export interface PageRequest<Row, Filter> {
  first?: number | null;
  after?: string | null;
  filter?: Filter | null;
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
  maxPageSize: number;
}

/** Reads one kind of record for an actor, who sees only the categories that its token reaches. */
export class RecordReader<Row extends { id: number }, Filter extends object = object> {
  protected readonly store: RecordStore;
  private readonly maxPageSize: number;

  constructor(
    { store, maxPageSize }: ReadDependencies,
    readonly source: GuardedTable<Row>,
    private readonly listing: Listing<Row, Filter>,
  ) {
    this.store = store;
    this.maxPageSize = maxPageSize;
  }

  async get(actor: Actor, id: string | number): Promise<Row | null> {
    return this.findBy(actor, "id", parseId(id));
  }

  async findBy(actor: Actor, field: FieldOf<Row>, value: string | number): Promise<Row | null> {
    const [row] = await this.allBy(actor, field, [value]);
    return row ?? null;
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
    return (await this.store.db.select().from(table).where(where).orderBy(this.orderOf({}).orderBy)) as Row[];
  }

  async page(actor: Actor, request: PageRequest<Row, Filter>, within?: Condition): Promise<Page<Row>> {
    const { db } = this.store;
    const { table } = this.source;
    const { size, order, matching, remaining } = await this.plan(actor, request, within);
    const rows = (await db
      .select()
      .from(table)
      .where(remaining)
      .orderBy(order.orderBy)
      .limit(size + 1)) as Row[];
    return toPage(rows, size, order, async () => db.$count(table, matching));
  }

  /** The same page of the children of many parents, in one statement. */
  async pagesBy(
    actor: Actor,
    parentField: FieldOf<Row>,
    parentIds: readonly number[],
    request: PageRequest<Row, Filter>,
  ): Promise<Page<Row>[]> {
    const { db } = this.store;
    const { table } = this.source;
    const parent = columnOf(table, parentField);
    const ofParents = isAnyOf(parent, parentIds);
    if (parentIds.length === 1) return [await this.page(actor, request, ofParents)];

    const { size, order, matching, remaining } = await this.plan(actor, request, ofParents);
    const place = sql<number>`row_number() over (partition by ${parent} order by ${order.orderBy})`.as("place");
    const columns: Record<string, PgColumn> = getTableColumns(table);
    const ranked = db
      .select({ ...columns, place })
      .from(table)
      .where(remaining)
      .as("ranked");
    const rows = await db
      .select()
      .from(ranked)
      .where(lte(ranked.place, size + 1))
      .orderBy(ranked.place);
    const children = groupBy(rows as unknown as Row[], (row) => row[parentField] as number);

    let totals: Promise<{ parentId: unknown; total: number }[]> | undefined;
    const totalOf = async (id: number) => {
      totals ??= db.select({ parentId: parent, total: count() }).from(table).where(matching).groupBy(parent).execute();
      return (await totals).find(({ parentId }) => parentId === id)?.total ?? 0;
    };
    return parentIds.map((id) => toPage(children.get(id) ?? [], size, order, () => totalOf(id)));
  }

  /** The same page of many lists whose members SQL can't tell. `within` must hold them all, and is read whole. */
  protected async pagesWhere(
    actor: Actor,
    request: PageRequest<Row, Filter>,
    within: Condition,
    lists: ((row: Row) => boolean)[],
  ): Promise<Page<Row>[]> {
    const { size, order, matching, remaining } = await this.plan(actor, request, within);
    const read = async (where: Condition) =>
      (await this.store.db.select().from(this.source.table).where(where).orderBy(order.orderBy)) as Row[];
    const rows = await read(remaining);
    let all = request.after ? undefined : Promise.resolve(rows);
    return lists.map((isMember) =>
      toPage(rows.filter(isMember), size, order, async () => (await (all ??= read(matching))).filter(isMember).length),
    );
  }

  private orderOf({ orderBy }: PageRequest<Row, Filter>): PageOrder<Row> {
    const { field, direction } = orderBy ?? this.listing.defaultOrder;
    return new PageOrder<Row>(this.source.table, field, direction);
  }

  private async plan(actor: Actor, request: PageRequest<Row, Filter>, within: Condition) {
    const scope = and(visibleRows(actor, this.source), within);
    const size = request.first ?? Math.min(DEFAULT_PAGE_SIZE, this.maxPageSize);
    if (size < 0) throw badQuery("first must be 0 or more.");
    if (size > this.maxPageSize) {
      const message = `first may be at most ${this.maxPageSize}, the limit that SLIPWAY_MAX_PAGE_SIZE sets.`;
      throw new Refusal(failure("LIMIT_EXCEEDED", "first", message));
    }
    const filter = request.filter ?? ({} as Filter);
    checkFilter(filter);
    const context = { db: this.store.db, now: new Date(this.store.clock()), scope };
    const matching = and(scope, ...(await this.listing.where(filter, context)));
    const order = this.orderOf(request);
    return { size, order, matching, remaining: and(matching, request.after ? order.after(request.after) : undefined) };
  }
}

/** The rows that a token may read. It throws for one that may read none. */
export function visibleRows<Row>(actor: Actor, { read, table, categoryField }: GuardedTable<Row>): Condition {
  authorize(actor, read);
  return categoryField && actor.categoryIds ? isAnyOf(columnOf(table, categoryField), actor.categoryIds) : undefined;
}

function checkFilter(filter: object): void {
  for (const [field, value] of Object.entries(filter)) {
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
    totalCount,
  };
}
