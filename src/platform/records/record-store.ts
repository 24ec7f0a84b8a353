import { EventEmitter } from "node:events";
import pLimit from "p-limit";
import type { CacheInvalidation } from "../db/cache-invalidation.js";
import type { Db } from "../db/database.js";
import { takeWriteLock } from "../db/write-lock.js";
import type { Clock } from "../../runtime/clock.js";
import { WorkerPool } from "../../runtime/worker-pool.js";
import type { CustomValueCheck } from "./custom-values.js";
import type { EventMap } from "./events.js";
import type { Actor } from "./permissions.js";
import type { Reviewer, Write } from "./record-kind.js";
import type { Result } from "./result.js";
import { WriteTransaction, type WriteOptions } from "./write-transaction.js";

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

/**
 * The database, as services use it. Writes take turns, across all nodes: they are rare beside reads, and in turn
 * no rule has a race between its check and its write.
 */
export class RecordStore {
  readonly events = new EventEmitter<EventMap>();
  // Writers wait here, not in the database, where each would hold a connection that readers need.
  private readonly inTurn = pLimit(1);

  constructor(
    readonly db: Db,
    readonly changes: CacheInvalidation,
    readonly clock: Clock,
    readonly checkCustomValues: CustomValueCheck = () => Promise.resolve(),
    readonly reviewerFor: ((write: Write) => Reviewer) | undefined = undefined,
    readonly workerPool = new WorkerPool(),
  ) {}

  /** One transaction under the write lock, with no audit entry and no notice. Inside it, never use `db`. */
  exclusive<Value>(work: (tx: Db) => Promise<Value>): Promise<Value> {
    return this.inTurn(() =>
      this.db.transaction(async (tx) => {
        await takeWriteLock(tx);
        return work(tx);
      }),
    );
  }

  /** Commits when `work` succeeds. By the time it answers, this node's caches have dropped what it outdated. */
  async write<Value>(
    actor: Actor,
    work: (write: Write) => Promise<Result<Value>>,
    options: WriteOptions = {},
  ): Promise<Result<Value>> {
    try {
      const { result, callbacks } = await this.exclusive(async (tx) => {
        const write = new WriteTransaction(tx, actor, new Date(this.clock()), options, this);
        const result = await reviewed(write, await work(write), options);
        if (!result.ok || options.dryRun) throw new Rollback(result);
        await write.trail.store(tx, actor, write.now);
        const dropOutdated = write.outdatedTags.size > 0 ? [await this.changes.invalidate(tx, write.outdatedTags)] : [];
        return { result, callbacks: [...dropOutdated, ...write.commitCallbacks] };
      });
      for (const callback of callbacks) callback();
      return result;
    } catch (error) {
      if (error instanceof Rollback) return error.result;
      throw error;
    }
  }

  /** Reads that must agree with each other. Inside it, never use `db`. */
  snapshot<Value>(read: (tx: Db) => Promise<Value>): Promise<Value> {
    return this.db.transaction(read, { isolationLevel: "repeatable read", accessMode: "read only" });
  }
}
