import { lte } from "drizzle-orm";
import type { Logger } from "pino";
import type { Clock } from "../../runtime/clock.js";
import type { Db } from "./database.js";
import { isOutage, withoutQuery } from "./failures.js";
import { jobRuns } from "./tables/system.js";

export interface Job {
  name: string;
  everyMs: number;
  run: () => Promise<unknown>;
}

const TICK_MS = 15_000;

/** Runs timed work. However many nodes there are, each turn of a job is claimed by one. */
export class Scheduler {
  private readonly jobs: Job[] = [];
  private round: Promise<unknown> = Promise.resolve();
  private timer: NodeJS.Timeout | undefined;
  private stopped = false;

  constructor(
    private readonly db: Db,
    private readonly clock: Clock,
    private readonly logger: Logger,
  ) {}

  add(job: Job): void {
    this.jobs.push(job);
  }

  start(): void {
    if (this.stopped) return;
    this.timer = setTimeout(() => void this.runDue().then(() => this.start()), TICK_MS).unref();
  }

  async stop(): Promise<void> {
    this.stopped = true;
    clearTimeout(this.timer);
    await this.round;
  }

  /** Runs each job whose time has come, and answers with the names of those that this node ran. */
  runDue(): Promise<string[]> {
    const round = this.round.then(async () => {
      const ran: string[] = [];
      for (const job of this.jobs) if (!this.stopped && (await this.runIfClaimed(job))) ran.push(job.name);
      return ran;
    });
    this.round = round;
    return round;
  }

  private async runIfClaimed({ name, everyMs, run }: Job): Promise<boolean> {
    const startedAt = new Date(this.clock());
    const isDue = lte(jobRuns.startedAt, new Date(startedAt.getTime() - everyMs));
    try {
      const claimed = await this.db
        .insert(jobRuns)
        .values({ name, startedAt })
        .onConflictDoUpdate({ target: jobRuns.name, set: { startedAt }, setWhere: isDue })
        .returning();
      if (claimed.length === 0) return false;
      await run();
      this.logger.debug({ job: name }, "Timed work ran.");
      return true;
    } catch (error) {
      if (!isOutage(error)) this.logger.error({ job: name, err: withoutQuery(error) }, "Timed work failed.");
      return false;
    }
  }
}
