// What each control accepts. Forms and imports send text, so text that spells a number or a boolean counts as one.
import { z } from "zod";
import { requiredText, text, webUrl } from "../../platform/records/field-schemas.js";
import { MAX_TEXT, type ValueType } from "./controls.js";
import type { FieldControl } from "./field-type.js";
import { parseItemPath } from "./item-path.js";

export type FieldValue = string | number | boolean;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

const number = z.preprocess(
  (given) => (typeof given === "string" && DECIMAL.test(given.trim()) ? Number(given) : given),
  z
    .number("must be a number, such as 12.5")
    .min(Number.MIN_SAFE_INTEGER)
    .max(Number.MAX_SAFE_INTEGER)
    // JSON has no -0, so it would count as a change on every import.
    .overwrite((value) => value + 0),
);

const boolean = z.preprocess(
  (given) => (typeof given === "string" && /^\s*(true|false)\s*$/i.test(given) ? /true/i.test(given) : given),
  z.boolean(),
);

const date = z.preprocess((given) => {
  const spelled = given instanceof Date ? given.toJSON() : given;
  return typeof spelled === "string" ? spelled.trim().replace(/T00:00:00(\.000)?Z$/, "") : spelled;
}, z.iso.date("must be a date with no time, such as 2026-03-04"));

/** Any value of each type, before a control narrows it. */
export const plainValues: Record<ValueType, z.ZodType<FieldValue>> = {
  text: text(MAX_TEXT),
  number,
  boolean,
  date,
};

const line = (maxLength: number) =>
  requiredText(maxLength).refine((value) => !value.includes("\n"), "must be on one line");

// Compared at 15 digits, because 0.07 is no exact multiple of 0.01 in binary.
function isMultiple(value: number, step: number): boolean {
  return (Math.round(value / step) * step).toPrecision(15) === value.toPrecision(15);
}

function numberWithin({ min = -Infinity, max = Infinity, step }: FieldControl) {
  return number
    .refine((value) => value >= min, `must be ${min} or more`)
    .refine((value) => value <= max, `must be ${max} at most`)
    .refine(
      (value) => !step || isMultiple(value, step),
      step === 1 ? "must be a whole number" : `must be a multiple of ${step}`,
    );
}

/** Either letter case will do, and the option's own is stored. */
function oneOf(options: string[]) {
  const spellings = new Map(options.flatMap((option) => [[option.toLowerCase(), option] as const]));
  for (const option of options) spellings.set(option, option);
  const spell = (given: string) => spellings.get(given) ?? spellings.get(given.toLowerCase());
  const isSpelled = (given: unknown) => typeof given === "string" || typeof given === "number";
  return z.preprocess((given) => (isSpelled(given) ? (spell(String(given).trim()) ?? given) : given), z.enum(options));
}

const list = z
  .array(line(255))
  .max(500)
  .refine(
    (entries) => new Set(entries.map((entry) => entry.toLowerCase())).size === entries.length,
    "must not repeat an entry",
  );

const item = line(512).refine(
  (path) => parseItemPath(path) !== null,
  "must be an item's id, or its category/version/filename, such as manuals/1.0/guide.pdf",
);

export function schemaOf(control: FieldControl): z.ZodType<FieldValue | string[]> {
  switch (control.kind) {
    case "text":
      return line(control.maxLength ?? 255);
    case "textarea":
      return requiredText(control.maxLength ?? MAX_TEXT);
    case "number":
      return numberWithin(control);
    case "checkbox":
      return boolean;
    case "date":
      return date;
    case "url":
      return webUrl;
    case "select":
      return oneOf(control.options ?? []);
    case "item":
      return item;
    case "list":
      return list;
  }
}

/** Null and empty text both mean that there is no value. */
export function isBlank(given: unknown): boolean {
  return given === null || given === undefined || (typeof given === "string" && given.trim() === "");
}
