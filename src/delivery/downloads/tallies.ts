import { sql, type SQL } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { insertStatement, isAnyOf, rowSet, type TableWithId } from "../../platform/db/row-sets.js";
import { downloadIds } from "../../platform/db/tables/access.js";
import { items } from "../../platform/db/tables/catalogue.js";
import {
  downloadTallies,
  installedTallies,
  updateCheckTallies,
  type countedOutcomes,
} from "../../platform/db/tables/downloads.js";
import { DAY_MS } from "../../runtime/clock.js";

export type CountedOutcome = (typeof countedOutcomes)[number];

export type CheckedStream = { id: number; categoryId: number };

type DailyCount = { at: number; categoryId: number; count: number };
type DownloadTally = DailyCount & { releaseId: number; outcome: CountedOutcome };
type CheckTally = DailyCount & { streamId: number; joomla: string; version: string };

const KEY_USE_PRECISION_MS = 600_000;
// Anyone can make up installed versions. Past this many counts, a new one is taken for none of the vendor's.
const MAX_CHECK_TALLIES = 20_000;

/** A site fetches several packages in a row. Updating its key's last use for each would cost more than logging them. */
export class RecentKeys {
  private readonly ids = new Set<number>();
  private until = 0;

  isNew(downloadIdId: number, at: number): boolean {
    if (at >= this.until) {
      this.ids.clear();
      this.until = at + KEY_USE_PRECISION_MS;
    }
    const isNew = !this.ids.has(downloadIdId);
    this.ids.add(downloadIdId);
    return isNew;
  }
}

function addTo<Tally extends { count: number }>(tallies: Map<string, Tally>, key: string, tally: Tally): void {
  const known = tallies.get(key);
  if (known) known.count += tally.count;
  else tallies.set(key, tally);
}

const dated = <Tally extends { at: number }>(tallies: Map<string, Tally>) =>
  [...tallies.values()].map((tally) => ({ ...tally, day: new Date(tally.at).toISOString().slice(0, 10) }));

/** Counts that are not yet stored. They grow with the catalogue and not with traffic, so none is ever dropped. */
export class Tallies {
  private readonly downloads = new Map<string, DownloadTally>();
  private readonly checks = new Map<string, CheckTally>();
  private readonly itemCounts = new Map<number, number>();
  private readonly keyUses = new Map<number, number>();

  get isEmpty(): boolean {
    return this.downloads.size + this.checks.size + this.itemCounts.size + this.keyUses.size === 0;
  }

  addDownloads(tally: DownloadTally): void {
    addTo(this.downloads, `${Math.floor(tally.at / DAY_MS)} ${tally.releaseId} ${tally.outcome}`, tally);
  }

  addCheck({ id, categoryId }: CheckedStream, at: number, joomla = "", version = ""): void {
    this.addChecks({ at, categoryId, streamId: id, joomla, version, count: 1 });
  }

  private addChecks(tally: CheckTally): void {
    const prefix = `${Math.floor(tally.at / DAY_MS)} ${tally.streamId} ${tally.joomla} `;
    if (tally.version && this.checks.size >= MAX_CHECK_TALLIES && !this.checks.has(prefix + tally.version))
      tally.version = "other";
    addTo(this.checks, prefix + tally.version, tally);
  }

  addToItem(itemId: number, count: number): void {
    this.itemCounts.set(itemId, (this.itemCounts.get(itemId) ?? 0) + count);
  }

  noteKeyUse(downloadIdId: number, at: number): void {
    this.keyUses.set(downloadIdId, Math.max(at, this.keyUses.get(downloadIdId) ?? 0));
  }

  /** Takes back counts whose write failed. */
  absorb(other: Tallies): void {
    for (const tally of other.downloads.values()) this.addDownloads(tally);
    for (const tally of other.checks.values()) this.addChecks(tally);
    for (const [itemId, count] of other.itemCounts) this.addToItem(itemId, count);
    for (const [downloadIdId, at] of other.keyUses) this.noteKeyUse(downloadIdId, at);
  }

  /**
   * Adds to what is stored, in the database, so that no node's count overwrites another's. It doesn't wait for an item
   * or a key that an import holds, and answers with the counts of those.
   */
  async store(tx: Db): Promise<Tallies> {
    if (this.downloads.size > 0) {
      await tx.execute(sql`${insertStatement(downloadTallies, ["day", "categoryId", "releaseId", "outcome", "count"], dated(this.downloads))}
        on conflict (day, release_id, outcome) do update set count = ${downloadTallies.count} + excluded.count`);
    }
    if (this.checks.size > 0) await storeChecks(tx, dated(this.checks));
    const postponed = new Tallies();
    const counts = [...this.itemCounts].map(([id, downloadCount]) => ({ id, downloadCount }));
    const addCount = sql`download_count = ${items.downloadCount} + given.download_count`;
    for (const { id, downloadCount } of await updateUnlocked(tx, items, addCount, counts))
      postponed.addToItem(id, downloadCount);
    const uses = [...this.keyUses].map(([id, at]) => ({ id, lastUsedAt: new Date(at) }));
    const raiseLastUse = sql`last_used_at = greatest(${downloadIds.lastUsedAt}, given.last_used_at)`;
    for (const { id, lastUsedAt } of await updateUnlocked(tx, downloadIds, raiseLastUse, uses))
      postponed.noteKeyUse(id, lastUsedAt.getTime());
    return postponed;
  }
}

async function storeChecks(tx: Db, checks: (CheckTally & { day: string })[]): Promise<void> {
  await tx.execute(sql`insert into ${updateCheckTallies} (day, category_id, stream_id, joomla, count)
    select day, min(category_id), stream_id, joomla, sum(count)
    from ${rowSet(updateCheckTallies, ["day", "categoryId", "streamId", "joomla", "count"], checks)}
    group by day, stream_id, joomla
    on conflict (day, stream_id, joomla) do update set count = ${updateCheckTallies.count} + excluded.count`);
  const withVersion = checks.filter(({ version }) => version);
  if (withVersion.length === 0) return;
  await tx.execute(sql`insert into ${installedTallies} (day, stream_id, version, count)
    select day, given.stream_id, coalesce(release.version, ''), sum(count)
    from ${rowSet(installedTallies, ["day", "streamId", "version", "count"], withVersion)} as given
    join update_streams as stream on stream.id = given.stream_id
    left join releases as release
      on release.category_id = stream.category_id and release.version = given.version and release.status <> 'draft'
    group by 1, 2, 3
    on conflict (day, stream_id, version) do update set count = ${installedTallies.count} + excluded.count`);
}

/** Updates the rows that no other transaction holds, and answers with the rest. `change` reads the new values from `given`. */
async function updateUnlocked<Row extends { id: number }>(tx: Db, table: TableWithId, change: SQL, rows: Row[]) {
  const [first] = rows;
  if (!first) return [];
  const isWanted = isAnyOf(
    table.id,
    rows.map(({ id }) => id),
  );
  const locked = await tx.execute<{ id: string }>(sql`
    with free as (select id from ${table} where ${isWanted} for no key update skip locked),
    updated as (update ${table} set ${change} from ${rowSet(table, Object.keys(first), rows)} as given
      where ${table.id} = given.id and ${table.id} = any(array(select id from free)))
    select id from ${table} where ${isWanted} except select id from free`);
  const lockedIds = new Set(locked.map(({ id }) => Number(id)));
  return rows.filter(({ id }) => lockedIds.has(id));
}
