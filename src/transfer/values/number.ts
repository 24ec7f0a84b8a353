import { withCure } from "../../platform/records/cures.js";
import type { Refusal } from "../../platform/records/result.js";
import { refusal } from "../refusal.js";

export type DecimalSeparator = "." | ",";

const SPELLINGS: Record<DecimalSeparator, RegExp> = {
  ".": /^[+-]?(\d+|[1-9]\d{0,2}([, ']\d{3})+(?!.*e)|(?=\.))(\.\d+)?(e[+-]?\d+)?$/i,
  ",": /^[+-]?(\d+|[1-9]\d{0,2}([. ']\d{3})+(?!.*e)|(?=,))(,\d+)?(e[+-]?\d+)?$/i,
};

function readWith(text: string, separator: DecimalSeparator): number | null {
  if (!SPELLINGS[separator].test(text)) return null;
  return Number(text.replace(separator === "." ? /[, ']/g : /[. ']/g, "").replace(",", "."));
}

/** A number such as 1,200 or 1.200. Another number in its column may yet show which reading is right. */
export class EitherNumber {
  constructor(
    readonly withPoint: number,
    readonly withComma: number,
  ) {}
}

function readWhole(text: string, readings: number[]): number | Refusal {
  const [, decimals, exponent] = /[.,](\d+)e\+?(\d+)/i.exec(text) ?? [];
  if (decimals !== undefined && decimals.length < Number(exponent)) {
    return refusal("AMBIGUOUS", "A spreadsheet has rounded this number. Write all its digits.");
  }
  // Nobody gives a whole number three decimals, so 1,000 and 1.000 are a thousand.
  const [largest] = readings.filter(Number.isSafeInteger).sort((a, b) => Math.abs(b) - Math.abs(a));
  return largest ?? refusal("INVALID", "Write a whole number.");
}

export function readNumber(
  given: string,
  isWhole: boolean,
  separator?: DecimalSeparator,
): number | EitherNumber | Refusal {
  const text = given.normalize("NFKC").replace("−", "-").replace(/’/g, "'");
  const [withPoint, withComma] = [readWith(text, "."), readWith(text, ",")];
  const possible = separator === undefined ? [withPoint, withComma] : [separator === "." ? withPoint : withComma];
  const readings = possible.filter((value) => value !== null);
  if (readings.length === 0) return refusal("INVALID", "Write a number with no unit, or leave the cell empty.");
  if (isWhole) return readWhole(text, readings);
  const [first = 0, second = first] = readings;
  return first === second ? first : new EitherNumber(first, second);
}

function ambiguousNumber({ withPoint, withComma }: EitherNumber): Refusal {
  const cause = `This is ${withPoint} or ${withComma}.`;
  return refusal(
    "AMBIGUOUS",
    withCure(cause, "decimalSeparator", "Set the option decimalSeparator (--decimal-separator)."),
  );
}

/** Reads the numbers of one column, and notes what they show about its decimal separator. */
export class NumberReader {
  readonly shown = new Set<DecimalSeparator>();

  constructor(private readonly separator: DecimalSeparator | undefined) {}

  read(text: string, isWhole: boolean): number | EitherNumber | Refusal {
    const value = readNumber(text, isWhole, this.separator);
    if (!isWhole && typeof value === "number" && /[.,]/.test(text)) {
      this.shown.add(readNumber(text, false, ".") === value ? "." : ",");
    }
    return value;
  }

  /** Call it once the whole column is read. `expectsPoint` is for formats in which a decimal point is the custom. */
  resolve(either: EitherNumber, expectsPoint: boolean): number | Refusal {
    if (this.shown.size === 1) return this.shown.has(".") ? either.withPoint : either.withComma;
    const hasPoint = Math.abs(either.withPoint) < Math.abs(either.withComma);
    return hasPoint && expectsPoint ? either.withPoint : ambiguousNumber(either);
  }
}
