// A plugin may be plain JavaScript, so its shape is checked at the start and not found out by a request.
import { z } from "zod";
import { controlSchema } from "../fields/controls.js";
import { schemaOf } from "../fields/value-schemas.js";
import { customisableKinds } from "../../platform/records/custom-values.js";
import { eventTypes } from "../../platform/records/events.js";
import { validate } from "../../platform/records/validate.js";
import type { PluginEvents } from "./index.js";

const eventNames = [
  ...eventTypes,
  "import.summary",
  "download.allowed",
  "download.refused",
] as const satisfies (keyof PluginEvents)[];

const name = z.string().regex(/^[a-z0-9-]{1,50}$/, "may hold only a-z, 0-9 and -, and at most 50 of them");
const callback = z.custom((value) => typeof value === "function", "must be a function");
const synchronous = callback.refine(
  (value) => (value as object).constructor.name !== "AsyncFunction",
  "must not be async",
);

const parameter = z
  .strictObject({
    label: z.string(),
    description: z.string().optional(),
    control: controlSchema,
    defaultValue: z.unknown(),
  })
  .refine(({ control, defaultValue }) => defaultValue === null || schemaOf(control).safeParse(defaultValue).success, {
    path: ["defaultValue"],
    error: "must be null, or fit the parameter's control",
  });

const fieldType = z
  .strictObject({
    name,
    label: z.string(),
    description: z.string().optional(),
    recordKinds: z.array(z.enum(customisableKinds)).min(1).optional(),
    parameters: z.record(z.string(), parameter).optional(),
    marksEditions: z.boolean().optional(),
    filledByCustomer: z.boolean().optional(),
    control: synchronous,
    check: synchronous.optional(),
    render: synchronous.optional(),
  })
  .refine((type) => !type.marksEditions || type.recordKinds?.every((kind) => kind === "item"), {
    path: ["recordKinds"],
    error: "must be item alone, for a type that marks editions",
  })
  .refine(
    (type) => !type.filledByCustomer || type.recordKinds?.every((kind) => kind === "customer" || kind === "downloadId"),
    {
      path: ["recordKinds"],
      error: "must be customer, downloadId or both, for a type that customers fill in",
    },
  );

const plugin = z.strictObject({
  name,
  fieldTypes: z.array(fieldType).optional(),
  listeners: z.strictObject(Object.fromEntries(eventNames.map((event) => [event, callback.optional()]))).optional(),
});

/** What is wrong with a module's default export, if anything. */
export function shapeProblem(exported: unknown): string | undefined {
  if (typeof exported !== "object" || exported === null) return "It needs `export default definePlugin({ … })`.";
  const result = validate(plugin, exported);
  if (result.ok) return undefined;
  return result.errors.map(({ field, message, params }) => (field ? message : `It ${params?.problem}.`)).join(" ");
}
