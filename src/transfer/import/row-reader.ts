import { cureIn } from "../../platform/records/cures.js";
import { Refusal, type UserError } from "../../platform/records/result.js";
import { fieldNamed } from "../column-mapping.js";
import type { Field } from "../entities/entity.js";
import type { ImportOptions } from "../options.js";
import { isBlank, textOf, type Cell, type Row, type Table } from "../reading/table.js";
import { CellReader } from "../values/cell-reader.js";
import { DateReader, EitherDate } from "../values/date.js";
import { ZERO_END } from "../values/end.js";
import { EitherNumber } from "../values/number.js";
import { FileColumns } from "./file-columns.js";
import type { ImportPlan } from "./import-plan.js";

/** A row as it was understood, by field name. It is stored as JSON, so a date is in milliseconds until it is read back. */
export interface StagedRow {
  number: number;
  values: Record<string, unknown>;
  /** Their `field` is a field's name or else the column's, and `params.value` is the cell. */
  errors?: UserError[];
  /** See `RecordKind.prepare`. */
  prepared?: unknown;
  /** A purchase whose end is a zero, which the options take as over. */
  hasEnded?: boolean;
  /** A purchase with an empty cell in a column called expires_at, which is how a file written for Slipway says "no end". */
  hasEmptyEnd?: boolean;
}

const DAY_AND_MONTH = /^\s*\d\d?([/-])\d\d?\1\d{4}\b/;

/** Joins several cells of text into one. */
function joined(cells: (Cell | undefined)[]): Cell | undefined {
  const filled = cells.filter((cell) => !isBlank(cell));
  const parts = filled.filter((cell) => cell !== null && cell !== "NULL");
  const unfit = parts.find(
    (cell) => typeof cell === "object" && (cell?.type === "unreadable" || cell?.type === "structure"),
  );
  if (unfit !== undefined || parts.length < 2) return unfit ?? parts[0] ?? filled[0];
  return { type: "exact", text: parts.map((cell) => textOf(cell).trim()).join(" ") };
}

const storable = (value: unknown, cell: Cell | undefined) =>
  value instanceof EitherDate || value instanceof EitherNumber ? { ...value, text: textOf(cell) } : value;

/** The cell keeps its text, for the report. */
export function refuseCell(row: StagedRow, field: string, value: string, { errors }: Refusal): void {
  row.values[field] = value;
  (row.errors ??= []).push(
    ...errors.map((error) => ({ ...error, field: [field], params: { ...cureIn(error.params), value } })),
  );
}

/** Turns the cells of a row into values of fields, with no database. */
export class RowReader {
  readonly columns: FileColumns;
  readonly cellReaders = new Map<Field, CellReader>();
  /** Columns that are left out can still show the order of day and month. */
  readonly skippedDates = new DateReader(undefined);
  private readonly options: ImportOptions;
  private readonly defaults: [Field, string][];
  private readonly end: Field | undefined;
  private readonly isWorkbook: boolean;

  constructor(table: Table, plan: ImportPlan) {
    const { entity, options, limits } = plan;
    const { fields } = entity;
    const isCsv = table.delimiter !== null;
    for (const field of fields) this.cellReaders.set(field, new CellReader(field, options, isCsv, limits.cellBytes));
    this.columns = new FileColumns(table.columns, plan, table.columns.length > 0);
    this.options = options;
    this.defaults = (options.defaults ?? []).map(({ field, value }) => [fieldNamed(fields, field, "defaults"), value]);
    this.end = fields.find(({ role }) => role === "end");
    this.isWorkbook = table.sheet !== null;
  }

  /** Whether the file, or a default, gives the field at all. This is known once every row has been read. */
  supplies(name: string): boolean {
    return this.columns.headerOf(name) !== undefined || this.defaults.some(([field]) => field.name === name);
  }

  read({ number, cells }: Row): StagedRow {
    const row: StagedRow = { number, values: {} };
    for (const [field, columns] of this.columns.byField) {
      const own = columns.map(({ index }) => cells[index]);
      if (field !== this.end) this.readCell(row, field, own.length === 1 ? own[0] : joined(own));
      else if (!own.every(isBlank)) this.readEnd(row, field, own);
      // A line of text that lacks this cell altogether may have been cut short, so it doesn't count as an empty end.
      else if (columns.every(({ rule }) => rule < 0) && (own[0] !== undefined || this.isWorkbook))
        row.hasEmptyEnd = true;
    }
    for (const index of this.columns.unnamed) {
      if (isBlank(cells[index])) continue;
      const message =
        "This column has no header. Name, map or skip it, or put quotes around a cell that holds the delimiter.";
      const params = { value: textOf(cells[index]) };
      (row.errors ??= []).push({ code: "INVALID", field: [`column ${index + 1}`], message, params });
    }
    for (const index of this.columns.skipped) {
      const cell = cells[index];
      // A workbook's own dates are shown in an order that says nothing of those that were typed as text.
      const isText = typeof cell === "string" || cell?.type === "exact";
      if (isText && DAY_AND_MONTH.test(textOf(cell))) this.skippedDates.read(textOf(cell).trim());
    }
    for (const [field, value] of this.defaults) {
      if (field.name in row.values) continue;
      if (field !== this.end) this.readCell(row, field, value);
      else if (!row.hasEnded) this.readEnd(row, field, [value]);
    }
    return row;
  }

  private readCell(row: StagedRow, field: Field, cell: Cell | undefined): void {
    const value = this.cellReaders.get(field)?.read(cell);
    if (value instanceof Refusal) refuseCell(row, field.name, textOf(cell), value);
    else if (value !== undefined) row.values[field.name] = storable(value, cell);
  }

  /** Where several columns give the end and one has a date, a zero or NULL in another only means that it is unused. */
  private readEnd(row: StagedRow, field: Field, cells: (Cell | undefined)[]): void {
    const ends = cells.map((cell) => ({ cell, value: this.cellReaders.get(field)?.read(cell) }));
    const faulty = ends.find(({ value }) => value instanceof Refusal && value !== ZERO_END);
    const dates = ends.filter(({ value }) => typeof value === "number" || value instanceof EitherDate);
    const zero = ends.find(({ value }) => value === ZERO_END);
    const { zeroEnd } = this.options;
    if (faulty) refuseCell(row, field.name, textOf(faulty.cell), faulty.value as Refusal);
    else if (dates.length > 0) row.values[field.name] = dates.map(({ value, cell }) => storable(value, cell));
    else if (zero && !zeroEnd) refuseCell(row, field.name, textOf(zero.cell), ZERO_END);
    else if (zero && zeroEnd === "ended") row.hasEnded = true;
    else if (zero || ends.some(({ value }) => value === null)) row.values[field.name] = null;
  }
}
