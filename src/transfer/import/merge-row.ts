import { cureIn, worded, type Advice, type CureParams } from "../../platform/records/cures.js";
import type { RowOutcome } from "../../platform/db/tables/transfer.js";
import type { ErrorCode, UserError, Warning, WarningCode } from "../../platform/records/result.js";
import type { AnyRecord, Field } from "../entities/entity.js";
import type { StagedRow } from "./row-reader.js";

/** One row of the file, on its way through the merge. */
export class MergeRow {
  readonly number: number;
  /** By field name, as the file gave them. */
  readonly values: Record<string, unknown>;
  /** By property, with ids in the place of names. */
  readonly properties: Record<string, unknown> = {};
  readonly errors: UserError[];
  readonly prepared: unknown;
  warnings: Warning[] = [];
  before: AnyRecord | null = null;
  /** The key that the row was looked for by, where no stored record has it. */
  absent: Record<string, unknown> | undefined;
  after: AnyRecord | null = null;
  outcome: RowOutcome = "rejected";
  /** The input that creates the customer whom the row names, if there is none yet. */
  newCustomer: { email?: string } | undefined;

  constructor({ number, values, errors = [], prepared }: StagedRow, fields: Field[]) {
    this.number = number;
    this.values = values;
    this.errors = errors;
    this.prepared = prepared;
    for (const { name, property, customKey, reference, type } of fields) {
      const value = values[name];
      if (value === undefined || (reference !== null && value !== null)) continue;
      // A custom date is a day, with no time.
      if (customKey !== null && value instanceof Date) this.properties[property] = value.toISOString().slice(0, 10);
      // Null would leave a new item's environments to its item default.
      else this.properties[property] = value === null && type === "list" ? [] : value;
    }
  }

  get isValid(): boolean {
    return this.errors.length === 0;
  }

  /** Whether it is still on its way to being stored. */
  get isOpen(): boolean {
    return this.isValid && this.outcome !== "skipped";
  }

  warn(message: string, code: WarningCode = "IMPORT_NOTICE"): void {
    this.warnings.push({ code, message });
  }

  refuse(code: ErrorCode, field: string | null, message: string | Advice, cure?: CureParams): void {
    const value = field === null ? null : shownValue(this.values[field]);
    this.errors.push({ code, field: field === null ? null : [field], ...worded(message, { ...cure, value }) });
  }

  /** Words a record's error with the name that its field has in a file. */
  refuseFor(field: string | null, { code, message, params }: UserError): void {
    this.refuse(
      code,
      field,
      field !== null && params?.problem ? `${field} ${params.problem}.` : message,
      cureIn(params),
    );
  }
}

export function shownValue(value: unknown): string | null {
  if (value === undefined || value === null) return null;
  if (value instanceof Date) return value.toISOString();
  return typeof value === "string" ? value : JSON.stringify(value);
}
