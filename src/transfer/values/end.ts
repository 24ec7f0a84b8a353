import { withCure } from "../../platform/records/cures.js";
import { endOfDay } from "../../platform/records/field-schemas.js";
import { Refusal } from "../../platform/records/result.js";
import { looseName } from "../names.js";
import { refusal } from "../refusal.js";
import { EitherDate, hasTime, isZeroDate, type DateReader } from "./date.js";

const NO_END = /^(lifetime|never|neverexpires|unlimited|forever|perpetual)$/;

/** Some shops write a zero for a purchase that never ends, and others for one that never began. */
export const ZERO_END = refusal(
  "AMBIGUOUS",
  withCure(
    "A zero can mean no end, or no access.",
    "zeroEnd",
    "Set the option zeroEnd (--zero-end) to NEVER or ENDED.",
  ),
);

export const lastMomentOf = (day: number) => endOfDay(new Date(day)).getTime();

/** Reads when access ends. Null is never. */
export function readEnd(text: string, dates: DateReader): ReturnType<DateReader["read"]> {
  if (text.length < 20 && NO_END.test(looseName(text))) return null;
  if (/^0+([.,]0+)?$/.test(text) || isZeroDate(text)) return ZERO_END;
  const date = dates.read(text);
  if (date === 0) return ZERO_END;
  if (date === null || date instanceof Refusal || hasTime(text)) return date;
  return date instanceof EitherDate
    ? new EitherDate(lastMomentOf(date.dmy), lastMomentOf(date.mdy))
    : lastMomentOf(date);
}
