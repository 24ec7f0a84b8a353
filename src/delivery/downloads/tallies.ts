import { sql } from "drizzle-orm";
import type { Db } from "../../platform/db/database.js";
import { insertStatement, rowSet } from "../../platform/db/row-sets.js";
import { downloadIds } from "../../platform/db/tables/access.js";
import { items } from "../../platform/db/tables/catalogue.js";
import { downloadTallies, updateCheckTallies, type countedOutcomes } from "../../platform/db/tables/downloads.js";
import { DAY_MS } from "../../runtime/clock.js";

export type CountedOutcome = (typeof countedOutcomes)[number];

export type CheckedStream = { id: number; categoryId: number };

type DailyCount = { at: number; categoryId: number; count: number };
type DownloadTally = DailyCount & { releaseId: number; outcome: CountedOutcome };
type CheckTally = DailyCount & { streamId: number; joomla: string };

const JOOMLA_AGENT = /Joomla!\/([12]?\d\.[12]?\d)\./;
const KEY_USE_PRECISION_MS = 600_000;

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

  addCheck({ id, categoryId }: CheckedStream, userAgent: string, at: number): void {
    this.addChecks({ at, categoryId, streamId: id, joomla: JOOMLA_AGENT.exec(userAgent)?.[1] ?? "", count: 1 });
  }

  private addChecks(tally: CheckTally): void {
    addTo(this.checks, `${Math.floor(tally.at / DAY_MS)} ${tally.streamId} ${tally.joomla}`, tally);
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

  /** Adds to what is stored, in the database, so that no node's count overwrites another's. It needs the write lock. */
  async store(tx: Db): Promise<void> {
    if (this.downloads.size > 0) {
      await tx.execute(sql`${insertStatement(downloadTallies, ["day", "categoryId", "releaseId", "outcome", "count"], dated(this.downloads))}
        on conflict (day, release_id, outcome) do update set count = ${downloadTallies.count} + excluded.count`);
    }
    if (this.checks.size > 0) {
      await tx.execute(sql`${insertStatement(updateCheckTallies, ["day", "categoryId", "streamId", "joomla", "count"], dated(this.checks))}
        on conflict (day, stream_id, joomla) do update set count = ${updateCheckTallies.count} + excluded.count`);
    }
    if (this.itemCounts.size > 0) {
      const counts = [...this.itemCounts].map(([id, downloadCount]) => ({ id, downloadCount }));
      await tx.execute(sql`update ${items} set download_count = ${items.downloadCount} + given.download_count
        from ${rowSet(items, ["id", "downloadCount"], counts)} as given where ${items.id} = given.id`);
    }
    if (this.keyUses.size > 0) {
      const uses = [...this.keyUses].map(([id, at]) => ({ id, lastUsedAt: new Date(at) }));
      await tx.execute(sql`update ${downloadIds} set last_used_at = greatest(${downloadIds.lastUsedAt}, given.last_used_at)
        from ${rowSet(downloadIds, ["id", "lastUsedAt"], uses)} as given where ${downloadIds.id} = given.id`);
    }
  }
}
