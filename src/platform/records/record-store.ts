import { EventEmitter } from "node:events";
import type { Clock } from "../../runtime/clock.js";
import { WorkerPool } from "../../runtime/worker-pool.js";
import type { CacheInvalidation } from "../db/cache-invalidation.js";
import type { Database, Db } from "../db/database.js";
import { isDeadlock } from "../db/failures.js";
import type { LockName } from "../db/locks.js";
import { Transactions } from "../db/transactions.js";
import { insertJobs } from "../jobs/job-table.js";
import { isRepeatedCall } from "./audit-trail.js";
import { constraintFailure } from "./constraint-failure.js";
import type { CustomValueCheck } from "./custom-values.js";
import type { DownloadEvents, EventSubscriber } from "./events.js";
import type { Actor } from "./permissions.js";
import type { Reviewer, Write } from "./record-kind.js";
import { failure, type Result } from "./result.js";
import { SaleWatch, type FindLinkedCustomers } from "./sale-watch.js";
import { WriteTransaction, type WriteOptions } from "./write-transaction.js";

// After these a long write holds up sales for one last try, so that a busy shop can't keep it from ever ending.
const TRIES_BESIDE_SALES = 3;

const ALREADY_DONE = failure(
  "ALREADY_DONE",
  "idempotencyKey",
  "An earlier call with this key has succeeded, so nothing was changed.",
);

type Work<Value> = (write: Write) => Promise<Result<Value>>;

/** The rules of the parts above, which every write must pass. */
export interface WriteRules {
  checkCustomValues?: CustomValueCheck;
  reviewerFor?: (write: Write) => Reviewer;
  findLinkedCustomers?: FindLinkedCustomers;
}

class LostRace extends Error {}

class Rollback<Value> extends Error {
  constructor(readonly result: Result<Value>) {
    super("The write was taken back.");
  }
}

async function reviewed<Value>(
  write: WriteTransaction,
  result: Result<Value>,
  { dryRun }: WriteOptions,
): Promise<Result<Value>> {
  const isReported = write.wasReviewed;
  if (!result.ok || (isReported && dryRun)) return result;
  const { errors, warnings } = await write.review();
  if (errors.length > 0) return { ok: false, errors };
  return isReported ? result : { ...result, warnings: [...result.warnings, ...warnings] };
}

/** The database, as services use it. docs/architecture.md says which writes take turns, and why no rule has a race. */
export class RecordStore {
  readonly downloadEvents = new EventEmitter<DownloadEvents>();
  readonly subscribers: EventSubscriber[] = [];
  readonly db: Db;
  readonly transactions: Transactions;
  /** Called after a commit that has written jobs. */
  onJobsAdded: () => void = () => undefined;
  private readonly hasOneConnection: boolean;

  constructor(
    database: Pick<Database, "db" | "sideReads">,
    readonly changes: CacheInvalidation,
    readonly clock: Clock,
    readonly rules: WriteRules = {},
    readonly workerPool = new WorkerPool(),
  ) {
    this.db = database.db;
    this.hasOneConnection = database.sideReads !== undefined;
    this.transactions = new Transactions(database);
  }

  /**
   * Commits when `work` succeeds. By the time it answers, this node's caches have dropped what it outdated.
   * `work` is run again when it loses a race with another write, so it must start afresh each time.
   */
  async write<Value>(actor: Actor, work: Work<Value>, options: WriteOptions = {}): Promise<Result<Value>> {
    const { locks = ["catalogue"] } = options;
    for (let tries = 1; ; tries++) {
      const isLastTry = tries > TRIES_BESIDE_SALES;
      try {
        const allLocks: readonly LockName[] = isLastTry ? [...locks, "customers"] : locks;
        return await this.tryWrite(actor, work, { ...options, locks: allLocks });
      } catch (error) {
        if (error instanceof Rollback) return error.result;
        const refusal = constraintFailure(error);
        if (!isLastTry && (refusal || error instanceof LostRace || isDeadlock(error))) continue;
        if (refusal) return refusal;
        throw error;
      }
    }
  }

  private async tryWrite<Value>(
    actor: Actor,
    work: Work<Value>,
    options: WriteOptions & Required<Pick<WriteOptions, "locks">>,
  ) {
    const transact = async (tx: Db) => {
      if (await isRepeatedCall(tx, actor)) throw new Rollback(ALREADY_DONE);
      const write = new WriteTransaction(tx, actor, new Date(this.clock()), options, this);
      const result = await this.besideSales(write, async () => {
        const result = await reviewed(write, await work(write), options);
        if (!result.ok || options.dryRun) throw new Rollback(result);
        await write.trail.store(tx, actor, write.now);
        if (!write.events.isEmpty) for (const subscriber of this.subscribers) await subscriber(write, write.events);
        await insertJobs(tx, write.jobs, write.now);
        return result;
      });
      const { tags } = write.outdated;
      const dropOutdated = tags.size > 0 ? [await this.changes.invalidate(tx, tags)] : [];
      const startJobs = write.jobs.length > 0 ? [this.onJobsAdded] : [];
      return { result, callbacks: [...dropOutdated, ...write.commitCallbacks, ...startJobs] };
    };
    const { result, callbacks } = await this.transactions.run(options.locks, transact, { isLong: options.bulk });
    for (const callback of callbacks) callback();
    return result;
  }

  private async besideSales<Value>(write: WriteTransaction, work: () => Promise<Value>): Promise<Value> {
    if (this.hasOneConnection || !write.locks.includes("catalogue") || write.locks.includes("customers")) return work();
    const watch = await SaleWatch.start(write.tx, write.outdated);
    try {
      const value = await work();
      await watch.confirm(this.rules.findLinkedCustomers ?? (() => Promise.resolve([])));
      return value;
    } catch (error) {
      await watch.stop();
      throw watch.hasLost ? new LostRace() : error;
    }
  }
}
