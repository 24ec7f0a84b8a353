import { withCure } from "../../platform/records/cures.js";
import type { Actor } from "../../platform/records/permissions.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { success, type Result } from "../../platform/records/result.js";
import { IdSet } from "../../runtime/id-set.js";
import { runImport } from "../import-frame.js";
import { openTable } from "../reading/open-table.js";
import type { Source } from "../reading/table.js";
import { refusal } from "../refusal.js";
import type { BatchFile } from "./batch-file.js";
import type { ImportPlan } from "./import-plan.js";
import type { ImportRun, ImportRuns } from "./import-runs.js";
import { kindImports } from "./kind-steps.js";
import { MergeRow } from "./merge-row.js";
import { Merge } from "./merge.js";
import type { Report } from "./report.js";
import type { RowReader, StagedRow } from "./row-reader.js";
import { Stager } from "./stage.js";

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

function checkKeyColumns({ entity, matchOn }: ImportPlan, reader: RowReader): void {
  const key = matchOn ? [matchOn] : entity.fields.filter(({ isKey, name }) => isKey && name !== "external_id");
  const missing = key.find((field) => !reader.supplies(field.name));
  const hasFallback =
    !matchOn && entity.fallbackKey.length > 0 && entity.fallbackKey.every((field) => reader.supplies(field.name));
  if (!missing || hasFallback) return;
  const advice = withCure(
    `The file has no column ${missing.name}, by which rows are told apart.`,
    "supplyColumn",
    `Add it, map a column to it (--map COLUMN=${missing.name}), or give it a default (--default ${missing.name}=VALUE).`,
  );
  throw refusal("REQUIRED", advice, null, missing.name);
}

/** Does the rows' long CPU work before the transaction. Their records aren't known yet, so each is taken to be new. */
async function prepareRows(
  { workerPool }: RecordStore,
  { entity }: ImportPlan,
  rows: StagedRow[],
): Promise<StagedRow[]> {
  if (!entity.kind.prepare) return rows;
  const requests = rows.map((row) => ({ before: null, input: new MergeRow(row, entity.fields).properties }));
  const prepared = await entity.kind.prepare(workerPool, requests);
  return rows.map((row, index) => Object.assign(row, { prepared: prepared[index] }));
}

async function stage(store: RecordStore, { plan, source, run, report, staged, signal }: Job): Promise<Stager> {
  const table = await openTable(source, plan);
  const stager = new Stager(table, plan);
  report.columnOf = (field) => stager.reader.columns.headerOf(field) ?? field;
  const append = async (rows: StagedRow[]) => staged.append(await prepareRows(store, plan, rows));
  await stager.stageAll({ append }, (rows) => {
    signal.throwIfAborted();
    report.counts.rows += rows;
    run.percentDone = Math.floor(table.fractionRead() * READING_PERCENT);
  });
  run.reading = stager.reading;
  if (report.counts.rows > 0) checkKeyColumns(plan, stager.reader);
  else if (plan.options.revokeMissing || plan.options.takeOverFromArs) {
    throw refusal("INVALID", "The file has no rows, so it can't tell what is missing. Check what wrote it.");
  } else await report.addNotice("The file has no rows.");
  for (const column of stager.reader.columns.setByServer)
    await report.addNotice(`The column "${column}" was passed over, because only the server sets it.`);
  return stager;
}

/** Reads the whole file to disk with no database, then merges it in one transaction. It fails for rejected rows. */
export async function runJob({ store, importRuns }: JobDependencies, job: Job): Promise<Result<null>> {
  const { actor, plan, run, report, signal } = job;
  const { entity, options } = plan;
  const { counts } = report;
  const stager = await stage(store, job);
  const own = kindImports.get(entity.kind);
  const staged = () => stager.batchesOf(job.staged);
  const batches = (await own?.readAhead?.(staged, stager.reader, store.clock())) ?? staged;
  const resetReport = report.mark();

  return runImport(store, actor, run.dryRun, async (frame) => {
    await resetReport();
    const { write } = frame;
    const context = { frame, write, plan, report, seen: new IdSet() };
    const steps = (await own?.steps?.(context, stager.reader)) ?? {};
    const merge = new Merge(context, steps);
    let merged = 0;
    for await (const batch of batches()) {
      signal.throwIfAborted();
      await merge.add(batch);
      merged += batch.length;
      run.percentDone = READING_PERCENT + Math.floor((merged / (counts.rows || 1)) * (99 - READING_PERCENT));
    }
    if (counts.rejected > 0 && !options.skipInvalid) return { ok: false, errors: report.errors };
    if (counts.rejected > 0)
      await report.addNotice(`Rejected rows were left out: ${counts.rejected} of ${counts.rows}.`);
    await steps.finish?.();
    const review = await frame.finish({
      action: "catalogue.import",
      recordId: run.id,
      label: entity.name,
      details: counts,
    });
    await report.addReview(review);
    if (review.errors.length > 0) return { ok: false, errors: review.errors };

    // The rows and their report commit together.
    if (!run.dryRun) write.afterCommit(await importRuns.record(write.tx, run, { report, failureReason: null }));
    return success(null);
  });
}
