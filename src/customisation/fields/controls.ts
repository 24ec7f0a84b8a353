import { z } from "zod";
import type { valueTypes } from "../../platform/db/tables/fields.js";
import type { FieldControl } from "./field-type.js";

export type ValueType = (typeof valueTypes)[number];

const controlKinds = ["text", "textarea", "number", "checkbox", "date", "url", "select", "item", "list"] as const;

export const MAX_TEXT = 65_535;

/** A plugin may be plain JavaScript, so what it describes is checked. */
export const controlSchema: z.ZodType<FieldControl> = z
  .strictObject({
    kind: z.enum(controlKinds),
    options: z.array(z.string()).optional(),
    min: z.number().optional(),
    max: z.number().optional(),
    step: z.number().positive().optional(),
    maxLength: z.int().min(1).max(MAX_TEXT).optional(),
    placeholder: z.string().optional(),
  })
  .refine(({ kind, options = [] }) => kind !== "select" || options.length > 0, {
    path: ["options"],
    error: "needs one or more entries",
  })
  .refine(({ min = -Infinity, max = Infinity }) => min <= max, { path: ["min"], error: "must not be above max" });

export function valueTypeOf({ kind }: FieldControl): ValueType {
  if (kind === "checkbox") return "boolean";
  return kind === "number" || kind === "date" ? kind : "text";
}
