import { withCure } from "../../platform/records/cures.js";
import type { Refusal } from "../../platform/records/result.js";
import { DAY_MS } from "../../runtime/clock.js";
import { looseName } from "../names.js";
import type { ImportOptions } from "../options.js";
import { isBlank, textOf, type Cell, type TypedCell } from "../reading/table.js";
import { refusal } from "../refusal.js";
import { compileReplacements, type Rewrite } from "../replacements.js";
import { DateReader } from "./date.js";
import { lastMomentOf, readEnd, ZERO_END } from "./end.js";
import { readList } from "./list.js";
import { NumberReader, readNumber } from "./number.js";
import { readStatus } from "./status.js";
import type { TypedField } from "./value-type.js";
import { looksRetyped } from "./version.js";

const LAST_DATE = Date.UTC(10_000, 0, 1);
const ROUNDED = refusal(
  "AMBIGUOUS",
  "A spreadsheet has rounded this to a number. Format the column as text, and enter it again.",
);

function retypedVersion(into: string): Refusal {
  const advice = withCure(
    `A spreadsheet has turned this version into ${into}.`,
    "versionsAsShown",
    "Format the column as text and enter it again, or set the option versionsAsShown (--versions-as-shown).",
  );
  return refusal("AMBIGUOUS", advice);
}

function readJsonText(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return refusal("INVALID", "Write this field as JSON, as an export does.");
  }
}

/** The cells that mean more than their type says. */
export type CellRole = "end" | "status" | "limit" | "percentage";

/** Reads the cells of one field: its replacement rules first, then its type. */
export class CellReader {
  readonly dates: DateReader;
  readonly numbers: NumberReader;
  private readonly rewrite: Rewrite | null;

  /** `isCsv` says that a spreadsheet may have retyped the text without leaving any other trace. */
  constructor(
    private readonly field: TypedField & { role?: CellRole },
    private readonly options: ImportOptions,
    private readonly isCsv: boolean,
    cellBytes: number,
  ) {
    const rules = (options.replacements ?? []).filter((rule) => looseName(rule.field) === looseName(field.name));
    this.rewrite = compileReplacements(rules, cellBytes);
    this.dates = new DateReader(options.dateOrder);
    this.numbers = new NumberReader(options.decimalSeparator);
  }

  /** Undefined leaves the field alone, and null empties it. A date is in milliseconds. Dates and numbers may be undecided. */
  read(given: Cell | undefined): unknown {
    if (given === undefined || isBlank(given)) return undefined;
    if (given === null) return null;
    if (typeof given === "object" && given.type === "unreadable") return refusal("INVALID", given.problem);
    const cell = this.rewrite ? this.rewritten(given, this.rewrite) : given;
    const text = textOf(cell).trim();
    if (text === "") return undefined;
    const isText = this.field.type === "text" || this.field.type === "version";
    if (text === "NULL" && (typeof cell === "string" || !isText)) return null;
    return typeof cell === "string" ? this.readText(text, cell, this.isCsv) : this.readTyped(text, cell);
  }

  private rewritten(cell: string | TypedCell, rewrite: Rewrite): string | TypedCell {
    if (typeof cell === "object" && cell.type === "structure" && this.field.type === "list" && isTextList(cell.value)) {
      return { ...cell, value: cell.value.map(rewrite).filter(Boolean) };
    }
    const before = textOf(cell).trim();
    const after = rewrite(before);
    return after === before ? cell : after;
  }

  private readTyped(text: string, cell: TypedCell): unknown {
    const { type } = this.field;
    if (cell.type === "structure") {
      if (type === "json" || (type === "list" && isTextList(cell.value))) return cell.value;
      if (text === JSON.stringify(cell.value))
        return refusal("INVALID", "Give a single value, not an array or an object.");
    }
    if (cell.type !== "number" && cell.type !== "date") return this.readText(text, cell.text, false);

    if (type === "version" && !this.options.versionsAsShown) {
      return retypedVersion(cell.type === "date" ? "a date" : "a number, in which 1.10 and 1.1 are the same");
    }
    if (cell.type === "date") {
      if (type !== "date" || Math.abs(cell.value) >= LAST_DATE) return this.readText(text, text, false);
      if (this.field.role !== "end") return cell.value;
      if (cell.value <= 0) return ZERO_END;
      return cell.value % DAY_MS === 0 && !text.includes(":") ? lastMomentOf(cell.value) : cell.value;
    }
    // A spreadsheet stores 100% as 1.
    if (this.field.role === "percentage" && text.includes("%")) return this.readText(text, text, false);
    if (type === "integer" || type === "number") return readNumber(String(cell.value), type === "integer", ".");
    return type === "text" && Math.abs(cell.value) >= 1e15 ? ROUNDED : this.readText(text, text, true);
  }

  private readText(text: string, untrimmed: string, mayBeRetyped: boolean): unknown {
    const { type, choices, role } = this.field;
    if (role === "end") return readEnd(text, this.dates);
    if (role === "status") return readStatus(text, this.options.statuses);
    if (role === "limit" && /^unlimited$/i.test(text)) return null;
    if (role === "percentage") return this.numbers.read(text.replace("%", "").trim(), true);
    switch (type) {
      case "text":
        return mayBeRetyped && /^\d[.,]\d+E\+\d\d$/.test(text) ? ROUNDED : untrimmed;
      case "version":
        if (!mayBeRetyped || this.options.versionsAsShown || !looksRetyped(text)) return text;
        return retypedVersion(/^[\d.,]+e|,/i.test(text) ? "a number" : "a date");
      case "choice": {
        const choice = choices.includes(text) ? text : choices.find((each) => looseName(each) === looseName(text));
        return choice ?? refusal("INVALID", `Write one of ${choices.join(", ")}.`);
      }
      case "boolean":
        return readBoolean(text);
      case "integer":
      case "number":
        return this.numbers.read(text, type === "integer");
      case "date":
        return this.dates.read(text);
      case "list":
        return readList(text);
      case "json":
        return readJsonText(text);
    }
  }
}

function isTextList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every((entry) => typeof entry === "string");
}

// With the words that spreadsheets in other languages save for TRUE and FALSE.
const YES = /^(true|t|yes|y|on|1([.,]0+)?|x|✓|✔|ja|wahr|waar|oui|vrai|s[iíì]|verdadero|vero|sim|verdadeiro)\.?$/i;
const NO = /^(false|f|no|n|off|0([.,]0+)?|nein|nee|falsch|onwaar|non|faux|falso|não)\.?$/i;

function readBoolean(text: string): boolean | Refusal {
  return YES.test(text) || (NO.test(text) ? false : refusal("INVALID", "Write yes or no, true or false, or 1 or 0."));
}
