import pLimit from "p-limit";
import type { Logger } from "pino";
import type { Clock } from "../../runtime/clock.js";
import { shortened } from "../../runtime/text.js";
import { isOutage, withoutQuery } from "../db/failures.js";
import { LastingFailure, retryDelayMs, type JobKind } from "./job-kind.js";
import { CLAIM_SECONDS, type ClaimedJob, type JobTable } from "./job-table.js";
import { HOLD_NOTICE, waitsAfterRestore } from "./restore-hold.js";

const POLL_MS = 5000;
const RENEW_CLAIM_MS = (CLAIM_SECONDS * 1000) / 5;
const JOBS_AT_ONCE = 8;
const MAX_ERROR_LENGTH = 1000;
const CRASHED = "The server stopped while this job was running.";

interface Dependencies {
  table: JobTable;
  clock: Clock;
  logger: Logger;
  isOnlyNode: boolean;
}

/** Runs this node's share of the jobs. */
export class JobRunner {
  /** As of the last poll, so that metrics need no database. */
  counts = { waiting: 0, failing: 0, isOnHold: false };
  private readonly kinds = new Map<string, JobKind>();
  private readonly running = new Map<number, { kind: string; controller: AbortController; ended: Promise<void> }>();
  private readonly oneClaimAtATime = pLimit(1);
  private readonly listeners = new Set<(name: string) => void>();
  private state: "new" | "started" | "stopped" = "new";
  private endedCount = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly dependencies: Dependencies) {}

  add(...kinds: JobKind[]): void {
    for (const kind of kinds) this.kinds.set(kind.name, kind);
  }

  waitsAfterRestore(name: string): boolean {
    const kind = this.kinds.get(name);
    return kind !== undefined && waitsAfterRestore(kind);
  }

  async start(): Promise<void> {
    const { table, logger, isOnlyNode } = this.dependencies;
    await table.removeOtherRepeating([...this.kinds.keys()]);
    if (isOnlyNode) await table.expireClaims();
    this.counts = await table.count();
    if (this.counts.isOnHold) logger.warn(HOLD_NOTICE);
    this.state = "started";
    this.wake();
    this.pollLater();
  }

  /** Asks the running jobs to end, and hands them back for the next start or another node. */
  async stop(): Promise<void> {
    this.state = "stopped";
    clearTimeout(this.timer);
    // First, because on the embedded database a claim may be waiting for a running import.
    for (const { controller } of this.running.values()) controller.abort(new Error("The server is stopping."));
    await this.oneClaimAtATime(() => undefined);
    await this.runningJobs();
  }

  /** Starts whatever is due now, without waiting for the next poll. */
  wake(): void {
    if (this.state === "started" && this.oneClaimAtATime.pendingCount === 0) this.claimDue().catch(this.logFault);
  }

  /** Runs jobs until none is due, and answers with the kinds of those that this node finished meanwhile. */
  async runDue(): Promise<string[]> {
    const finished: string[] = [];
    const note = (name: string) => finished.push(name);
    this.listeners.add(note);
    try {
      await this.poll();
      // A job that ends during a claim may free a queue that the claim saw as busy.
      for (let ended = -1; ended !== this.endedCount; await this.runningJobs()) {
        ended = this.endedCount;
        await this.claimDue();
      }
      this.counts = await this.dependencies.table.count();
      return finished;
    } finally {
      this.listeners.delete(note);
    }
  }

  private pollLater(): void {
    if (this.state !== "started") return;
    const poll = () => this.poll().catch(this.logFault);
    this.timer = setTimeout(() => void poll().then(() => this.pollLater()), POLL_MS).unref();
  }

  private async poll(): Promise<void> {
    const { table, clock } = this.dependencies;
    await table.addRepeating([...this.kinds.values()], new Date(clock()));
    await this.claimDue();
    this.counts = await table.count();
  }

  private claimDue(): Promise<void> {
    const { table, clock } = this.dependencies;
    return this.oneClaimAtATime(async () => {
      while (this.state !== "stopped") {
        const job = await table.claimNext(this.kindsWithRoom(), [...this.running.keys()], new Date(clock()));
        if (!job) return;
        const controller = new AbortController();
        const ended = this.run(job, controller)
          // Its claim then runs out, and it is run again.
          .catch(this.logFault)
          .finally(() => {
            this.running.delete(job.id);
            this.endedCount++;
            this.wake();
          });
        this.running.set(job.id, { kind: job.kind, controller, ended });
      }
    });
  }

  private kindsWithRoom(): JobKind[] {
    const working = [...this.running.values()].filter(({ kind }) => !this.kinds.get(kind)?.callsOut);
    return [...this.kinds.values()].filter(({ callsOut }) => callsOut || working.length < JOBS_AT_ONCE);
  }

  private async run(job: ClaimedJob, controller: AbortController): Promise<void> {
    const { table, clock } = this.dependencies;
    const kind = this.kinds.get(job.kind);
    // Such as a removed plugin's. Freed from its dead node, it can be discarded, or run by a node that knows it.
    if (!kind) return table.release(job, {});
    // A crash counts as a failure, or a job that kills its node would do so for ever.
    if (job.wasAbandoned) return this.fail(job, kind, new Error(CRASHED), { isDueAtOnce: true });
    if (this.isStopped()) return table.release(job, {});
    const stopRenewing = this.keepClaimed(job, controller);
    try {
      await kind.run(job.payload as never, { id: job.id, signal: controller.signal, failures: job.failures });
    } catch (error) {
      return await (this.isStopped() ? table.release(job, {}) : this.fail(job, kind, error));
    } finally {
      stopRenewing();
    }
    if (!kind.everyMs) await table.remove(job);
    else await table.release(job, { runAt: new Date(clock() + kind.everyMs), failures: 0, lastError: null });
    for (const listener of this.listeners) listener(kind.name);
  }

  private keepClaimed(job: ClaimedJob, controller: AbortController): () => void {
    let renewal: Promise<unknown> | undefined;
    const timer = setInterval(() => {
      renewal ??= this.dependencies.table
        .renewClaim(job)
        .then((isOurs) => isOurs || controller.abort(new Error("Another node has taken the job over.")), this.logFault)
        .finally(() => (renewal = undefined));
    }, RENEW_CLAIM_MS);
    return () => clearInterval(timer);
  }

  private async fail(job: ClaimedJob, kind: JobKind, error: unknown, { isDueAtOnce = false } = {}): Promise<void> {
    const { table, clock, logger } = this.dependencies;
    const failures = job.failures + 1;
    const delay = error instanceof LastingFailure ? null : retryDelayMs(kind, failures);
    const err = withoutQuery(error);
    if (!isOutage(error))
      logger.error({ job: job.kind, failures, err }, delay === null ? "A job was given up." : "A job failed.");
    const lastError = shortened(err.message, MAX_ERROR_LENGTH).replaceAll("\0", "");
    const runAt = delay === null ? null : new Date(clock() + (isDueAtOnce ? 0 : delay));
    await table.release(job, { runAt, failures, lastError });
  }

  private isStopped(): boolean {
    return this.state === "stopped";
  }

  private runningJobs(): Promise<unknown> {
    return Promise.all([...this.running.values()].map(({ ended }) => ended));
  }

  private readonly logFault = (error: unknown): void => {
    if (this.state === "stopped" || isOutage(error)) return;
    this.dependencies.logger.error({ err: withoutQuery(error) }, "The table of jobs can't be used.");
  };
}
