import { sql, type SQL } from "drizzle-orm";
import type { Db } from "./database.js";

/** Every transaction takes its locks in this order. docs/architecture.md says what each one guards. */
const lockNames = ["catalogue", "traffic", "customers", "jobs", "notices"] as const;

export type LockName = (typeof lockNames)[number];

export const MAX_LOCK_WAIT_MS = 120_000;
// Shorter than PostgreSQL's search for deadlocks, so that in one it is the small write that steps back.
const SMALL_WRITE_ROW_WAIT_MS = 200;

// Two servers in two schemas of one database must not wait for each other.
const lockSpace = sql`hashtext(current_schema())`;
const numberOf = (lock: LockName) => sql.raw(String(lockNames.indexOf(lock)));
const waitAtMost = (milliseconds: number) => sql.raw(`set_config('lock_timeout', '${milliseconds}', true)`);

export function inLockOrder(locks: readonly LockName[]): LockName[] {
  return lockNames.filter((lock) => locks.includes(lock));
}

/** Holds the locks until the transaction ends, and limits its waits for rows. Readers never wait for them. */
export async function takeLocks(tx: Db, locks: readonly LockName[]): Promise<void> {
  const steps = [
    waitAtMost(MAX_LOCK_WAIT_MS),
    ...inLockOrder(locks).map(lockCall),
    ...(locks.includes("catalogue") ? [] : [waitAtMost(SMALL_WRITE_ROW_WAIT_MS)]),
  ];
  await tx.execute(sql`select ${sql.join(steps, sql`, `)}`);
}

/** An expression that takes one more lock, which must come later in the order than those that are held. */
export function lockCall(lock: LockName): SQL {
  return sql`pg_advisory_xact_lock(${lockSpace}, ${numberOf(lock)})`;
}

/** An expression that is true while the holder of this lock waits for the transaction that asks. */
export function isBlockingHolderOf(lock: LockName): SQL {
  return sql`exists (select from pg_locks
    where locktype = 'advisory' and granted and classid = ${lockSpace}::oid and objid = ${numberOf(lock)}
      and pg_backend_pid() = any(pg_blocking_pids(pid)))`;
}
