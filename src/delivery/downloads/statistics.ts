import { and, gte, lte, sql } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { downloadTallies, updateCheckTallies } from "../../platform/db/tables/downloads.js";
import { ifPresent, refersTo } from "../../platform/records/conditions.js";
import { moment } from "../../platform/records/field-schemas.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { badQuery } from "../../platform/records/result.js";
import { DAY_MS } from "../../runtime/clock.js";
import type { CountedOutcome } from "./tallies.js";
import type { TrafficRecorder } from "./traffic-recorder.js";

export interface StatisticsRequest<Dimension> {
  groupBy: Dimension[];
  from?: Date | null;
  to?: Date | null;
  categoryId?: string | null;
}

/** A dimension that the rows aren't grouped by is missing. */
type DownloadCount = Partial<{ day: string; releaseId: number; outcome: CountedOutcome }> & { count: number };
type UpdateCheckCount = Partial<{ day: string; streamId: number; joomla: string }> & { count: number };

type TallyTable = PgTable & Record<"day" | "categoryId" | "count", PgColumn>;

const DEFAULT_DAYS = 30;
const MAX_ROWS = 10_000;

function dayOf(date: Date): string {
  if (!moment.safeParse(date).success) throw badQuery("from and to must be in the years 1970 to 9999.");
  return date.toISOString().slice(0, 10);
}

/** Sums of the daily tallies. Days are UTC. */
export class Statistics {
  constructor(
    private readonly store: RecordStore,
    private readonly recorder: TrafficRecorder,
  ) {}

  downloads(actor: Actor, request: StatisticsRequest<"day" | "releaseId" | "outcome">): Promise<DownloadCount[]> {
    return this.sum(actor, downloadTallies, request);
  }

  updateChecks(actor: Actor, request: StatisticsRequest<"day" | "streamId" | "joomla">): Promise<UpdateCheckCount[]> {
    return this.sum(actor, updateCheckTallies, request);
  }

  private async sum<Dimension extends string>(
    actor: Actor,
    table: TallyTable & Record<Dimension, PgColumn>,
    request: StatisticsRequest<Dimension>,
  ) {
    authorize(actor, "readCatalogue");
    await this.recorder.flushUnlessHeldUp();
    const to = request.to ?? new Date(this.store.clock());
    const from = request.from ?? new Date(Math.max(0, to.getTime() - (DEFAULT_DAYS - 1) * DAY_MS));
    const dimensions: Record<string, PgColumn> = Object.fromEntries(request.groupBy.map((name) => [name, table[name]]));
    const rows = await this.store.db
      .select({ ...dimensions, count: sql`coalesce(sum(${table.count}), 0)`.mapWith(Number) })
      .from<PgTable>(table)
      .where(
        and(
          gte(table.day, dayOf(from)),
          lte(table.day, dayOf(to)),
          refersTo(table.categoryId, request.categoryId),
          ifPresent(actor.categoryIds, (ids) => isAnyOf(table.categoryId, ids)),
        ),
      )
      .groupBy(...Object.values(dimensions))
      .orderBy(...Object.values(dimensions))
      .limit(MAX_ROWS + 1);
    if (rows.length > MAX_ROWS)
      throw badQuery(`That makes more than ${MAX_ROWS} rows. Ask for fewer days, or group by less.`);
    return rows;
  }
}
