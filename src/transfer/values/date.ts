import { withCure } from "../../platform/records/cures.js";
import type { Refusal } from "../../platform/records/result.js";
import type { DateOrder } from "../options.js";
import { refusal } from "../refusal.js";

/** A date such as 03/04/2026. Another date in its column may yet show which reading is right. */
export class EitherDate {
  constructor(
    readonly dmy: number,
    readonly mdy: number,
  ) {}
}

const MONTHS = [
  /^(jan(uary?|uari|vier|v)?|enero)$/,
  /^(feb(ruary?|ruari|rero)?|f[eé]vr(ier)?)$/,
  /^(mar(ch|s|zo)?|märz?|mrz|maart|mrt)$/,
  /^(apr(il)?|avr(il)?|abril)$/,
  /^(mayo?|mai|mei)$/,
  /^(jun(e|i|io)?|juin)$/,
  /^(jul(y|i|io)?|juil(let)?)$/,
  /^(aug(ust|ustus)?|août|agosto)$/,
  /^(sept?|september|septi?embre)$/,
  /^(o[ck]t(ober)?|oct[ou]bre)$/,
  /^(nov(ember)?|novi?embre)$/,
  /^(de[cz](ember)?|déc(embre)?|diciembre)$/,
];

const TIME =
  /(?:t|,? (?:at )?)(\d{1,2}):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.?m\.?)? ?(?:z|utc|gmt)? ?(?:([+-])(\d\d?):?(\d\d)?)?$/;
const UNIX_TIME = /^\d{9,10}$|^\d{12,13}$/;
const WEEKDAY = /^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,? /;

const NOT_A_DATE = refusal("INVALID", "Write a date such as 2026-04-03 or 2026-04-03 14:30:00+02:00.");
const NO_SUCH_DAY = refusal(
  "INVALID",
  withCure("The calendar has no such day.", "checkDate", "Check the date, and the option dateOrder."),
);

/** Milliseconds after midnight UTC, or null for a time that no clock shows. */
function readTime(match: RegExpExecArray): number | null {
  const [, hour = "", minute = "", second = "0", fraction = "0", half, sign, zoneHour = "0", zoneMinute = "0"] = match;
  if (+hour > (half ? 12 : 23) || +minute > 59 || +second > 59 || +zoneHour > 14 || +zoneMinute > 59) return null;
  const hours = half ? (+hour % 12) + (half === "p" ? 12 : 0) : +hour;
  const offset = (+zoneHour * 60 + +zoneMinute) * (sign === "-" ? -1 : 1);
  return ((hours * 60 + +minute - offset) * 60 + +second) * 1000 + Number(fraction.padEnd(3, "0").slice(0, 3));
}

function midnight(yearText: string, month: number, day: number): number | null {
  if (yearText.length !== 2 && yearText.length !== 4) return null;
  const year = yearText.length === 2 ? +yearText + (+yearText < 70 ? 2000 : 1900) : +yearText;
  const date = new Date(0);
  date.setUTCFullYear(year, month - 1, day);
  return year > 0 && date.getUTCMonth() === month - 1 && date.getUTCDate() === day ? date.getTime() : null;
}

function readNamedMonth(text: string): number | null {
  const parts = text.replace(/(\d)(st|nd|rd|th)\b| (of|de)\b/g, "$1").split(/[ ,./-]+/);
  const [word = ""] = parts.filter((part) => !/^\d+$/.test(part));
  const [first = "", second = ""] = parts.filter((part) => part !== word);
  const month = MONTHS.findIndex((pattern) => pattern.test(word)) + 1;
  if (parts.length !== 3 || month === 0) return null;
  return first.length === 4 ? midnight(first, month, +second) : midnight(second, month, +first);
}

export const isZeroDate = (text: string) => /^(0000-00-00|00[./-]00[./-]0000)/.test(text);

/** Whether a date that can be read names a moment, and not just a day. */
export const hasTime = (text: string) => text.includes(":") || UNIX_TIME.test(text);

export type DayOrder = "dmy" | "mdy";

/** The order that all the telling dates of these columns agree on. */
export function shownOrder(columns: DateReader[]): DayOrder | null {
  const [only = null, other] = new Set(columns.flatMap(({ shownOrders }) => [...shownOrders]));
  return other ? null : only;
}

/** Reads the dates of one column, and notes what they show about the order of day and month. */
export class DateReader {
  readonly shownOrders = new Set<DayOrder>();
  /** Whether a date was read day first because it has dots. */
  hasDottedDates = false;

  constructor(private readonly order: DateOrder | undefined) {}

  /** Milliseconds since the epoch. A date with no zone is UTC. Null is MySQL's zero date. */
  read(given: string): number | null | EitherDate | Refusal {
    if (given.length > 64) return NOT_A_DATE;
    const text = given.normalize("NFKC").toLowerCase().replace(/\s+/g, " ").replace(WEEKDAY, "");
    if (isZeroDate(text)) return null;
    if (UNIX_TIME.test(text)) return +text * (text.length > 10 ? 1 : 1000);
    if (/^\d{5}([.,]\d+)?$/.test(text)) {
      return refusal("INVALID", "This is a spreadsheet's day number. Format the column as dates, and save it again.");
    }
    const clock = TIME.exec(text);
    const time = clock ? readTime(clock) : 0;
    const day = this.readDay(clock ? text.slice(0, clock.index) : text);
    if (time === null) return NOT_A_DATE;
    if (day instanceof EitherDate) return new EitherDate(day.dmy + time, day.mdy + time);
    return typeof day === "number" ? day + time : day;
  }

  private readDay(text: string): number | EitherDate | Refusal {
    const numeric = /^(\d{1,4})([./-]) ?(\d\d?)\2 ?(\d{1,4})\.?$/.exec(text) ?? /^(\d{4})()(\d\d)(\d\d)$/.exec(text);
    if (!numeric) return readNamedMonth(text) ?? NOT_A_DATE;
    const [, first = "", separator, second = "", third = ""] = numeric;
    if (first.length === 4 || this.order === "ymd") return midnight(first, +second, +third) ?? NO_SUCH_DAY;
    if (this.order === undefined && third.length === 2 && separator === "-") {
      return refusal(
        "AMBIGUOUS",
        withCure("The year could be first or last.", "dateOrder", "Set the option dateOrder (--date-order)."),
      );
    }
    const readings = { dmy: midnight(third, +second, +first), mdy: midnight(third, +first, +second) };
    // Wherever dates are written with dots, the day comes first.
    const order = this.order ?? (separator === "." ? "dmy" : undefined);
    this.hasDottedDates ||= separator === ".";
    if (order !== undefined) return readings[order] ?? NO_SUCH_DAY;
    const { dmy, mdy } = readings;
    if (dmy !== null && mdy !== null) return dmy === mdy ? dmy : new EitherDate(dmy, mdy);
    if (dmy !== mdy) this.shownOrders.add(dmy === null ? "mdy" : "dmy");
    return dmy ?? mdy ?? NO_SUCH_DAY;
  }
}

export const ambiguousDate = refusal(
  "AMBIGUOUS",
  withCure(
    "The day and the month could be either way round.",
    "dateOrder",
    "Set the option dateOrder (--date-order) to DMY or MDY.",
  ),
);
