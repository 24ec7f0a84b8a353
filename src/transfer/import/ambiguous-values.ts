// A date such as 03/04/2026, or a number such as 1,200, is decided by what the rest of the file shows.
import { Refusal } from "../../platform/records/result.js";
import type { Table } from "../reading/table.js";
import { ambiguousDate, shownOrder, type EitherDate } from "../values/date.js";
import type { EitherNumber, NumberReader } from "../values/number.js";
import { refuseCell, type RowReader, type StagedRow } from "./row-reader.js";

type StagedDate = number | (EitherDate & { text: string });
type StagedNumber = number | (EitherNumber & { text: string });

const dateReadersOf = (reader: RowReader) => [
  reader.skippedDates,
  ...[...reader.cellReaders.values()].map(({ dates }) => dates),
];

/** The order of dates and the decimal separator that the rows have shown. Each is null where they showed none or both. */
export function detectConventions(reader: RowReader) {
  const columns = dateReadersOf(reader);
  // Dates with dots are read day first, whatever the others show.
  const isDotted = columns.some(({ hasDottedDates }) => hasDottedDates);
  const dotted = columns.some(({ shownOrders }) => shownOrders.has("mdy")) ? null : ("dmy" as const);
  const [separator = null, other] = new Set(
    [...reader.cellReaders.values()].flatMap(({ numbers }) => [...numbers.shown]),
  );
  return { dateOrder: isDotted ? dotted : shownOrder(columns), decimalSeparator: other ? null : separator };
}

function decideDate(row: StagedRow, field: string, order: "dmy" | "mdy" | null): void {
  const value = row.values[field] as StagedDate | StagedDate[] | string | null | undefined;
  // A cell that was refused keeps its text.
  if (value === null || value === undefined || typeof value === "string") return;
  let earliest = Infinity;
  for (const date of Array.isArray(value) ? value : [value]) {
    if (typeof date === "number") earliest = Math.min(earliest, date);
    else if (order !== null) earliest = Math.min(earliest, date[order]);
    else return refuseCell(row, field, date.text, ambiguousDate);
  }
  row.values[field] = new Date(earliest);
}

function decideNumber(row: StagedRow, field: string, numbers: NumberReader, { format, delimiter }: Table): void {
  const value = row.values[field] as StagedNumber | string | null | undefined;
  if (typeof value !== "object" || value === null) return;
  const resolved = numbers.resolve(value, format === "json" || format === "xml" || delimiter === ",");
  if (resolved instanceof Refusal) refuseCell(row, field, value.text, resolved);
  else row.values[field] = resolved;
}

/** Call it once `reader` has read the whole table. A column's own dates count before those of the other columns. */
export function decideValues(rows: StagedRow[], reader: RowReader, table: Table): void {
  const fileOrder = shownOrder(dateReadersOf(reader));
  for (const [{ name, type }, { dates, numbers }] of reader.cellReaders) {
    if (type === "number") for (const row of rows) decideNumber(row, name, numbers, table);
    if (type !== "date") continue;
    const order = shownOrder([dates]) ?? fileOrder;
    for (const row of rows) decideDate(row, name, order);
  }
}
