import { parse } from "csv-parse/sync";
import { withCure } from "../../platform/records/cures.js";
import { refusal } from "../refusal.js";
import { parserOptions, SEP_LINE, type Dialect } from "./csv.js";
import { countKnownNames, HEADER_SEARCH_ROWS } from "./header.js";
import type { ReadContext } from "./table.js";

const DELIMITERS = [",", ";", "\t", "|", "^", "~"];

/** A header such as ~alias~^~title~ shows its own text delimiter. Lines below it are ignored, since they may be inside a cell. */
function detectTextDelimiter(head: string, { options, knownNames }: ReadContext): string {
  const lines = head
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== "" && !SEP_LINE.test(line))
    .slice(0, options.header === false ? 1 : HEADER_SEARCH_ROWS);
  const counts = lines.map((line) => countKnownNames(line.split(/[,;\t|^~]/), knownNames));
  const most = Math.max(...counts);
  const header = most > 0 ? lines[counts.indexOf(most)] : lines[0];
  return /^(["'~^`|]).{1,200}?\1(?!\1)[,;\t|^~]\1/.exec(header ?? "")?.[1] ?? '"';
}

function firstRows(head: string, dialect: Dialect): string[][] {
  // A wrong guess, or the cut at the end of the head, may break a quoted cell. The other rows still count.
  const skipped = { skip_records_with_error: true, skip_records_with_empty_values: true };
  return parse(head, { ...parserOptions(dialect), ...skipped, to: HEADER_SEARCH_ROWS });
}

/** Known headers count first, then how many rows agree on a number of cells, then that number. */
function score(rows: string[][], knownNames: ReadonlySet<string>): number {
  const agreement = rows.map(({ length }) =>
    length > 1 ? rows.filter((row) => row.length === length).length * 100 + Math.min(length, 99) : 0,
  );
  return Math.max(0, ...rows.map((row) => countKnownNames(row, knownNames))) * 10_000 + Math.max(0, ...agreement);
}

export function detectDialect(head: string, context: ReadContext): Dialect {
  const { options, knownNames } = context;
  const textDelimiter = options.textDelimiter ?? detectTextDelimiter(head, context);
  const given = options.delimiter ?? SEP_LINE.exec(head)?.[1] ?? (options.format === "tsv" ? "\t" : undefined);
  if (given === textDelimiter) {
    throw refusal(
      "INVALID",
      withCure("", "delimiters", "delimiter and textDelimiter are the same character. Change one of them."),
    );
  }
  if (given !== undefined) return { delimiter: given, textDelimiter };
  const candidates = DELIMITERS.filter((delimiter) => delimiter !== textDelimiter);
  const scores = candidates.map((delimiter) => score(firstRows(head, { delimiter, textDelimiter }), knownNames));
  return { delimiter: candidates[scores.indexOf(Math.max(...scores))] ?? ",", textDelimiter };
}
