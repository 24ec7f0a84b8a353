import type { Actor } from "../../platform/records/permissions.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { success, type Result } from "../../platform/records/result.js";
import { runImport, type ImportFrame } from "../import-frame.js";
import { openTable } from "../reading/open-table.js";
import type { Source } from "../reading/table.js";
import { refusal } from "../refusal.js";
import type { BatchFile } from "./batch-file.js";
import type { ImportPlan } from "./import-plan.js";
import type { ImportRun, ImportRuns } from "./import-runs.js";
import { Merge } from "./merge.js";
import { readPurchases } from "./purchase-rows.js";
import type { Report } from "./report.js";
import { Stager, type StagedRow } from "./stage.js";

export interface JobDependencies {
  store: RecordStore;
  importRuns: ImportRuns;
}

export interface Job {
  actor: Actor;
  plan: ImportPlan;
  source: Source;
  /** Its progress is kept up to date as the job goes. */
  run: ImportRun;
  report: Report;
  staged: BatchFile<StagedRow>;
  signal: AbortSignal;
}

/** Reading takes about this share of an import's time. */
const READING_PERCENT = 15;

function checkKeyColumns({ entity, matchOn }: ImportPlan, stager: Stager): void {
  const key = matchOn ? [matchOn] : entity.fields.filter(({ isKey, name }) => isKey && name !== "external_id");
  const missing = key.find((field) => !stager.supplies(field.name));
  const hasFallback =
    !matchOn && entity.fallbackKey.length > 0 && entity.fallbackKey.every((field) => stager.supplies(field.name));
  if (!missing || hasFallback) return;
  const cure = `Add it, map a column to it (--map COLUMN=${missing.name}), or give it a default (--default ${missing.name}=VALUE).`;
  throw refusal(
    "REQUIRED",
    `The file has no column ${missing.name}, by which rows are told apart. ${cure}`,
    null,
    missing.name,
  );
}

async function stage({ plan, source, run, report, staged, signal }: Job): Promise<Stager> {
  const table = await openTable(source, plan);
  const stager = new Stager(table, plan);
  report.columnOf = (field) => stager.columns.headerOf(field) ?? field;
  await stager.stageAll(staged, (rows) => {
    signal.throwIfAborted();
    report.counts.rows += rows;
    run.percentDone = Math.floor(table.fractionRead() * READING_PERCENT);
  });
  run.reading = stager.reading;
  if (report.counts.rows > 0) checkKeyColumns(plan, stager);
  else if (plan.options.revokeMissing || plan.options.takeOverFromArs) {
    throw refusal("INVALID", "The file has no rows, so it can't tell what is missing. Check what wrote it.");
  } else await report.addNotice("The file has no rows.");
  for (const column of stager.columns.passedOver)
    await report.addNotice(`The column "${column}" was passed over, because only the server sets it.`);
  return stager;
}

/** Access levels may include later ones, so they are checked as one batch. There are few of them. */
async function* inOneBatch(batches: AsyncIterable<StagedRow[]>): AsyncGenerator<StagedRow[]> {
  const all: StagedRow[] = [];
  for await (const batch of batches) all.push(...batch);
  yield all;
}

async function mergeAll(
  frame: ImportFrame,
  { importRuns }: JobDependencies,
  job: Job,
  batches: AsyncIterable<StagedRow[]>,
  hasEnds: boolean,
): Promise<Result<null>> {
  const { plan, run, report, signal } = job;
  const { entity, options } = plan;
  const merge = new Merge(frame, plan, report);
  let merged = 0;
  for await (const batch of entity.name === "access-levels" ? inOneBatch(batches) : batches) {
    signal.throwIfAborted();
    await merge.add(batch, hasEnds);
    merged += batch.length;
    run.percentDone = READING_PERCENT + Math.floor((merged / (report.counts.rows || 1)) * (99 - READING_PERCENT));
  }
  if (report.counts.rejected > 0 && !options.skipInvalid) return { ok: false, errors: report.errors };
  if (report.counts.rejected > 0)
    await report.addNotice(`Rejected rows were left out: ${report.counts.rejected} of ${report.counts.rows}.`);
  await merge.finish();
  const note = { action: "catalogue.import", recordId: run.id, label: entity.name, details: report.counts };
  const review = await frame.finish(note);
  await report.addReview(review);
  if (review.errors.length > 0) return { ok: false, errors: review.errors };

  const { write } = frame;
  // The rows and their report commit together.
  if (!run.dryRun) write.afterCommit(await importRuns.record(write.tx, run, { report, failureReason: null }));
  return success(null);
}

/** Reads the whole file to disk with no database, then merges it in one transaction. It fails for rejected rows. */
export async function runJob(dependencies: JobDependencies, job: Job): Promise<Result<null>> {
  const stager = await stage(job);
  const staged = () => stager.batchesOf(job.staged);
  const batches =
    job.plan.entity.name === "entitlements"
      ? await readPurchases(staged, stager.supplies("status"), dependencies.store.clock())
      : staged();
  const hasEnds = stager.supplies("expires_at");
  const { actor, run } = job;
  return runImport(dependencies.store, actor, run.dryRun, (frame) =>
    mergeAll(frame, dependencies, job, batches, hasEnds),
  );
}
