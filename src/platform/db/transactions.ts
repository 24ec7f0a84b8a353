import pLimit, { type LimitFunction } from "p-limit";
import type { Database, Db } from "./database.js";
import { DatabaseBusy, isLockTimeout } from "./failures.js";
import { inLockOrder, MAX_LOCK_WAIT_MS, takeLocks, type LockName } from "./locks.js";

const SNAPSHOT = { isolationLevel: "repeatable read", accessMode: "read only" } as const;

/** Opens transactions that hold named locks, on every node, until they end. */
export class Transactions {
  // Writers wait here, not in the database, where each would hold a connection that others need.
  private readonly queues = new Map<LockName, LimitFunction>();

  constructor(private readonly database: Pick<Database, "db" | "sideReads">) {}

  /**
   * Inside `work`, never use the outer handle. Unless it holds the catalogue's lock, a transaction that meets a locked
   * row steps back so that others can pass, and `work` is run again.
   */
  async run<Value>(
    locks: readonly LockName[],
    work: (tx: Db) => Promise<Value>,
    { isLong = false } = {},
  ): Promise<Value> {
    const { db, sideReads } = this.database;
    const [first] = inLockOrder(locks);
    const deadline = performance.now() + MAX_LOCK_WAIT_MS;
    const attempt = () =>
      ((isLong && sideReads?.longWork) || db).transaction(async (tx) => {
        await takeLocks(tx, locks);
        return work(tx);
      });
    for (;;) {
      try {
        return await (first ? this.inTurn(first, deadline, attempt) : attempt());
      } catch (error) {
        if (!isLockTimeout(error)) throw error;
        if (first === "catalogue" || performance.now() > deadline) throw new DatabaseBusy();
      }
    }
  }

  /** Reads that must agree with each other. `read` may be run again, and must use only the handle that it is given. */
  async snapshot<Value>(read: (tx: Db) => Promise<Value>): Promise<Value> {
    const { db, sideReads } = this.database;
    // A loop, since the next long transaction may begin as this one ends, and a transaction would wait for it.
    for (let longWork; (longWork = sideReads?.currentLongWork());) {
      // All reads beside one long transaction see the same data.
      const value = await read(db);
      if (sideReads?.currentLongWork() === longWork) return value;
    }
    return db.transaction(read, SNAPSHOT);
  }

  /** Whether every write has to wait, as an import or a backup has the embedded database's one connection. */
  get isHeldByLongWork(): boolean {
    return this.database.sideReads?.currentLongWork() !== undefined;
  }

  /** A snapshot for a backup or an export. `read` is run once, and may use cursors. */
  longSnapshot<Value>(read: (tx: Db) => Promise<Value>): Promise<Value> {
    const { db, sideReads } = this.database;
    return sideReads ? sideReads.longWork.transaction(read) : db.transaction(read, SNAPSHOT);
  }

  private inTurn<Value>(lock: LockName, deadline: number, attempt: () => Promise<Value>): Promise<Value> {
    const queue = this.queues.get(lock) ?? pLimit(1);
    this.queues.set(lock, queue);
    return new Promise((resolve, reject) => {
      let gaveUp = false;
      const timer = setTimeout(() => {
        gaveUp = true;
        reject(new DatabaseBusy());
      }, deadline - performance.now());
      void queue(() => {
        clearTimeout(timer);
        return gaveUp ? undefined : attempt().then(resolve, reject);
      });
    });
  }
}
