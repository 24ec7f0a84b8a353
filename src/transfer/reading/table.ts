import type { Limits } from "../../config.js";
import type { WorkerPool } from "../../runtime/worker-pool.js";
import type { ImportFormat, ImportOptions } from "../options.js";
import { refusal } from "../refusal.js";

/** A file that can be read from its start any number of times. */
export interface Source {
  size: number;
  open(): AsyncIterable<Buffer>;
  /** Set where the bytes were made from text, so that nothing is detected. */
  encoding?: string;
}

/**
 * A cell that says more than its text does:
 * - `exact` is text that was marked as text, so `NULL` in it is a word;
 * - `number` and `date` (milliseconds) come from a workbook, and `text` is what it showed;
 * - `structure` is a JSON array or object, or the occurrences of an XML node;
 * - `unreadable` has no usable value, and `problem` says why.
 */
export type TypedCell =
  | { type: "exact"; text: string }
  | { type: "number" | "date"; text: string; value: number }
  | { type: "structure"; text: string; value: unknown }
  | { type: "unreadable"; text: string; problem: string };

export type Cell = string | null | TypedCell;

export interface Row {
  /** As a spreadsheet counts rows. In JSON and XML, the record's place among the records. */
  number: number;
  cells: (Cell | undefined)[];
}

export interface Table {
  format: ImportFormat;
  encoding: string | null;
  delimiter: string | null;
  textDelimiter: string | null;
  sheet: string | null;
  /** In JSON and XML a record may bring a new name, so this grows while `rows` is read. */
  columns: string[];
  rows: AsyncIterable<Row>;
  /** How much of the file has been read, from 0 to 1. */
  fractionRead(): number;
}

export interface ReadContext {
  options: ImportOptions;
  limits: Pick<Limits, "importBytes" | "workbookBytes" | "cellBytes" | "xmlDepth">;
  /** The loose names of the headers to expect, by which a header row is told from a title. */
  knownNames: ReadonlySet<string>;
  workerPool: WorkerPool;
}

export const MAX_COLUMNS = 16_384;
/** A row may be as large as this many cells of the largest size. */
export const MAX_CELLS_OF_FULL_SIZE = 8;

export function tooManyColumns(row: number) {
  const message = `The file has more than ${MAX_COLUMNS} columns. Check its format and its delimiter.`;
  return refusal("LIMIT_EXCEEDED", message, row);
}

export function textOf(cell: Cell | undefined): string {
  return cell === null ? "NULL" : typeof cell === "object" ? cell.text : (cell ?? "");
}

export function isBlank(cell: Cell | undefined): boolean {
  return textOf(cell).trim() === "" && (typeof cell !== "object" || cell?.type !== "unreadable");
}

/** Gives each name a column of its own, in order of first appearance. */
export class NamedColumns {
  readonly names: string[] = [];
  private readonly positions = new Map<string, number>();

  positionOf(name: string): number {
    const position = this.positions.get(name) ?? this.names.push(name) - 1;
    this.positions.set(name, position);
    return position;
  }
}
