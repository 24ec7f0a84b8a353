import { and, eq, isNull, or, sql, type SQL } from "drizzle-orm";
import type { CureParams } from "../../platform/records/cures.js";
import type { Db } from "../../platform/db/database.js";
import { updateRows } from "../../platform/db/row-sets.js";
import { jobs } from "../../platform/db/tables/jobs.js";
import { exportTemplates, importEntries, importRuns, importTemplates } from "../../platform/db/tables/transfer.js";
import type { Write } from "../../platform/records/record-kind.js";
import { IMPORT_JOB } from "./import-runs.js";
import { REDACTED } from "./redaction.js";

export interface PersonalData {
  emails: string[];
  /** Their name, external id, labels and addresses. */
  others: readonly (string | null)[];
}

/** Finds some values in stored text, and takes them out. */
class Eraser {
  private readonly values: string[];
  private readonly pattern: RegExp;

  constructor(given: readonly (string | null)[]) {
    this.values = [...new Set(given.flatMap((value) => value?.trim() || []))].sort((a, b) => b.length - a.length);
    const anyValue = this.values.map((value) => value.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&")).join("|");
    // Whole words only, so that erasing a customer named Al leaves "alias" readable.
    this.pattern = new RegExp(`(?<![\\p{L}\\p{N}])(?:${anyValue})(?![\\p{L}\\p{N}])`, "giu");
  }

  /** True of text or JSON that may hold one of the values. */
  mayBeIn(text: SQL): SQL | undefined {
    const spellings = new Set(this.values.flatMap((value) => [value, JSON.stringify(value).slice(1, -1)]));
    return or(...[...spellings].map((value) => sql`strpos(slipway_lower(${text}), slipway_lower(${value})) > 0`));
  }

  erase(text: string | null): string | null {
    return text?.replace(this.pattern, REDACTED) ?? null;
  }

  eraseCause(params: CureParams | null): CureParams | null {
    return params && { ...params, cause: params.cause.replace(this.pattern, REDACTED) };
  }
}

async function scrubEntries(tx: Db, eraser: Eraser): Promise<void> {
  const { column, value, message } = importEntries;
  const entries = await tx
    .select()
    .from(importEntries)
    .where(eraser.mayBeIn(sql`concat_ws(' ', ${column}, ${value}, ${message})`));
  const scrubbed = entries.map((entry) => ({
    id: entry.id,
    column: eraser.erase(entry.column),
    value: eraser.erase(entry.value),
    message: eraser.erase(entry.message),
    params: eraser.eraseCause(entry.params),
  }));
  await updateRows(tx, importEntries, ["column", "value", "message", "params"], scrubbed);
}

async function scrubRuns(tx: Db, eraser: Eraser, emails: string[]): Promise<void> {
  const { filename, failureReason, preview } = importRuns;
  const runs = await tx
    .select()
    .from(importRuns)
    .where(eraser.mayBeIn(sql`concat_ws(' ', ${filename}, ${failureReason}, ${preview})`));
  const scrubbed = runs.map((run) => ({
    id: run.id,
    filename: eraser.erase(run.filename),
    failureReason: eraser.erase(run.failureReason),
    failureParams: eraser.eraseCause(run.failureParams),
    preview: run.preview.map((row) => {
      // Their own row goes whole: it may hold a name or a label that has changed since.
      const isTheirs = row.values.some(({ value }) => emails.includes(value?.trim().toLowerCase() ?? ""));
      return {
        ...row,
        values: row.values.map(({ field, value }) => ({ field, value: isTheirs ? REDACTED : eraser.erase(value) })),
      };
    }),
  }));
  await updateRows(tx, importRuns, ["filename", "failureReason", "failureParams", "preview"], scrubbed);
}

/** A template may name a customer in a filter or a default. Its other words are the vendor's own. */
async function scrubTemplates(tx: Db, emails: string[]): Promise<void> {
  const eraser = new Eraser(emails);
  const erase = (_key: string, value: unknown) => (typeof value === "string" ? eraser.erase(value) : value);
  for (const table of [importTemplates, exportTemplates]) {
    const templates = await tx
      .select()
      .from(table)
      .where(eraser.mayBeIn(sql`${table.options}::text`));
    // An erasure must not fail, so the template's rules are not asked. The new revision stops an edit of the old text.
    const scrubbed = templates.map(({ id, revision, options }) => ({
      id,
      revision: revision + 1,
      options: JSON.parse(JSON.stringify(options), erase) as object,
    }));
    await updateRows(tx, table, ["options", "revision"], scrubbed);
  }
}

/** Takes one customer out of all that imports keep. Staged rows need nothing: they go when their run ends. */
export async function scrubImportReports({ tx }: Write, { emails, others }: PersonalData): Promise<void> {
  const eraser = new Eraser([...emails, ...others]);
  await scrubEntries(tx, eraser);
  await scrubRuns(tx, eraser, emails);
  await scrubTemplates(tx, emails);
  // A job that was given up would otherwise keep the text of its file for good.
  await tx
    .delete(jobs)
    .where(and(eq(jobs.kind, IMPORT_JOB), isNull(jobs.runAt), eraser.mayBeIn(sql`${jobs.payload}::text`)));
}
