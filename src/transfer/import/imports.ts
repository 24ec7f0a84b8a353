import pLimit from "p-limit";
import { withCure } from "../../platform/records/cures.js";
import type { Limits } from "../../config.js";
import { withCurrentRights } from "../../platform/auth/authenticator.js";
import { DatabaseBusy, isOutage } from "../../platform/db/failures.js";
import type { Reading } from "../../platform/db/tables/transfer.js";
import type { JobKind } from "../../platform/jobs/job-kind.js";
import type { Actor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import { isForbidden, messageOf, Refusal, success, toFailure, type Result } from "../../platform/records/result.js";
import { StorageError } from "../../platform/storage/storage-error.js";
import type { TempFiles } from "../../platform/storage/temp-files.js";
import type { WorkerPool } from "../../runtime/worker-pool.js";
import type { ImportOptions } from "../options.js";
import { refusal } from "../refusal.js";
import type { TemplateChoice, Templates } from "../templates.js";
import { BatchFile } from "./batch-file.js";
import { runJob, type Job, type JobDependencies } from "./import-job.js";
import { planImport, type ImportPlan } from "./import-plan.js";
import { IMPORT_JOB, INTERRUPTED, type ImportRun } from "./import-runs.js";
import {
  findServerFile,
  findSource,
  type FoundSource,
  type SourceChoice,
  type SourceDependencies,
} from "./import-source.js";
import { detectReading, inspectFile } from "./inspect.js";
import { reportable } from "./redaction.js";
import { Report, type Entry, type Reason } from "./report.js";
import type { StagedRow } from "./row-reader.js";

export interface ImportRequest extends TemplateChoice, SourceChoice {
  dryRun?: boolean | null;
  /** Answers as soon as the run has begun. */
  background?: boolean | null;
}

interface Dependencies extends SourceDependencies, JobDependencies {
  limits: Limits;
  workerPool: WorkerPool;
  tempFiles: TempFiles;
  importTemplates: Templates<ImportOptions>;
}

interface Prepared {
  plan: ImportPlan;
  source: FoundSource;
}

interface ImportJob {
  runId: number;
  actor: Actor;
  /** As JSON in a string, since a file's text may hold characters that PostgreSQL's own JSON can't. */
  request: string;
}

const MAX_TRIES = 3;
// Merges take turns anyway, and each open workbook needs much memory.
const FILES_AT_ONCE = 2;

function rejectionReason({ dryRun }: ImportRun, { counts, errors }: Report, { skipInvalid }: ImportOptions): Reason {
  if (counts.rejected === 0 || skipInvalid) return { message: messageOf(errors) };
  const [were, was] = dryRun ? ["would be", "would be"] : [counts.rejected === 1 ? "was" : "were", "was"];
  const cause = `${counts.rejected} of ${counts.rows} rows ${were} rejected, so nothing ${was} imported.`;
  return withCure(cause, "skipInvalid", "Mend the file, or set the option skipInvalid (--skip-invalid).");
}

/** Runs imports, and keeps the record of each. */
export class Imports {
  private readonly inTurn = pLimit(FILES_AT_ONCE);
  private readonly unfinished = new Set<Promise<unknown>>();
  private readonly stopping = new AbortController();

  constructor(private readonly dependencies: Dependencies) {}

  testPath(actor: Actor, path: string) {
    return findServerFile(this.dependencies.importDir, actor, path);
  }

  async inspect(actor: Actor, request: TemplateChoice & SourceChoice) {
    const prepared = await this.prepare(actor, request).catch(toFailure);
    if (!prepared.ok) return prepared;
    const { plan, source } = prepared.value;
    return source.with((file) => inspectFile(file, plan)).then(success, toFailure);
  }

  /** Goes through the whole file as an import would. Null where it can't be read. */
  async detect(actor: Actor, request: TemplateChoice & SourceChoice): Promise<Reading | null> {
    const prepared = await this.prepare(actor, request).catch(toFailure);
    if (!prepared.ok) return null;
    const { plan, source } = prepared.value;
    const reading = this.inTurn(() => source.with((file) => detectReading(file, plan)));
    const detected = await reading.then(success, toFailure);
    return detected.ok ? detected.value : null;
  }

  /** A run that failed is a record too, and holds the report. Only where the request itself is wrong is there no run. */
  async run(actor: Actor, request: ImportRequest) {
    const prepared = await this.prepare(actor, request).catch(toFailure);
    if (!prepared.ok) return { run: null, errors: prepared.errors, warnings: [] };
    const { plan, source } = prepared.value;
    const { store, importRuns } = this.dependencies;
    const facts = {
      entity: plan.entity.name,
      filename: source.filename && reportable(source.filename, plan.entity),
      template: request.template?.trim() ?? null,
      dryRun: request.dryRun === true,
    };
    if (request.background) {
      const { text, uploadId, path } = request;
      const fixedRequest = JSON.stringify({ entity: facts.entity, options: plan.options, text, uploadId, path });
      const queue = async (write: Write) => {
        const run = await importRuns.create(write.tx, actor, facts);
        write.addJob({
          kind: IMPORT_JOB,
          payload: { runId: run.id, actor: { ...actor, hangUp: undefined }, request: fixedRequest } satisfies ImportJob,
        });
        return success(run);
      };
      const queued = await store.write(actor, queue, { locks: [] });
      return queued.ok
        ? { run: queued.value, errors: [], warnings: [] }
        : { run: null, errors: queued.errors, warnings: [] };
    }
    const run = await importRuns.create(store.db, actor, facts);
    const answer = importRuns.whileRunning(run, () =>
      this.withReport(actor, run, prepared.value, this.stopping.signal).catch((error: unknown) =>
        this.fail(run, error),
      ),
    );
    const ended = answer.catch(() => undefined).finally(() => this.unfinished.delete(ended));
    this.unfinished.add(ended);
    return answer;
  }

  /** Runs the imports that were started with `background`. */
  readonly jobKind: JobKind<ImportJob> = {
    name: IMPORT_JOB,
    maxTries: MAX_TRIES,
    // An older file must not undo a newer one.
    keepsOrder: true,
    run: async ({ runId, actor: asker, request }, { signal, failures }) => {
      const { store, importRuns } = this.dependencies;
      const run = await importRuns.reopen(runId);
      if (!run) return;
      await importRuns.whileRunning(run, async () => {
        try {
          const actor = await withCurrentRights(store.db, asker);
          const prepared = await this.prepare(actor, JSON.parse(request) as ImportRequest).catch(toFailure);
          if (prepared.ok) await this.withReport(actor, run, prepared.value, signal);
          else
            await importRuns.finish(run, { failureReason: `Nothing was imported. ${new Refusal(prepared).message}` });
        } catch (error) {
          if (isForbidden(error)) return importRuns.finish(run, { failureReason: faultReason(error) });
          if (signal.aborted || failures + 1 < MAX_TRIES) throw error;
          await this.fail(run, error);
        }
      });
    },
  };

  /** Takes back the runs that a caller waits for and that haven't committed, and records them as failed. */
  async stop(): Promise<void> {
    this.stopping.abort(refusal("INVALID_STATE", INTERRUPTED));
    await Promise.all(this.unfinished);
  }

  private async prepare(actor: Actor, request: TemplateChoice & SourceChoice): Promise<Result<Prepared>> {
    const chosen = await this.dependencies.importTemplates.choose(actor, request);
    if (!chosen.ok) return chosen;
    const { limits, workerPool } = this.dependencies;
    const plan = { ...planImport(chosen.value.entity, actor, chosen.value.options, limits), workerPool };
    const source = await findSource(this.dependencies, actor, request);
    return source.ok ? success({ plan, source: source.value }) : source;
  }

  private withReport(actor: Actor, run: ImportRun, prepared: Prepared, signal: AbortSignal) {
    const { importRuns, tempFiles } = this.dependencies;
    const { entity, options } = prepared.plan;
    const importFile = async (entries: BatchFile<Entry>) => {
      const report = new Report(entity, options.detailedLog === true, entries);
      run.counts = report.counts;
      const reason = await this.attempt({ actor, run, report, signal }, prepared);
      const failureReason = reason?.message ?? null;
      if (failureReason !== null || run.dryRun)
        await importRuns.finish(run, { report, failureReason, failureParams: reason?.params });
      return { run, errors: failureReason === null ? [] : report.errors, warnings: report.warnings };
    };
    return this.inTurn(() => BatchFile.with(tempFiles, importFile));
  }

  private async fail(run: ImportRun, error: unknown): Promise<never> {
    // Where this fails too, the run is marked as failed once its heartbeat is missed.
    await this.dependencies.importRuns.finish(run, { failureReason: faultReason(error) }).catch(() => undefined);
    throw error;
  }

  /** Answers with the reason why nothing was imported, or with null. */
  private async attempt(
    job: Pick<Job, "actor" | "run" | "report" | "signal">,
    { plan, source }: Prepared,
  ): Promise<Reason | null> {
    const { tempFiles } = this.dependencies;
    const { run, report } = job;
    try {
      const merged = await BatchFile.with(tempFiles, (staged: BatchFile<StagedRow>) =>
        source.with((file) => runJob(this.dependencies, { ...job, plan, source: file, staged })),
      );
      return merged.ok ? null : rejectionReason(run, report, plan.options);
    } catch (error) {
      return report.addFault(toFailure(error));
    }
  }
}

function faultReason(error: unknown): string {
  if (isForbidden(error) || error instanceof StorageError) return `Nothing was imported. ${error.message}`;
  if (error instanceof DatabaseBusy) return error.message;
  return isOutage(error)
    ? "The database could not be reached, so nothing was imported. Run it again."
    : "Something went wrong in the server, so nothing was imported. Its log says what.";
}
