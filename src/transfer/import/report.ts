import { cureIn, type CureParams } from "../../platform/records/cures.js";
import type { importEntries, PreviewRow, RunCounts } from "../../platform/db/tables/transfer.js";
import type { Review } from "../../platform/records/record-kind.js";
import type { Failure, Params, UserError, Warning } from "../../platform/records/result.js";
import type { Entity } from "../entities/entity.js";
import { writeList } from "../values/list.js";
import type { BatchFile } from "./batch-file.js";
import { shownValue, type MergeRow } from "./merge-row.js";
import { REDACTED, reportable } from "./redaction.js";

export type Entry = Omit<typeof importEntries.$inferInsert, "runId">;

/** Why nothing was imported. */
export interface Reason {
  message: string;
  params?: CureParams;
}

const PREVIEW_ROWS = 20;
const ANSWERED_ENTRIES = 20;
/** Of each kind, unless a detailed log is asked for. The counts cover every row. */
const KEPT_ENTRIES = 10_000;

export function noCounts(): RunCounts {
  return { rows: 0, added: 0, updated: 0, unchanged: 0, skipped: 0, rejected: 0, revoked: 0, createdMissing: 0 };
}

/** What became of the rows of one run. Every text from the file passes through here, and loses its keys. */
export class Report {
  readonly counts = noCounts();
  readonly preview: PreviewRow[] = [];
  /** The first problems and warnings, for the answer to the mutation. */
  readonly errors: UserError[] = [];
  readonly warnings: Warning[] = [];
  /** Whether all that stands in the way is that the import was not confirmed. */
  needsConfirmation = false;
  columnOf = (field: string) => field;
  private readonly totals = { problem: 0, warning: 0, outcome: 0 };
  private pending: Entry[] = [];

  constructor(
    private readonly entity: Entity,
    private readonly isDetailed: boolean,
    readonly entries: BatchFile<Entry>,
  ) {}

  /** Answers with a function that takes the report back to what it says now, for a merge that has to start again. */
  mark(): () => Promise<void> {
    const [counts, totals, warnings] = [{ ...this.counts }, { ...this.totals }, this.warnings.length];
    const forgetEntries = this.entries.mark();
    return () => {
      Object.assign(this.counts, counts);
      Object.assign(this.totals, totals);
      this.warnings.length = warnings;
      this.preview.length = this.errors.length = this.pending.length = 0;
      return forgetEntries();
    };
  }

  async addRows(rows: MergeRow[]): Promise<void> {
    for (const row of rows) {
      const { number, outcome } = row;
      this.counts[outcome]++;
      if (this.preview.length < PREVIEW_ROWS)
        this.preview.push({ row: number, outcome, values: this.previewValues(row) });
      for (const { code, field: path, message, params } of row.errors) {
        const field = path?.[0] ?? null;
        const column = field === null ? null : this.clean(this.columnOf(field));
        const value = this.shown(field, shownValue(params?.value));
        this.addProblem({
          row: number,
          column,
          value,
          code,
          message: this.clean(message),
          params: this.cureOf(params),
        });
      }
      for (const warning of row.warnings) this.addWarning(number, warning);
      if ((this.isDetailed && row.isValid) || outcome === "revoked")
        this.add({ kind: "outcome", row: number, outcome, message: this.label(row) });
    }
    await this.flush();
  }

  /** Each is named by its customer, level and external id. */
  async addRevoked(entitlements: (string | null | undefined)[][]): Promise<void> {
    this.counts.revoked += entitlements.length;
    for (const key of entitlements) {
      this.add({ kind: "outcome", outcome: "revoked", message: this.clean(key.filter(Boolean).join(" ")) });
    }
    await this.flush();
  }

  /** A warning about the file as a whole. */
  async addNotice(message: string): Promise<void> {
    this.addWarning(null, { code: "IMPORT_NOTICE", message });
    await this.flush();
  }

  /** What is wrong with the import as a whole. */
  async addReview({ errors, warnings }: Review): Promise<void> {
    for (const warning of warnings) this.addWarning(null, warning);
    // Rows that were left out are not why the import fails.
    const ofRows = this.errors.splice(0);
    for (const error of errors) {
      const message = this.clean(error.message);
      this.add({ kind: "problem", code: error.code, message, params: this.cureOf(error.params) });
      if (this.errors.length < ANSWERED_ENTRIES) this.errors.push({ ...error, message });
    }
    if (errors.length === 0) this.errors.push(...ofRows);
    this.needsConfirmation = errors.length > 0 && errors.every(({ code }) => code === "CONFIRMATION_REQUIRED");
    await this.flush();
  }

  private addWarning(row: number | null, { code, message, params }: Warning): void {
    const cleaned = this.clean(message);
    this.add({ kind: "warning", row, code, message: cleaned, params: this.cureOf(params) });
    if (this.warnings.length < ANSWERED_ENTRIES)
      this.warnings.push({ code, message: row === null ? cleaned : `Row ${row}: ${cleaned}` });
  }

  /** Notes a fault that ends the run, and answers with the reason to give for it. */
  async addFault({ errors }: Failure): Promise<Reason> {
    for (const { code, field, message, params } of errors) {
      const [row, column] = [Number(params?.row) || null, field && this.clean(field.join())];
      const problem = this.clean(String(params?.problem ?? message));
      this.addProblem({ row, column, value: null, code, message: problem, params: this.cureOf(params) });
    }
    await this.flush();
    const [{ params } = {}, ...others] = errors;
    return {
      message: errors.map(({ message }) => this.clean(message)).join(" "),
      params: others.length > 0 ? undefined : this.cureOf(params, params?.row ? `Row ${params.row}: ` : ""),
    };
  }

  private addProblem(
    problem: Pick<Entry, "row" | "column" | "value" | "params"> & Pick<UserError, "code" | "message">,
  ): void {
    this.add({ kind: "problem", outcome: "rejected", ...problem });
    if (this.errors.length >= ANSWERED_ENTRIES) return;
    const { code, row, column, value, message } = problem;
    const place = `Row ${row}${column ? `, ${column}` : ""}${value ? ` "${value.slice(0, 100)}"` : ""}: `;
    this.errors.push({ code, field: column ? [column] : null, message: (row ? place : "") + message });
  }

  private add(entry: Entry): void {
    if (++this.totals[entry.kind] <= KEPT_ENTRIES || this.isDetailed) this.pending.push(entry);
  }

  private async flush(): Promise<void> {
    await this.entries.append(this.pending.splice(0));
  }

  private cureOf(params: Params | undefined, before = ""): CureParams | undefined {
    const given = cureIn(params, before);
    return given && { ...given, cause: this.clean(given.cause) };
  }

  private clean(text: string): string {
    return reportable(text, this.entity);
  }

  private shown(field: string | null, value: string | null): string | null {
    if (value === null) return null;
    // An MD5 checksum looks like a Download ID, and would otherwise be redacted.
    if (field === "md5" && /^[0-9a-f]{32}$/i.test(value)) return value;
    return this.entity.hasSecretKey && field === "key" ? REDACTED : this.clean(value);
  }

  private previewValues({ values }: MergeRow): PreviewRow["values"] {
    return this.entity.fields
      .filter(({ name }) => name in values)
      .map(({ name, type }) => {
        const value = values[name];
        const text = type === "list" && Array.isArray(value) ? writeList(value as string[]) : shownValue(value);
        return { field: name, value: this.shown(name, text?.trim() ?? null) };
      });
  }

  private label({ values }: MergeRow): string {
    const naming = this.entity.fields.filter((field) => field.isKey || this.entity.fallbackKey.includes(field));
    return naming
      .flatMap(({ name }) => (name === "url" ? null : this.shown(name, shownValue(values[name]))) ?? [])
      .join(" ");
  }
}
