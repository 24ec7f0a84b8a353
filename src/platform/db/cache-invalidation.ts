import { sql } from "drizzle-orm";
import type { Logger } from "pino";
import type { Db } from "./database.js";
import type { EngineEvents } from "./embedded/embedded-server.js";
import { DatabaseUnavailable, withoutQuery } from "./failures.js";
import { lockCall } from "./locks.js";
import { NOTICE_CHANNEL, type NoticeClient } from "./notice-client.js";
import { changeNotices } from "./tables/system.js";

/** Outdates every cache. Any other tag means what its writers and its readers agree on. */
export const EVERYTHING = "everything";

export type InvalidationListener = (tags: ReadonlySet<string>) => void;

const POLL_MS = 250;
const TRUSTED_FOR_MS = 1000;
const PATIENCE_MS = 2000;
const NOTICES_KEPT = 1000;

/**
 * Tells caches what writes have outdated, on this node and on the others.
 * NOTIFY only prompts a node to read the numbered notices, and it reads them several times a second anyway,
 * so a lost connection loses no change.
 */
export class CacheInvalidation {
  private readonly listeners: InvalidationListener[] = [];
  private readonly appliedEarly = new Set<number>();
  private applied = 0;
  private confirmedAt = -Infinity;
  private reachable = true;
  private poll: Promise<void> | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly client: NoticeClient | undefined,
    private readonly logger: Logger,
    engineEvents?: EngineEvents,
  ) {
    engineEvents?.on("down", (reason) => this.setReachable(false, reason));
    engineEvents?.on("up", () => {
      // The write during which the engine stopped may have been committed, with nobody told.
      this.apply(new Set([EVERYTHING]));
      this.setReachable(true);
    });
  }

  subscribe(listener: InvalidationListener): void {
    this.listeners.push(listener);
  }

  /** Calls `drop` after a change to any of these tags. */
  watch(tags: string[], drop: () => void): void {
    this.subscribe((changed) => {
      if (changed.has(EVERYTHING) || tags.some((tag) => changed.has(tag))) drop();
    });
  }

  async start(): Promise<void> {
    if (!this.client) return;
    await this.client.listen(() => void this.catchUp());
    await this.catchUp();
    this.timer = setInterval(() => void this.catchUp(), POLL_MS).unref();
  }

  stop(): void {
    clearInterval(this.timer);
  }

  /** Announces a write inside its transaction, as its last step. Call the result after the commit. */
  async invalidate(tx: Db, tags: ReadonlySet<string>): Promise<() => void> {
    // Held until the commit, so that notices become visible in the order of their numbers, with no gap.
    if (this.client) await tx.execute(sql`select ${lockCall("notices")}`);
    const [notice] = await tx
      .insert(changeNotices)
      .values({ serial: sql`(select coalesce(max(serial), 0) + 1 from ${changeNotices})`, tags: [...tags] })
      .returning({ serial: changeNotices.serial });
    const serial = notice?.serial ?? 0;
    await tx.execute(sql`with pruned as (delete from ${changeNotices} where serial < ${serial - NOTICES_KEPT})
      select pg_notify(${NOTICE_CHANNEL}, '')`);
    return () => {
      if (this.client && serial > this.applied) this.appliedEarly.add(serial);
      this.apply(tags);
    };
  }

  /** Whether this node has seen every change up to a second ago. No cached grant may be used unless it has. */
  isCurrent(): boolean {
    return this.client ? performance.now() - this.confirmedAt < TRUSTED_FOR_MS : this.reachable;
  }

  /** Reads the notices at once if this node is behind, and throws if the database can't be reached. */
  async confirm(): Promise<void> {
    // Twice, as the first may join a poll that began too long ago to count.
    for (let attempt = 0; attempt < 2 && this.reachable && !this.isCurrent(); attempt++) await this.catchUp();
    if (!this.isCurrent()) throw new DatabaseUnavailable("The database can't be reached.");
  }

  /** Joins the poll under way, or starts one. Nobody waits long for it, though it goes on. */
  private catchUp(): Promise<void> {
    this.poll ??= new Promise((resolve) => {
      const report = (error?: unknown) => {
        clearInterval(patience);
        this.setReachable(!error, error);
        resolve();
      };
      let waited = 0;
      // Counted in steps, so that a pause of this process is not taken for one of the database.
      const patience = setInterval(() => {
        if ((waited += POLL_MS) >= PATIENCE_MS) report(new Error(`No answer came in ${PATIENCE_MS} ms.`));
      }, POLL_MS).unref();
      void this.readNotices()
        .finally(() => (this.poll = undefined))
        .then(() => report(), report);
    });
    return this.poll;
  }

  private async readNotices(): Promise<void> {
    if (!this.client) return;
    const startedAt = performance.now();
    const notices = await this.client.readFrom(this.applied);
    // The last notice seen is gone when this node was away for long, or the database was put back to an earlier state.
    if (this.applied > 0 && notices[0]?.serial !== this.applied) {
      this.appliedEarly.clear();
      this.applied = 0;
      this.apply(new Set([EVERYTHING]));
    }
    for (const { serial, tags } of notices) {
      if (serial <= this.applied) continue;
      if (serial > this.applied + 1) this.apply(new Set([EVERYTHING]));
      if (!this.appliedEarly.delete(serial)) this.apply(new Set(tags));
      this.applied = serial;
    }
    this.confirmedAt = startedAt;
  }

  private setReachable(reachable: boolean, error?: unknown): void {
    if (reachable === this.reachable) return;
    this.reachable = reachable;
    if (reachable) this.logger.info("The database is back.");
    else this.logger.error({ err: withoutQuery(error) }, "The database can't be reached.");
  }

  private apply(tags: ReadonlySet<string>): void {
    for (const listener of this.listeners) listener(tags);
  }
}
