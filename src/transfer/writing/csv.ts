import iconv from "iconv-lite";
import type { ExportOptions } from "../options.js";
import { refusal } from "../refusal.js";
import { withFormulaGuard } from "../values/csv-text.js";
import { looksRetyped } from "../values/version.js";
import { cannotHold, codePointOf, valueText, type Layout, type Value } from "./layout.js";

// A spreadsheet may split at any of these, whichever the file uses, and would run a formula that came next.
const ANY_DELIMITER = /[,;\t\r\n]/;

/** Whether an import would take the text for something else without its quotes. */
const changesWhenBare = (text: string) => text === "NULL" || text !== text.trim() || looksRetyped(text);

export function csvLayout(names: string[], options: ExportOptions): Layout {
  const { delimiter = ",", textDelimiter: quote = '"', encoding = "utf-8" } = options;
  if (delimiter === quote) {
    throw refusal("INVALID", "delimiter and textDelimiter are the same character. Change one of them.");
  }
  const isUnicode = /^(utf|ucs)/i.test(encoding);
  const survives = (text: string) => iconv.decode(iconv.encode(text, encoding), encoding) === text;
  const unfit = [delimiter, quote].find((character) => "NULL".includes(character) || !survives(character));
  if (unfit !== undefined) {
    throw refusal("INVALID", `${unfit} can't be a delimiter, as NULL has it or ${encoding} lacks it. Choose another.`);
  }

  function delimited(text: string, mustQuote: boolean): string {
    if (!mustQuote && !text.includes(delimiter) && !text.includes(quote)) return text;
    return quote + text.split(quote).join(quote + quote) + quote;
  }

  function toCell(value: Value, column: string, row: number): string {
    const text = valueText(value, options.dateOrder);
    if (text === null) return "NULL";
    if (typeof value === "number" || value instanceof Date) return delimited(text, false);
    if (isUnicode || survives(text))
      return delimited(withFormulaGuard(text), changesWhenBare(text) || ANY_DELIMITER.test(text));
    const lost = [...text].find((character) => !survives(character)) ?? "";
    throw cannotHold(column, row, `has the character ${codePointOf(lost)}, which ${encoding} lacks`);
  }

  const line = (row: Value[], number: number) =>
    `${row.map((value, column) => toCell(value, names[column] ?? "", number)).join(delimiter)}\n`;
  return {
    head: options.header === false ? "" : line(names, 0),
    rows: (rows, firstNumber) => rows.map((row, index) => line(row, firstNumber + index)).join(""),
    tail: "",
  };
}
