import type { Refusal } from "../../platform/records/result.js";
import type { DateOrder } from "../options.js";
import { refusal } from "../refusal.js";
import { writeList } from "../values/list.js";

export type Value = null | string | number | boolean | Date | string[] | { json: unknown };

/** How one format writes a table. `rows` is called with one batch after another, and may throw for a value. */
export interface Layout {
  head: string;
  rows(rows: Value[][], firstNumber: number): string;
  tail: string;
}

function dateText(date: Date, order: DateOrder | undefined): string {
  const iso = date.toISOString().replace(".000Z", "Z");
  if (order === undefined || order === "ymd") return iso;
  return iso.replace(/^(\d+)-(\d+)-(\d+)T(.*)Z$/, order === "dmy" ? "$3/$2/$1 $4" : "$2/$3/$1 $4");
}

/** A value as text. An empty list is null, because an empty cell would leave the field alone. */
export function valueText(value: Value, dateOrder?: DateOrder): string | null {
  if (value === null || typeof value === "string") return value;
  if (value instanceof Date) return dateText(value, dateOrder);
  if (Array.isArray(value)) return value.length === 0 ? null : writeList(value);
  return typeof value === "object" ? JSON.stringify(value.json) : String(value);
}

export function cannotHold(column: string, row: number, cause: string): Refusal {
  return refusal("INVALID", `${column} ${cause}. Export as JSON, or change it by a replacement rule.`, row);
}

export function codePointOf(character: string): string {
  return `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, "0")}`;
}
