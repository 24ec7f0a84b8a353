import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Reading } from "../../platform/db/tables/transfer.js";
import { Refusal, type ErrorCode } from "../../platform/records/result.js";
import { fieldNamed } from "../column-mapping.js";
import type { Field } from "../entities/entity.js";
import { isBlank, textOf, type Cell, type Row, type Table } from "../reading/table.js";
import { CellReader, type CellRole } from "../values/cell-reader.js";
import { ambiguousDate, DateReader, EitherDate, shownOrder } from "../values/date.js";
import { ZERO_END } from "../values/end.js";
import { EitherNumber } from "../values/number.js";
import type { BatchFile } from "./batch-file.js";
import { FileColumns } from "./file-columns.js";
import type { ImportPlan } from "./import-plan.js";

export interface Problem {
  code: ErrorCode;
  /** A field's name, or else the column's. */
  field: string | null;
  value: string | null;
  message: string;
}

/** A row as it was understood, by field name. It is stored as JSON, so until `finish` a date is in milliseconds. */
export interface StagedRow {
  number: number;
  values: Record<string, unknown>;
  problems?: Problem[];
  /** A purchase whose end is a zero, which the options take as over. */
  hasEnded?: boolean;
  /** A purchase with an empty cell in a column called expires_at, which is how a file written for Slipway says "no end". */
  hasEmptyEnd?: boolean;
}

// Small enough that no step of the merge holds the event loop for much more than a millisecond.
const BATCH_ROWS = 200;
const BATCH_CHARACTERS = 12 * 1024;

type UndecidedDate = EitherDate & { text: string };
type UndecidedNumber = EitherNumber & { text: string };

type StagedDate = number | UndecidedDate;

const PURCHASE_ROLES: Record<string, CellRole | undefined> = { expires_at: "end", status: "status" };
const DAY_AND_MONTH = /^\s*\d\d?([/-])\d\d?\1\d{4}\b/;

/** Several cells of text as one. */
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

/** Turns the rows of a file into values of fields, with no database. */
export class Stager {
  readonly columns: FileColumns;
  private readonly readers = new Map<Field, CellReader>();
  private readonly defaults: [Field, string][];
  /** Columns that are left out can still show the order of day and month. */
  private readonly skippedDates = new DateReader(undefined);
  private readonly end: Field | undefined;

  constructor(
    private readonly table: Table,
    private readonly plan: ImportPlan,
  ) {
    const { entity, options, limits } = plan;
    const { fields } = entity;
    const isCsv = table.delimiter !== null;
    for (const field of fields) {
      const role = entity.name === "entitlements" ? PURCHASE_ROLES[field.name] : undefined;
      this.readers.set(field, new CellReader({ ...field, role }, options, isCsv, limits.cellBytes));
      if (role === "end") this.end = field;
    }
    this.defaults = (options.defaults ?? []).map(({ field, value }) => [fieldNamed(fields, field, "defaults"), value]);
    this.columns = new FileColumns(table.columns, plan, table.columns.length > 0);
  }

  /** Whether the file, or a default, gives the field at all. Known once the rows are staged. */
  supplies(name: string): boolean {
    return this.columns.headerOf(name) !== undefined || this.defaults.some(([field]) => field.name === name);
  }

  /** What was given or detected. Known once the rows are staged. */
  get reading(): Reading {
    const { options } = this.plan;
    const shown = shownOrder(this.dateColumns);
    // Dates with dots are read day first, whatever the others show.
    const isDotted = this.dateColumns.some(({ hasDottedDates }) => hasDottedDates);
    const dotted = this.dateColumns.some(({ shownOrders }) => shownOrders.has("mdy")) ? null : "dmy";
    const [separator = null, other] = new Set([...this.readers.values()].flatMap(({ numbers }) => [...numbers.shown]));
    return {
      encoding: this.table.encoding,
      dateOrder: options.dateOrder ?? (isDotted ? dotted : shown),
      decimalSeparator: options.decimalSeparator ?? (other ? null : separator),
    };
  }

  private get dateColumns(): DateReader[] {
    return [this.skippedDates, ...[...this.readers.values()].map(({ dates }) => dates)];
  }

  async stageAll(file: Pick<BatchFile<StagedRow>, "append">, onBatch: (rows: number) => void): Promise<void> {
    // Regular expressions are slow enough to need more pauses.
    const rowsBetweenPauses = this.plan.options.replacements ? 10 : 70;
    let batch: StagedRow[] = [];
    let characters = 0;
    let isEmpty = true;
    for await (const row of this.table.rows) {
      isEmpty = false;
      this.columns.extendTo(row.cells.length);
      batch.push(this.stage(row));
      for (const cell of row.cells) characters += textOf(cell).length;
      if (batch.length < BATCH_ROWS && characters < BATCH_CHARACTERS) {
        if (batch.length % rowsBetweenPauses === 0) await letOthersRun();
        continue;
      }
      await file.append(batch);
      onBatch(batch.length);
      [batch, characters] = [[], 0];
    }
    this.columns.extendTo(0);
    if (!isEmpty) this.columns.checkMappings();
    await file.append(batch);
    onBatch(batch.length);
  }

  /** Reads the staged rows back, now that the whole file has shown how it writes dates and numbers. */
  async *batchesOf(file: BatchFile<StagedRow>): AsyncGenerator<StagedRow[]> {
    const fileOrder = shownOrder(this.dateColumns);
    for await (const batch of file.batches()) {
      for (const [{ name, type }, reader] of this.readers) {
        if (type === "number") for (const row of batch) this.finishNumber(row, name, reader);
        if (type !== "date") continue;
        const order = shownOrder([reader.dates]) ?? fileOrder;
        for (const row of batch) this.finishDate(row, name, order);
      }
      yield batch;
    }
  }

  private finishDate(row: StagedRow, field: string, order: "dmy" | "mdy" | null): void {
    const value = row.values[field] as StagedDate | StagedDate[] | string | null | undefined;
    // A cell that was refused keeps its text.
    if (value === null || value === undefined || typeof value === "string") return;
    let earliest = Infinity;
    for (const date of Array.isArray(value) ? value : [value]) {
      if (typeof date === "number") earliest = Math.min(earliest, date);
      else if (order !== null) earliest = Math.min(earliest, date[order]);
      else return this.refuse(row, field, date.text, ambiguousDate);
    }
    row.values[field] = new Date(earliest);
  }

  private finishNumber(row: StagedRow, field: string, { numbers }: CellReader): void {
    const value = row.values[field] as number | UndecidedNumber | string | null | undefined;
    if (typeof value !== "object" || value === null) return;
    const { format, delimiter } = this.table;
    const resolved = numbers.resolve(value, format === "json" || format === "xml" || delimiter === ",");
    if (resolved instanceof Refusal) this.refuse(row, field, value.text, resolved);
    else row.values[field] = resolved;
  }

  private stage({ number, cells }: Row): StagedRow {
    const row: StagedRow = { number, values: {} };
    for (const [field, columns] of this.columns.byField) {
      const own = columns.map(({ index }) => cells[index]);
      if (field !== this.end) this.read(row, field, own.length === 1 ? own[0] : joined(own));
      else if (!own.every(isBlank)) this.readEnd(row, field, own);
      // A line of text that stops before its end may have been cut short.
      else if (columns.every(({ rule }) => rule < 0) && (own[0] !== undefined || this.table.sheet !== null))
        row.hasEmptyEnd = true;
    }
    for (const index of this.columns.unnamed) {
      if (isBlank(cells[index])) continue;
      const message =
        "This column has no header. Name, map or skip it, or put quotes around a cell that holds the delimiter.";
      const value = textOf(cells[index]);
      (row.problems ??= []).push({ code: "INVALID", field: `column ${index + 1}`, value, message });
    }
    for (const index of this.columns.skipped) {
      const cell = cells[index];
      // A workbook's own dates are shown in an order that says nothing of those that were typed as text.
      const isText = typeof cell === "string" || cell?.type === "exact";
      if (isText && DAY_AND_MONTH.test(textOf(cell))) this.skippedDates.read(textOf(cell).trim());
    }
    for (const [field, value] of this.defaults) {
      if (field.name in row.values) continue;
      if (field !== this.end) this.read(row, field, value);
      else if (!row.hasEnded) this.readEnd(row, field, [value]);
    }
    return row;
  }

  private read(row: StagedRow, field: Field, cell: Cell | undefined): void {
    const value = this.readers.get(field)?.read(cell);
    if (value instanceof Refusal) this.refuse(row, field.name, textOf(cell), value);
    else if (value !== undefined) row.values[field.name] = storable(value, cell);
  }

  /** Beside a date in another column, a zero or NULL only says that its own column is not in use. */
  private readEnd(row: StagedRow, field: Field, cells: (Cell | undefined)[]): void {
    const ends = cells.map((cell) => ({ cell, value: this.readers.get(field)?.read(cell) }));
    const faulty = ends.find(({ value }) => value instanceof Refusal && value !== ZERO_END);
    const dates = ends.filter(({ value }) => typeof value === "number" || value instanceof EitherDate);
    const zero = ends.find(({ value }) => value === ZERO_END);
    const { zeroEnd } = this.plan.options;
    if (faulty) this.refuse(row, field.name, textOf(faulty.cell), faulty.value as Refusal);
    else if (dates.length > 0) row.values[field.name] = dates.map(({ value, cell }) => storable(value, cell));
    else if (zero && !zeroEnd) this.refuse(row, field.name, textOf(zero.cell), ZERO_END);
    else if (zero && zeroEnd === "ended") row.hasEnded = true;
    else if (zero || ends.some(({ value }) => value === null)) row.values[field.name] = null;
  }

  private refuse(row: StagedRow, field: string, value: string, { errors }: Refusal): void {
    row.values[field] = value;
    for (const { code, message } of errors) (row.problems ??= []).push({ code, field, value, message });
  }
}
