import { pipeline } from "node:stream";
import { CsvError, Parser, type Options } from "csv-parse";
import { withCure } from "../../platform/records/cures.js";
import { cellTooLarge, refusal } from "../refusal.js";
import { withoutFormulaGuard } from "../values/csv-text.js";
import { MAX_CELLS_OF_FULL_SIZE, MAX_COLUMNS, tooManyColumns, type Cell, type Row } from "./table.js";

export interface Dialect {
  delimiter: string;
  textDelimiter: string;
}

/** Excel's first line, which names the delimiter. */
export const SEP_LINE = /^"?sep=([^\r\n])"?[,;\t]*(?=[\r\n]|$)/i;

const DOS_END_OF_FILE = "\x1a";

/** Spaces around a cell are dropped, a quote within a bare cell is text, and rows may differ in length and ending. */
export function parserOptions({ delimiter, textDelimiter: quote }: Dialect): Options {
  const lenient = { trim: true, relax_quotes: true, relax_column_count: true };
  return { ...lenient, delimiter, quote, escape: quote, record_delimiter: ["\r\n", "\n", "\r"] };
}

interface ParserInternals {
  api: { __infoField(): object };
  state: { wasQuoting: boolean; record: unknown[]; expectedRecordLength: number };
}

/**
 * csv-parse copies all its counters for each cell that it casts, and builds an error for each row whose length differs
 * from the first. Leaving both out makes it about ten times as fast. The rows are the same without this.
 */
function speedUp({ api, state }: ParserInternals): void {
  api.__infoField = () => {
    state.expectedRecordLength = state.record.length + 1;
    return { quoting: state.wasQuoting, index: state.record.length };
  };
}

async function* withoutEndMark(text: AsyncIterable<string>): AsyncGenerator<string> {
  let mark = "";
  for await (const piece of text) {
    const pending = mark + piece;
    mark = pending.endsWith(DOS_END_OF_FILE) ? DOS_END_OF_FILE : "";
    yield pending.slice(0, pending.length - mark.length);
  }
}

export async function* readCsv(text: AsyncIterable<string>, head: string, dialect: Dialect, cellBytes: number) {
  const parser: Parser = new Parser({
    ...parserOptions(dialect),
    max_record_size: cellBytes * MAX_CELLS_OF_FULL_SIZE,
    cast(cell, { quoting, index }): Cell {
      if (index >= MAX_COLUMNS) throw tooManyColumns(parser.info.records + 1);
      // A quoted NULL is a word, and a bare one is null.
      return quoting ? { type: "exact", text: withoutFormulaGuard(cell) } : withoutFormulaGuard(cell);
    },
  });
  speedUp(parser as unknown as ParserInternals);
  let number = 0;
  try {
    // Errors reach the reader of the last stream, so the callback has nothing to do.
    for await (const cells of pipeline(withoutEndMark(text), parser, () => undefined) as AsyncIterable<Cell[]>) {
      if (++number > 1 || !SEP_LINE.test(head)) yield { number, cells } satisfies Row;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    const [quote, row] = [dialect.textDelimiter, parser.info.records + 1];
    if (error.code === "CSV_MAX_RECORD_SIZE") throw cellTooLarge(cellBytes, row);
    const cause = error.code === "CSV_QUOTE_NOT_CLOSED" ? "is never closed" : "is closed in the middle of a cell";
    const advice = withCure(
      `A ${quote} that opens a cell ${cause}.`,
      "textDelimiter",
      `Close it at the cell's end, write ${quote}${quote} for one in the text, or set the option textDelimiter.`,
    );
    throw refusal("INVALID", advice, row);
  }
}
