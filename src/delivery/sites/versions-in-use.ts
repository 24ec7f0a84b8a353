import { and, count, eq, gte, sql, sum } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { compareVersions } from "../../joomla/version.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { updateStreams } from "../../platform/db/tables/catalogue.js";
import { installedTallies, updateCheckTallies } from "../../platform/db/tables/downloads.js";
import { sites, siteStreams } from "../../platform/db/tables/sites.js";
import { ifPresent, refersTo } from "../../platform/records/conditions.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { badQuery } from "../../platform/records/result.js";
import { DAY_MS } from "../../runtime/clock.js";
import { groupBy } from "../../runtime/group-by.js";
import type { TrafficWriter } from "./site-traffic.js";

export const DEFAULT_DAYS = 7;
const MAX_DAYS = 366;

interface VersionShare {
  /** Null for all those that are no release of the vendor's. */
  version: string | null;
  sites: number;
  updateChecks: number;
}

interface StreamVersions {
  streamId: number;
  extension: VersionShare[];
  joomla: VersionShare[];
}

type Count = { streamId: number; version: string | null } & Partial<VersionShare>;

/** Highest version first. */
function shares(counts: Count[] = []): VersionShare[] {
  const total = (rows: Count[], field: "sites" | "updateChecks") =>
    rows.reduce((all, row) => all + (row[field] ?? 0), 0);
  return [...groupBy(counts, ({ version }) => version || null)]
    .map(([version, rows]) => ({ version, sites: total(rows, "sites"), updateChecks: total(rows, "updateChecks") }))
    .sort((one, other) =>
      one.version && other.version ? compareVersions(other.version, one.version) : one.version ? -1 : 1,
    );
}

/** Which versions sites run. Known sites are counted exactly, and update checks also speak for those with no key. */
export class VersionsInUse {
  constructor(
    private readonly store: RecordStore,
    private readonly recorder: Pick<TrafficWriter, "flushUnlessHeldUp">,
  ) {}

  async list(actor: Actor, request: { days?: number | null; categoryId?: string | null }): Promise<StreamVersions[]> {
    authorize(actor, "readCatalogue");
    const days = request.days ?? DEFAULT_DAYS;
    if (days < 1 || days > MAX_DAYS) throw badQuery(`days must be from 1 to ${MAX_DAYS}.`);
    await this.recorder.flushUnlessHeldUp();
    const { db, clock } = this.store;
    const firstDay = new Date(clock() - (days - 1) * DAY_MS).toISOString().slice(0, 10);
    const isWanted = and(
      refersTo(updateStreams.categoryId, request.categoryId),
      ifPresent(actor.categoryIds, (ids) => isAnyOf(updateStreams.categoryId, ids)),
    );

    const ofSites = (version: ReturnType<typeof sql<string | null>>, said: PgColumn) =>
      db
        .select({ streamId: updateStreams.id, version, sites: count() })
        .from(siteStreams)
        .innerJoin(sites, eq(sites.id, siteStreams.siteId))
        .innerJoin(updateStreams, eq(updateStreams.id, siteStreams.streamId))
        .where(and(isWanted, gte(siteStreams.lastSeenAt, new Date(firstDay)), sql`${said} is not null`))
        .groupBy(sql`1, 2`);
    const ofChecks = (table: typeof installedTallies | typeof updateCheckTallies, version: PgColumn) =>
      db
        .select({
          streamId: updateStreams.id,
          version: sql<string>`${version}`,
          updateChecks: sum(table.count).mapWith(Number),
        })
        .from(table)
        .innerJoin(updateStreams, eq(updateStreams.id, table.streamId))
        .where(and(isWanted, gte(table.day, firstDay)))
        .groupBy(sql`1, 2`);
    const release = sql<string | null>`(select version from releases
      where category_id = ${updateStreams.categoryId} and version = ${siteStreams.version} and status <> 'draft')`;

    const byStream = (counts: Count[]) => groupBy(counts, ({ streamId }) => streamId);
    const extension = byStream([
      ...(await ofSites(release, siteStreams.version)),
      ...(await ofChecks(installedTallies, installedTallies.version)),
    ]);
    const joomla = byStream([
      ...(await ofSites(sql`${sites.joomla}`, sites.joomla)),
      ...(await ofChecks(updateCheckTallies, updateCheckTallies.joomla)).filter(({ version }) => version),
    ]);
    return [...new Set([...extension.keys(), ...joomla.keys()])]
      .sort((one, other) => one - other)
      .map((streamId) => ({
        streamId,
        extension: shares(extension.get(streamId)),
        joomla: shares(joomla.get(streamId)),
      }));
  }
}
