import { releaseRuns } from "../platform/db/tables/ci.js";
import type { GuardedTable, Write } from "../platform/records/record-kind.js";

export const releaseRunTable: GuardedTable<typeof releaseRuns.$inferSelect> = {
  noun: "CI run",
  table: releaseRuns,
  read: "readCatalogue",
  categoryField: "categoryId",
};

/** Where a trusted publisher's job is writing, notes its run on these releases. No caller can give or change that. */
export async function noteCiRun({ tx, actor, now }: Write, touched: { releaseId: number; categoryId: number }[]) {
  const run = actor.type === "token" && actor.ciRun;
  if (!run) return;
  for (const [releaseId, categoryId] of new Map(touched.map((each) => [each.releaseId, each.categoryId]))) {
    await tx
      .insert(releaseRuns)
      .values({ ...run, releaseId, categoryId, at: now })
      .onConflictDoNothing();
  }
}
