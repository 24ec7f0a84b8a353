// A restored database may be a copy beside the live server. So it changes nothing outside itself until an admin says.
import type { Db } from "../db/database.js";
import { restoreHold } from "../db/tables/jobs.js";
import type { JobKind } from "./job-kind.js";

export type RestoreHold = typeof restoreHold.$inferSelect;

export const HOLD_NOTICE =
  "Webhooks, mail, plugins' events and the removal of files are on hold after a restore. If this is the live server, run `slipway go-live` or use the console's dashboard.";

export const waitsAfterRestore = ({ callsOut, actsOutside }: JobKind) => Boolean(callsOut || actsOutside);

export async function findRestoreHold(db: Db): Promise<RestoreHold | null> {
  const [hold] = await db.select().from(restoreHold);
  return hold ?? null;
}
