import { randomUUID } from "node:crypto";
import {
  and,
  asc,
  count,
  eq,
  gte,
  inArray,
  isNotNull,
  isNull,
  lt,
  lte,
  min,
  not,
  notInArray,
  or,
  sql,
} from "drizzle-orm";
import type { Db } from "../db/database.js";
import { insertRows } from "../db/row-sets.js";
import { jobs, restoreHold } from "../db/tables/jobs.js";
import type { Transactions } from "../db/transactions.js";
import type { JobKind, NewJob } from "./job-kind.js";
import { waitsAfterRestore } from "./restore-hold.js";

export type Job = typeof jobs.$inferSelect;
export type ClaimedJob = Job & { claim: string; wasAbandoned: boolean };

export const CLAIM_SECONDS = 10;
const FAILURES_WORTH_A_LOOK = 3;
const ROWS_A_STATEMENT = 1000;
const claimEnd = sql`clock_timestamp() + make_interval(secs => ${CLAIM_SECONDS})`;
const isOnHold = sql<boolean>`exists (select from ${restoreHold})`;

/** True of the jobs that an admin should look at. */
export const isFailing = sql`(${isNull(jobs.runAt)} or ${gte(jobs.failures, FAILURES_WORTH_A_LOOK)})`;

/** Call it in the transaction that causes the jobs, so that they exist exactly when their cause does. Gives their ids. */
export async function insertJobs(tx: Db, added: NewJob[], now: Date): Promise<number[]> {
  const ids: number[] = [];
  for (let start = 0; start < added.length; start += ROWS_A_STATEMENT) {
    const rows = added
      .slice(start, start + ROWS_A_STATEMENT)
      .map(({ kind, payload, queue = kind, runAt = now }) => ({ kind, queue, payload, createdAt: now, runAt }));
    ids.push(...(await insertRows(tx, jobs, ["kind", "queue", "payload", "createdAt", "runAt"], rows)));
  }
  return ids;
}

/** The statements by which nodes share out the jobs. */
export class JobTable {
  constructor(
    private readonly db: Db,
    private readonly transactions: Transactions,
  ) {}

  /** Gives each kind of timed work its row, if it has none. */
  async addRepeating(kinds: JobKind[], now: Date): Promise<void> {
    const present = await this.db.select({ kind: jobs.kind }).from(jobs).where(eq(jobs.repeats, true));
    const missing = kinds.filter(({ name, everyMs }) => everyMs && !present.some(({ kind }) => kind === name));
    const rows = missing.map(({ name }) => ({ kind: name, queue: name, repeats: true, createdAt: now, runAt: now }));
    if (rows.length > 0) await this.db.insert(jobs).values(rows).onConflictDoNothing();
  }

  /** Forgets the timed work that a change of settings has ended. A node that still has it adds it again. */
  async removeOtherRepeating(kinds: string[]): Promise<void> {
    await this.db.delete(jobs).where(and(eq(jobs.repeats, true), notInArray(jobs.kind, kinds)));
  }

  /** For a node that knows it is the only one, and so need not wait for the claims of a crashed start to run out. */
  async expireClaims(): Promise<void> {
    await this.db
      .update(jobs)
      .set({ claimedUntil: new Date(0) })
      .where(isNotNull(jobs.claim));
  }

  /** Claims the oldest job that is due and of these kinds, or whose node has died. `running` are this node's own. */
  async claimNext(kinds: JobKind[], running: number[], now: Date): Promise<ClaimedJob | undefined> {
    const names = kinds.map(({ name }) => name);
    const ordered = kinds.flatMap(({ name, keepsOrder }) => (keepsOrder ? name : []));
    const held = kinds.filter(waitsAfterRestore).map(({ name }) => name);
    const findNext = (db: Db) => {
      const busyQueues = db.select({ queue: jobs.queue }).from(jobs).where(isNotNull(jobs.claim));
      const oldest = db
        .select({ id: min(jobs.id) })
        .from(jobs)
        .where(isNotNull(jobs.runAt))
        .groupBy(jobs.queue);
      const isItsTurn = and(
        notInArray(jobs.queue, busyQueues),
        or(notInArray(jobs.kind, ordered), inArray(jobs.id, oldest)),
      );
      const mayRun = or(notInArray(jobs.kind, held), not(isOnHold));
      const isDue = and(inArray(jobs.kind, names), lte(jobs.runAt, now), mayRun, isItsTurn);
      const isAbandoned = and(lt(jobs.claimedUntil, sql`clock_timestamp()`), notInArray(jobs.id, running));
      return db.select().from(jobs).where(or(isDue, isAbandoned)).orderBy(asc(jobs.id)).limit(1);
    };
    // Mostly there is none, and that needs no lock.
    if ((await findNext(this.db)).length === 0) return undefined;
    return this.transactions.run(["jobs"], async (tx) => {
      // A long write may hold the row of a job that it is taking away.
      const [job] = await findNext(tx).for("update", { skipLocked: true });
      if (!job) return undefined;
      const claim = randomUUID();
      await tx.update(jobs).set({ claim, claimedUntil: claimEnd }).where(eq(jobs.id, job.id));
      return { ...job, claim, wasAbandoned: job.claim !== null };
    });
  }

  /** False when the job is no longer this node's. */
  async renewClaim(job: ClaimedJob): Promise<boolean> {
    const renewed = await this.db
      .update(jobs)
      .set({ claimedUntil: claimEnd })
      .where(isHeld(job))
      .returning({ id: jobs.id });
    return renewed.length > 0;
  }

  async release(job: ClaimedJob, changes: Partial<Pick<Job, "runAt" | "failures" | "lastError">>): Promise<void> {
    await this.db
      .update(jobs)
      .set({ ...changes, claim: null, claimedUntil: null })
      .where(isHeld(job));
  }

  async remove(job: ClaimedJob): Promise<void> {
    await this.db.delete(jobs).where(isHeld(job));
  }

  async count(): Promise<{ waiting: number; failing: number; isOnHold: boolean }> {
    const [counts] = await this.db
      .select({
        waiting: count(sql`case when not ${jobs.repeats} then ${jobs.runAt} end`),
        failing: count(sql`case when ${isFailing} then 1 end`),
        isOnHold,
      })
      .from(jobs);
    return counts ?? { waiting: 0, failing: 0, isOnHold: false };
  }
}

const isHeld = ({ id, claim }: ClaimedJob) => and(eq(jobs.id, id), eq(jobs.claim, claim));
