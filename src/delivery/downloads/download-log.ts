import { and, eq, gte, inArray, isNotNull, lt, or, type SQL } from "drizzle-orm";
import { searchWithCustomer } from "../../licensing/customer-search.js";
import { normaliseKey } from "../../licensing/download-key.js";
import { someColumns } from "../../platform/db/row-sets.js";
import { downloadIds } from "../../platform/db/tables/access.js";
import { downloads } from "../../platform/db/tables/downloads.js";
import { refersToAny, textSearch, type Condition } from "../../platform/records/conditions.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { GuardedTable } from "../../platform/records/record-kind.js";
import {
  RecordReader,
  type Page,
  type PageRequest,
  type ReadDependencies,
} from "../../platform/records/record-reader.js";
import { DAY_MS } from "../../runtime/clock.js";
import type { TrafficRecorder } from "./traffic-recorder.js";

export type Download = typeof downloads.$inferSelect;

export const downloadLogTable: GuardedTable<Download> = {
  noun: "download",
  table: downloads,
  read: "manageCustomers",
  categoryField: "categoryId",
  defaultOrder: { field: "at", direction: "desc" },
  log: { indexedFilters: ["customerId", "since", "before"] },
  filters: {
    search: searchWithCustomer(downloads.customerId, async (text, { db }) =>
      or(
        textSearch(
          [downloads.filename, downloads.version, downloads.address, downloads.userAgent, downloads.site],
          text,
        ),
        await refersToAny(
          db,
          downloads.downloadIdId,
          downloadIds,
          or(textSearch([downloadIds.label], text), eq(downloadIds.key, normaliseKey(text))),
        ),
      ),
    ),
    ...someColumns(downloads, ["outcome", "reason", "categoryId", "releaseId", "itemId", "customerId", "downloadIdId"]),
    since: (date: Date) => gte(downloads.at, date),
    before: (date: Date) => lt(downloads.at, date),
  },
};

const ROWS_PER_STEP = 5000;

export class DownloadLog extends RecordReader<Download> {
  constructor(
    dependencies: ReadDependencies,
    private readonly recorder: TrafficRecorder,
  ) {
    super(dependencies, downloadLogTable);
  }

  /** Includes what this node has not yet written. */
  override async page(actor: Actor, request: PageRequest<Download>, within?: Condition): Promise<Page<Download>> {
    authorize(actor, this.source.read);
    await this.recorder.flushUnlessHeldUp();
    return super.page(actor, request, within);
  }

  deleteOlderThan(days: number): Promise<void> {
    return this.inSteps(days, undefined, (rows) =>
      this.store.db.delete(downloads).where(rows).returning({ id: downloads.id }),
    );
  }

  clearAddressesOlderThan(days: number): Promise<void> {
    const isPersonal = or(isNotNull(downloads.address), isNotNull(downloads.userAgent));
    return this.inSteps(days, isPersonal, (rows) =>
      this.store.db
        .update(downloads)
        .set({ address: null, userAgent: null, site: null })
        .where(rows)
        .returning({ id: downloads.id }),
    );
  }

  /** It works in small steps, because the embedded database does one thing at a time. */
  private async inSteps(days: number, also: Condition, change: (rows: SQL) => Promise<unknown[]>): Promise<void> {
    const { db, clock } = this.store;
    const old = db
      .select({ id: downloads.id })
      .from(downloads)
      .where(and(lt(downloads.at, new Date(clock() - days * DAY_MS)), also))
      .orderBy(downloads.at)
      .limit(ROWS_PER_STEP);
    let changed;
    do changed = await change(inArray(downloads.id, old));
    while (changed.length === ROWS_PER_STEP);
  }
}
