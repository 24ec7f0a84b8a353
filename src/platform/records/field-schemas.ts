// The rules for one value, shared by every kind of record. A message follows the name of its field.
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { DAY_MS } from "../../runtime/clock.js";

/** Ids are text outside, and numbers inside. Text that is no id becomes 0, which no record has. */
export function parseId(id: string | number): number {
  return /^[1-9]\d{0,14}$/.test(String(id)) ? Number(id) : 0;
}

// This avoids zod's transform, which would leave long-lived garbage for every row of an import.
export const id = z.union([z.number(), z.string()]).overwrite(parseId).pipe(z.number());

/** PostgreSQL can store neither NUL nor half of a surrogate pair. */
export function isStorable(text: string): boolean {
  return !/[\0\p{Cs}]/u.test(text);
}

export const text = (max: number) =>
  z
    .string()
    .trim()
    .overwrite((value) => value.replace(/\r\n?/g, "\n"))
    .refine(isStorable, { error: "holds a NUL or a broken character. Remove it", abort: true })
    // Counted in characters, as Joomla's columns are, so that an emoji is one.
    .refine((value) => value.length <= max || (value.length <= 2 * max && [...value].length <= max), {
      error: `may have at most ${max} characters`,
      params: { code: "TOO_LONG" },
      abort: true,
    });

export const requiredText = (max: number) =>
  text(max).refine((value) => /[^\p{C}\p{Z}]/u.test(value), {
    error: "must not be empty",
    params: { code: "REQUIRED" },
    abort: true,
  });

export const title = requiredText(255);

export const description = text(65_535);

export const alias = requiredText(100).regex(/^[a-z0-9-]+$/, "may hold only a-z, 0-9 and -");

export const filename = requiredText(255).refine(
  (name) => !/[/\\\p{Cc}]/u.test(name) && !/^\.+$/.test(name),
  "must be a plain file name, with no slash, backslash or control character",
);

export const externalId = text(255);

export const ordering = z.int32();

export const moment = z
  .date()
  .refine((date) => date.getTime() >= 0 && date.getUTCFullYear() <= 9999, "must be in the years 1970 to 9999");

/** The first moment of a day that was given with no time, in UTC. */
export class WholeDay extends Date {}

/** A day is the same as the moment at which it starts, though their classes differ. */
export function isSameValue(one: unknown, other: unknown): boolean {
  return one instanceof Date && other instanceof Date
    ? one.getTime() === other.getTime()
    : isDeepStrictEqual(one, other);
}

/** Takes the first moment of a day, and gives its last. */
export function endOfDay(day: Date): Date {
  return new Date(day.getTime() + DAY_MS - 1);
}

/** When something ends. A day with no time lasts through that day. */
export const end = moment.overwrite((date) => (date instanceof WholeDay ? endOfDay(date) : date));

function isWebUrl(value: string): boolean {
  return /^https?:\/\/[^/\\]/i.test(value) && !/\p{C}/u.test(value) && URL.canParse(value);
}

/** Kept as typed when it is plain ASCII, and otherwise encoded, so that it always fits in a header. */
export const webUrl = text(2048)
  .refine((value) => value === "" || isWebUrl(value), {
    error: "must be a whole http or https URL, on one line",
    abort: true,
  })
  .overwrite((value) => (isWebUrl(value) && /[^!-~]|["<>\\]/.test(value) ? new URL(value).href : value));
