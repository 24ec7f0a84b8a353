import type { Db } from "../../platform/db/database.js";
import { restoreHold } from "../../platform/db/tables/jobs.js";
import type { JobRunner } from "../../platform/jobs/job-runner.js";
import { findRestoreHold, type RestoreHold } from "../../platform/jobs/restore-hold.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { success, type Result } from "../../platform/records/result.js";
import { setAsideOldMail } from "./old-mail.js";

export async function placeHold(tx: Db, hold: RestoreHold): Promise<void> {
  // The backup may be of a server that was on hold itself.
  await tx.delete(restoreHold);
  await tx.insert(restoreHold).values(hold);
}

/** False when there was none. */
export async function liftHold(tx: Db, now: Date): Promise<boolean> {
  const [hold] = await tx.delete(restoreHold).returning();
  if (hold) await setAsideOldMail(tx, hold.backupCreatedAt, now);
  return hold !== undefined;
}

/** How an admin says that a restored server is the live one. */
export class GoingLive {
  constructor(
    private readonly store: RecordStore,
    private readonly jobRunner: Pick<JobRunner, "wake">,
  ) {}

  findHold(actor: Actor): Promise<RestoreHold | null> {
    authorize(actor, "administer");
    return findRestoreHold(this.store.db);
  }

  liftHold(actor: Actor): Promise<Result<boolean>> {
    authorize(actor, "administer");
    const lift = async (write: Write) => {
      const lifted = await liftHold(write.tx, write.now);
      if (lifted) write.audit({ action: "restoreHold.lift" });
      write.afterCommit(() => this.jobRunner.wake());
      return success(lifted);
    };
    return this.store.write(actor, lift, { locks: ["jobs"] });
  }
}
