import pLimit from "p-limit";
import type { Logger } from "pino";
import type { Config } from "../../config.js";
import { withoutQuery } from "../../platform/db/failures.js";
import { readTransactionId, wasCommitted } from "../../platform/db/transaction-outcome.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import type { Site } from "../offers/offers.js";
import { joomlaOf } from "../../joomla/user-agent.js";
import type { SiteTraffic } from "../sites/site-traffic.js";
import { insertAttempts, LogBuffer, type Attempt } from "./log-rows.js";
import { RecentKeys, Tallies, type CheckedStream, type CountedOutcome } from "./tallies.js";

interface Batch {
  tallies: Tallies;
  rowCount: number;
  /** The counts that the batch could not store, because another write held their rows. */
  postponed?: Tallies;
}

type SentBatch = Batch & { transactionId: string };

const DOWNLOAD_DELAY_MS = 500;
// Update checks wait longer, because writing every stream's count twice a second would slow the feeds.
const UPDATE_CHECK_DELAY_MS = 10_000;
const RETRY_DELAY_MS = 1000;
const ROWS_A_STATEMENT = 2000;

/** Gathers downloads and update checks in memory, and stores them in batches, so that no request waits for a write. */
export class TrafficRecorder {
  /** Counted since the server started, for the metrics. */
  readonly totals = { outcomes: new Map<CountedOutcome, number>(), updateChecks: 0, droppedRows: 0 };
  private readonly log: LogBuffer;
  private tallies = new Tallies();
  private readonly recentKeys = new RecentKeys();
  private inDoubt: SentBatch | undefined;
  private failing = false;
  private downloadsSinceFlush = 0;
  private nextFlush: { delay: number; timer: NodeJS.Timeout } | undefined;
  private readonly inTurn = pLimit(1);

  constructor(
    private readonly store: RecordStore,
    private readonly siteTraffic: SiteTraffic,
    private readonly config: Pick<Config, "limits" | "truncateAddresses">,
    private readonly logger: Logger,
  ) {
    this.log = new LogBuffer(config.limits.bufferedDownloads, logger);
  }

  get bufferedRows(): number {
    return this.log.attempts.length;
  }

  recordDownload(attempt: Attempt): void {
    const { at, outcome, offer, grant } = attempt;
    this.totals.outcomes.set(outcome, (this.totals.outcomes.get(outcome) ?? 0) + 1);
    this.tallies.addDownloads({ at, categoryId: offer.category.id, releaseId: offer.release.id, outcome, count: 1 });
    if (outcome === "allowed") this.tallies.addToItem(offer.item.id, 1);
    if (outcome === "allowed" && grant?.downloadIdId && this.recentKeys.isNew(grant.downloadIdId, at))
      this.tallies.noteKeyUse(grant.downloadIdId, at);
    if (grant) this.siteTraffic.addKeyUse(grant, attempt.address, attempt.site, at);
    if (outcome !== "throttled" && !this.log.add(attempt)) this.totals.droppedRows++;
    // A rush is stored as it comes, so that no one batch holds the database for long.
    const delay = ++this.downloadsSinceFlush >= ROWS_A_STATEMENT ? 0 : DOWNLOAD_DELAY_MS;
    this.flushWithin(this.failing ? RETRY_DELAY_MS : delay);
  }

  /** Every request for a feed calls this, so it must stay cheap. */
  recordUpdateCheck(
    stream: CheckedStream,
    userAgent: string | undefined,
    { host, dlid }: Site,
    version?: string,
  ): void {
    const [at, joomla] = [this.store.clock(), joomlaOf(userAgent)];
    this.tallies.addCheck(stream, at, joomla, version);
    if (host && dlid) this.siteTraffic.addFeedRequest(dlid, host, stream.id, { version, joomla, at });
    this.totals.updateChecks++;
    this.flushWithin(UPDATE_CHECK_DELAY_MS);
  }

  /** Stores all that was recorded before the call. When that fails, it is kept for the next try. */
  flush(): Promise<void> {
    return this.inTurn(async () => {
      clearTimeout(this.nextFlush?.timer);
      this.nextFlush = undefined;
      this.downloadsSinceFlush = 0;
      try {
        await this.storeBatch();
        if (!(await this.siteTraffic.flush())) this.flushWithin(RETRY_DELAY_MS);
        this.failing = false;
      } catch (error) {
        if (!this.failing)
          this.logger.error({ err: withoutQuery(error) }, "The download log can't be written, and waits in memory.");
        this.failing = true;
        this.flushWithin(RETRY_DELAY_MS);
      }
      this.log.reportDrops();
    });
  }

  /** Brings the log up to date for a reader, who shouldn't wait for an import to end. */
  async flushUnlessHeldUp(): Promise<void> {
    if (!this.store.transactions.isHeldByLongWork) await this.flush();
  }

  async close(): Promise<void> {
    await this.flush();
    clearTimeout(this.nextFlush?.timer);
    if (this.failing)
      this.logger.error({ rows: this.log.attempts.length }, "The download log's last rows and counts are lost.");
  }

  private flushWithin(delay: number): void {
    if (this.nextFlush && this.nextFlush.delay <= delay) return;
    clearTimeout(this.nextFlush?.timer);
    this.nextFlush = { delay, timer: setTimeout(() => void this.flush(), delay).unref() };
  }

  private async storeBatch(): Promise<void> {
    if (this.inDoubt) await this.resolveUnknownCommit(this.inDoubt);
    // The rows stay in the buffer until they are stored, so that its bound holds meanwhile.
    const batch = { tallies: this.tallies, rowCount: this.log.attempts.length };
    this.tallies = new Tallies();
    if (batch.tallies.isEmpty && batch.rowCount === 0) return;
    try {
      const sent = await this.store.transactions.run(["traffic"], async (tx) => {
        for (let start = 0; start < batch.rowCount; start += ROWS_A_STATEMENT) {
          const rows = this.log.attempts.slice(start, Math.min(start + ROWS_A_STATEMENT, batch.rowCount));
          await insertAttempts(tx, rows, this.config.truncateAddresses);
        }
        const postponed = await batch.tallies.store(tx);
        return (this.inDoubt = { ...batch, postponed, transactionId: await readTransactionId(tx) });
      });
      this.finish(sent, true);
    } catch (error) {
      if (!this.inDoubt) this.finish(batch, false);
      throw error;
    }
  }

  /** A commit whose answer was lost may have happened, and to send its batch again would count it twice. */
  private async resolveUnknownCommit(batch: SentBatch): Promise<void> {
    // Under the lock which that transaction held until it ended.
    this.finish(batch, await this.store.transactions.run(["traffic"], (tx) => wasCommitted(tx, batch.transactionId)));
  }

  private finish({ tallies, rowCount, postponed }: Batch, stored: boolean): void {
    this.inDoubt = undefined;
    if (stored) this.log.attempts = this.log.attempts.slice(rowCount);
    const unstored = stored ? postponed : tallies;
    if (!unstored || unstored.isEmpty) return;
    this.tallies.absorb(unstored);
    this.flushWithin(RETRY_DELAY_MS);
  }
}
