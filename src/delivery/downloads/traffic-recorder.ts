import pLimit from "p-limit";
import type { Logger } from "pino";
import type { Config } from "../../config.js";
import { withoutQuery } from "../../platform/db/failures.js";
import { transactionIdOf, wasCommitted } from "../../platform/db/transaction-outcome.js";
import type { StreamView } from "../read-model/category-view.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { insertAttempts, type Attempt } from "./log-rows.js";
import { Tallies, type CountedOutcome } from "./tallies.js";

interface Batch {
  tallies: Tallies;
  rowCount: number;
}

type SentBatch = Batch & { transactionId: string };

const DOWNLOAD_DELAY_MS = 500;
// A write for every stream twice a second would slow the feeds that it counts.
const UPDATE_CHECK_DELAY_MS = 10_000;
const RETRY_DELAY_MS = 1000;
const KEY_USE_PRECISION_MS = 600_000;
const ROWS_A_STATEMENT = 2000;
const MAX_TEXT = 255;
const JOOMLA_AGENT = /Joomla!\/([12]?\d\.[12]?\d)\./;

/** A copy, as a slice would keep the whole header in memory. */
function clipped(header: string): string {
  return header.length > MAX_TEXT ? Buffer.from(header.slice(0, MAX_TEXT)).toString() : header;
}

/** Gathers downloads and update checks in memory, and stores them in batches, so that no request waits for a write. */
export class TrafficRecorder {
  /** Since the start, for metrics. */
  readonly totals = { outcomes: new Map<CountedOutcome, number>(), updateChecks: 0, droppedRows: 0 };
  private attempts: Attempt[] = [];
  private tallies = new Tallies();
  private checks = new Map<StreamView, Map<string, number>>();
  private notedKeys = { ids: new Set<number>(), until: 0 };
  private inDoubt: SentBatch | undefined;
  private droppedSinceReport = 0;
  private failing = false;
  private nextFlush: { delay: number; timer: NodeJS.Timeout } | undefined;
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly store: RecordStore,
    private readonly config: Pick<Config, "limits" | "truncateAddresses">,
    private readonly logger: Logger,
  ) {}

  get bufferedRows(): number {
    return this.attempts.length;
  }

  recordDownload(attempt: Attempt): void {
    const { at, outcome, offer, grant } = attempt;
    this.totals.outcomes.set(outcome, (this.totals.outcomes.get(outcome) ?? 0) + 1);
    this.tallies.addDownloads({ at, categoryId: offer.category.id, releaseId: offer.release.id, outcome, count: 1 });
    if (outcome === "allowed") this.tallies.addToItem(offer.item.id, 1);
    if (outcome === "allowed" && grant?.downloadIdId) this.noteKeyUse(grant.downloadIdId, at);
    if (outcome !== "throttled") this.keepRow(attempt);
    this.flushWithin(this.failing ? RETRY_DELAY_MS : DOWNLOAD_DELAY_MS);
  }

  /** On the path of every feed request, so it only raises a number. */
  recordUpdateCheck(view: StreamView, userAgent = ""): void {
    const joomla = JOOMLA_AGENT.exec(userAgent)?.[1] ?? "";
    let byJoomla = this.checks.get(view);
    if (!byJoomla) this.checks.set(view, (byJoomla = new Map<string, number>()));
    byJoomla.set(joomla, (byJoomla.get(joomla) ?? 0) + 1);
    this.totals.updateChecks++;
    this.flushWithin(UPDATE_CHECK_DELAY_MS);
  }

  /** Stores all that was recorded before the call. When that fails, it is kept for the next try. */
  flush(): Promise<void> {
    return this.inTurn(async () => {
      clearTimeout(this.nextFlush?.timer);
      this.nextFlush = undefined;
      try {
        await this.storeBatch();
        this.failing = false;
      } catch (error) {
        if (!this.failing)
          this.logger.error({ err: withoutQuery(error) }, "The download log can't be written, and waits in memory.");
        this.failing = true;
        this.flushWithin(RETRY_DELAY_MS);
      }
      this.reportDrops();
    });
  }

  async close(): Promise<void> {
    await this.flush();
    clearTimeout(this.nextFlush?.timer);
    if (this.failing)
      this.logger.error({ rows: this.attempts.length }, "The download log's last rows and counts are lost.");
  }

  /** A site fetches several packages in a row, and to update its key for each would cost more than logging them. */
  private noteKeyUse(downloadIdId: number, at: number): void {
    if (at >= this.notedKeys.until) this.notedKeys = { ids: new Set(), until: at + KEY_USE_PRECISION_MS };
    if (this.notedKeys.ids.has(downloadIdId)) return;
    this.notedKeys.ids.add(downloadIdId);
    this.tallies.noteKeyUse(downloadIdId, at);
  }

  private keepRow(attempt: Attempt): void {
    if (this.attempts.length < this.config.limits.bufferedDownloads) {
      attempt.address = clipped(attempt.address);
      attempt.userAgent &&= clipped(attempt.userAgent);
      this.attempts.push(attempt);
    } else {
      this.droppedSinceReport++;
      this.totals.droppedRows++;
    }
  }

  private flushWithin(delay: number): void {
    if (this.nextFlush && this.nextFlush.delay <= delay) return;
    clearTimeout(this.nextFlush?.timer);
    this.nextFlush = { delay, timer: setTimeout(() => void this.flush(), delay).unref() };
  }

  private async storeBatch(): Promise<void> {
    if (this.inDoubt) await this.resolveUnknownCommit(this.inDoubt);
    // The rows stay in the buffer until they are stored, so that its bound holds meanwhile.
    const batch = { tallies: this.takeTallies(), rowCount: this.attempts.length };
    if (batch.tallies.isEmpty && batch.rowCount === 0) return;
    try {
      await this.store.exclusive(async (tx) => {
        for (let start = 0; start < batch.rowCount; start += ROWS_A_STATEMENT) {
          const rows = this.attempts.slice(start, Math.min(start + ROWS_A_STATEMENT, batch.rowCount));
          await insertAttempts(tx, rows, this.config.truncateAddresses);
        }
        await batch.tallies.store(tx);
        this.inDoubt = { ...batch, transactionId: await transactionIdOf(tx) };
      });
      this.finish(batch, true);
    } catch (error) {
      if (!this.inDoubt) this.finish(batch, false);
      throw error;
    }
  }

  /** A commit whose answer was lost may have happened, and to send its batch again would count it twice. */
  private async resolveUnknownCommit(batch: SentBatch): Promise<void> {
    // Under the write lock, which that transaction held until it ended.
    this.finish(batch, await this.store.exclusive((tx) => wasCommitted(tx, batch.transactionId)));
  }

  private finish({ tallies, rowCount }: Batch, stored: boolean): void {
    this.inDoubt = undefined;
    if (stored) this.attempts = this.attempts.slice(rowCount);
    else this.tallies.absorb(tallies);
  }

  private takeTallies(): Tallies {
    const [tallies, at] = [this.tallies, this.store.clock()];
    for (const [{ stream }, byJoomla] of this.checks) {
      for (const [joomla, count] of byJoomla)
        tallies.addChecks({ at, categoryId: stream.categoryId, streamId: stream.id, joomla, count });
    }
    this.tallies = new Tallies();
    this.checks = new Map();
    return tallies;
  }

  private reportDrops(): void {
    if (this.droppedSinceReport === 0) return;
    this.logger.warn(
      { dropped: this.droppedSinceReport },
      "The download log's buffer (SLIPWAY_MAX_BUFFERED_DOWNLOADS) was full, so rows were dropped. The counts still include them.",
    );
    this.droppedSinceReport = 0;
  }
}
