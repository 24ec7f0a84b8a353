import { eq, not, type SQL } from "drizzle-orm";
import { jobs } from "../platform/db/tables/jobs.js";
import type { JobRunner } from "../platform/jobs/job-runner.js";
import { isFailing, type Job } from "../platform/jobs/job-table.js";
import { findRestoreHold, HOLD_NOTICE } from "../platform/jobs/restore-hold.js";
import { searchIn } from "../platform/records/conditions.js";
import { parseId } from "../platform/records/field-schemas.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { GuardedTable, Write } from "../platform/records/record-kind.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { failure, success, type Result } from "../platform/records/result.js";

export const jobList: GuardedTable<Job> = {
  noun: "job",
  table: jobs,
  read: "administer",
  filters: {
    search: searchIn(jobs.kind, jobs.lastError),
    kind: jobs.kind,
    failing: (wanted: boolean) => (wanted ? isFailing : not(isFailing)),
  },
};

/** What an admin can do about a job that fails. */
export class Jobs {
  constructor(
    private readonly store: RecordStore,
    private readonly jobRunner: Pick<JobRunner, "wake" | "waitsAfterRestore">,
  ) {}

  /** Runs it now. One that was given up gets one more try. */
  async retry(actor: Actor, id: string): Promise<Result<Job>> {
    const retried = await this.change(actor, id, "retry", async ({ tx, now }, job, isThisJob) => {
      if (this.jobRunner.waitsAfterRestore(job.kind) && (await findRestoreHold(tx)))
        return failure("INVALID_STATE", "id", HOLD_NOTICE);
      await tx.update(jobs).set({ runAt: now }).where(isThisJob);
      return success({ ...job, runAt: now });
    });
    this.jobRunner.wake();
    return retried;
  }

  discard(actor: Actor, id: string): Promise<Result<Job>> {
    return this.change(actor, id, "discard", async ({ tx }, job, isThisJob) => {
      if (job.repeats)
        return failure("INVALID_STATE", "id", "This is timed work, which the server needs. Mend what makes it fail.");
      await tx.delete(jobs).where(isThisJob);
      return success(job);
    });
  }

  private change(
    actor: Actor,
    id: string,
    verb: string,
    work: (write: Write, job: Job, isThisJob: SQL) => Promise<Result<Job>>,
  ) {
    authorize(actor, "administer");
    const isThisJob = eq(jobs.id, parseId(id));
    const findAndWork = async (write: Write) => {
      const [job] = await write.tx.select().from(jobs).where(isThisJob);
      if (!job) return failure("NOT_FOUND", "id", "No job has this id. It may be done.");
      if (job.claim) return failure("INVALID_STATE", "id", "This job is running. Wait until it has ended.");
      write.audit({ action: `job.${verb}`, recordId: job.id, label: job.kind });
      return work(write, job, isThisJob);
    };
    return this.store.write(actor, findAndWork, { locks: ["jobs"] });
  }
}
