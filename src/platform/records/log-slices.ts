import { and } from "drizzle-orm";
import type { Db } from "../db/database.js";
import type { TableWithId } from "../db/row-sets.js";
import type { Condition } from "./conditions.js";
import type { PageOrder } from "./page-order.js";

const MIN_SLICE_ROWS = 1000;
const SLICE_MS = 50;

/**
 * Cuts the rows of a log into ranges, in its order, and yields a condition for each. Reading a range at a time lets
 * sales and downloads use the connection in between. The ranges grow or shrink until each takes about 50 ms.
 * An index must serve both the order and `bounds`.
 */
export async function* sliceLog<Row extends { id: number }>(
  db: Db,
  table: TableWithId,
  order: PageOrder<Row>,
  bounds: Condition,
  after?: string | null,
): AsyncGenerator<Condition> {
  let rest = and(bounds, after ? order.after(after) : undefined);
  let rows = MIN_SLICE_ROWS;
  for (;;) {
    const startedAt = performance.now();
    const [last] = await db
      .select(order.columns)
      .from(table)
      .where(rest)
      .orderBy(order.orderBy)
      .offset(rows - 1)
      .limit(1);
    if (!last) break;
    const cursor = order.cursorOf(last as Row);
    yield and(rest, order.upTo(cursor));
    rest = and(bounds, order.after(cursor));
    const growth = Math.min(2, SLICE_MS / (performance.now() - startedAt));
    rows = Math.max(MIN_SLICE_ROWS, Math.round(rows * growth));
  }
  yield rest;
}
