import { stringify, type Options } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { withCure } from "../../platform/records/cures.js";
import { isUnicode } from "../../runtime/decoding.js";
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
    throw refusal(
      "INVALID",
      withCure("", "delimiters", "delimiter and textDelimiter are the same character. Change one of them."),
    );
  }
  const holdsAnyText = isUnicode(encoding);
  const survives = (text: string) => iconv.decode(iconv.encode(text, encoding), encoding) === text;
  const unfit = [delimiter, quote].find((character) => "NULL".includes(character) || !survives(character));
  if (unfit !== undefined) {
    throw refusal("INVALID", `${unfit} can't be a delimiter, as NULL has it or ${encoding} lacks it. Choose another.`);
  }

  // The library would double the quotes itself, but it refuses an emoji as its `escape`.
  const doubled = (text: string) => text.replaceAll(quote, () => quote + quote);

  function toCell(value: Value, column: string, row: number) {
    const text = valueText(value, options.dateOrder);
    if (text === null) return "NULL";
    if (typeof value === "number" || value instanceof Date) return doubled(text);
    if (!holdsAnyText && !survives(text)) {
      const lost = [...text].find((character) => !survives(character)) ?? "";
      throw cannotHold(column, row, `has the character ${codePointOf(lost)}, which ${encoding} lacks`);
    }
    const cell = doubled(withFormulaGuard(text));
    return changesWhenBare(text) ? { value: cell, quoted: true } : cell;
  }

  const style: Options = {
    delimiter,
    quote,
    escape: "",
    quoted_match: ANY_DELIMITER,
    cast: { object: (cell) => cell as { value: string } },
  };
  const toCells = (row: Value[], number: number) => row.map((value, at) => toCell(value, names[at] ?? "", number));
  const rows: Layout["rows"] = (batch, first) =>
    stringify(
      batch.map((row, index) => toCells(row, first + index)),
      style,
    );
  return { head: options.header === false ? "" : rows([names], 0), rows, tail: "" };
}
