import type { Refusal } from "../../platform/records/result.js";
import { cellTooLarge, refusal } from "../refusal.js";
import { withoutFormulaGuard } from "../values/csv-text.js";
import type { Cell, Row } from "./table.js";

// A quoted NULL is a word and a bare one is null. csv-parse tells which cells were quoted only at eight times its cost.

export interface Dialect {
  delimiter: string;
  textDelimiter: string;
}

/** Excel's first line, which names the delimiter. */
export const SEP_LINE = /^"?sep=([^\r\n])"?[,;\t]*(?=[\r\n]|$)/i;

// A row may have several cells of the largest size.
const CELLS_A_ROW = 8;
const DOS_END_OF_FILE = "\x1a";

const literal = (character: string) => `\\u{${character.codePointAt(0)?.toString(16)}}`;

/** Cuts text into rows as it arrives. Spaces around a cell are dropped, and a quote within a bare cell is text. */
export class CsvSplitter {
  readonly #cell: RegExp;
  readonly #closedEarly: RegExp;
  #count = 0;
  #pending = "";
  #retryAt = 0;

  constructor(
    private readonly dialect: Dialect,
    private readonly cellBytes: number,
  ) {
    const [delimiter, quote] = [literal(dialect.delimiter), literal(dialect.textDelimiter)];
    const space = `[^\\S\\r\\n${delimiter}${quote}]`;
    const quoted = `${quote}([^${quote}]*(?:${quote}${quote}[^${quote}]*)*)${quote}`;
    const bare = `(?!${space}|${quote})([^${delimiter}\\r\\n]*)`;
    this.#cell = new RegExp(`${space}*(?:${quoted}${space}*|${bare})(${delimiter}|\\r\\n?|\\n|$)`, "uy");
    this.#closedEarly = new RegExp(`${space}*${quoted}(?!${quote})`, "uy");
  }

  *split(piece: string, isLast: boolean): Generator<Row> {
    let text = (this.#pending += piece);
    // Trying a long row again for each piece would take quadratic time.
    if (text.length < this.#retryAt && !isLast) return;
    if (isLast && text.endsWith(DOS_END_OF_FILE)) text = text.slice(0, -1);
    let start = 0;
    while (start < text.length) {
      const cells = this.#readRow(text, start, isLast);
      if (cells === null) break;
      start = this.#cell.lastIndex;
      if (++this.#count > 1 || !SEP_LINE.test(text)) yield { number: this.#count, cells };
    }
    this.#pending = text.slice(start);
    this.#retryAt = this.#pending.length * 2;
    if (this.#pending.length > this.cellBytes * CELLS_A_ROW) throw cellTooLarge(this.cellBytes, this.#count + 1);
  }

  /** Null where the row may go on in the next piece. */
  #readRow(text: string, start: number, isLast: boolean): Cell[] | null {
    const { delimiter, textDelimiter: quote } = this.dialect;
    const cells: Cell[] = [];
    for (let position = start; ; position = this.#cell.lastIndex) {
      this.#cell.lastIndex = this.#closedEarly.lastIndex = position;
      const match = this.#cell.exec(text);
      if (match === null) {
        if (this.#closedEarly.test(text)) throw this.#fault("is closed in the middle of a cell");
        if (isLast) throw this.#fault("is never closed");
        return null;
      }
      if (this.#cell.lastIndex === text.length && !isLast) return null;
      const [, quoted, bare = "", end] = match;
      if (quoted === undefined) cells.push(withoutFormulaGuard(bare.trimEnd()));
      else cells.push({ type: "exact", text: withoutFormulaGuard(quoted.split(quote + quote).join(quote)) });
      if (end !== delimiter) return cells;
    }
  }

  #fault(cause: string): Refusal {
    const quote = this.dialect.textDelimiter;
    const cure = `Close it at the cell's end, write ${quote}${quote} for one in the text, or set the option textDelimiter.`;
    return refusal("INVALID", `A ${quote} that opens a cell ${cause}. ${cure}`, this.#count + 1);
  }
}

export async function* readCsv(text: AsyncIterable<string>, dialect: Dialect, cellBytes: number): AsyncGenerator<Row> {
  const splitter = new CsvSplitter(dialect, cellBytes);
  for await (const piece of text) yield* splitter.split(piece, false);
  yield* splitter.split("", true);
}
