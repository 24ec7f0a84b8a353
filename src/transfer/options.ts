import iconv from "iconv-lite";
import { z } from "zod";
import { source } from "../licensing/sources.js";
import { isStorable } from "../platform/records/field-schemas.js";
import { purchaseStatuses, statusOfWord } from "./values/status.js";

export const importFormats = ["csv", "tsv", "xlsx", "xls", "ods", "json", "xml"] as const;
export const exportFormats = ["csv", "xlsx", "json", "xml"] as const;
export const dateOrders = ["dmy", "mdy", "ymd"] as const;
export const zeroEnds = ["never", "ended"] as const;
export const filterOperators = [
  "equals",
  "not_equals",
  "contains",
  "less_than",
  "at_most",
  "greater_than",
  "at_least",
] as const;

export type ImportFormat = (typeof importFormats)[number];
export type ExportFormat = (typeof exportFormats)[number];
export type DateOrder = (typeof dateOrders)[number];
export type ZeroEnd = (typeof zeroEnds)[number];
export type FilterOperator = (typeof filterOperators)[number];

const text = (max: number) =>
  z
    .string()
    .max(max, `may have at most ${max} characters`)
    .refine(isStorable, "holds a NUL or a broken character. Remove it");
const name = text(255).trim().min(1, "must not be empty");
const xml = text(100_000);
const listOf = <Entry extends z.ZodType>(entry: Entry) => z.array(entry).max(500).optional();

const character = text(8)
  .transform((value) => (/^(\\t|tab)$/i.test(value) ? "\t" : value))
  .refine((value) => [...value].length === 1 && !/[\r\n]/.test(value), "must be one character, or the word tab");

const replacement = z.strictObject({
  field: name,
  find: text(1000).min(1, "must not be empty"),
  replace: text(1000).default(""),
  regex: z.boolean().optional(),
});

const sharedOptions = {
  delimiter: character.optional(),
  textDelimiter: character.optional(),
  encoding: name
    .refine(
      (value) => iconv.encodingExists(value) && !/^(hex|base64|binary)$/i.test(value),
      "must be an encoding such as utf-8, utf-16le or windows-1252",
    )
    .optional(),
  header: z.boolean().optional(),
  dateOrder: z.enum(dateOrders).optional(),
  replacements: listOf(replacement),
};

const importColumn = z
  .strictObject({
    name: name.optional(),
    position: z.int().min(1).max(16_384).optional(),
    field: name.optional(),
    skip: z.boolean().optional(),
  })
  .refine(
    (column) => (column.name === undefined) !== (column.position === undefined),
    "needs either a name or a position in each entry",
  )
  .refine(
    (column) => (column.field !== undefined) !== (column.skip === true),
    "needs either a field or skip in each entry",
  );

/** The answers that an import can be given, directly or by a template. Whatever is left out is detected or defaulted. */
export const importOptions = z.strictObject({
  ...sharedOptions,
  format: z.enum(importFormats).optional(),
  sheet: name.optional(),
  blueprint: xml.optional(),
  columns: listOf(importColumn),
  skipUnknownColumns: z.boolean().optional(),
  defaults: listOf(z.strictObject({ field: name, value: text(10_000) })),
  decimalSeparator: z.enum([".", ","], 'must be "." or ","').optional(),
  versionsAsShown: z.boolean().optional(),
  source: source.optional(),
  zeroEnd: z.enum(zeroEnds).optional(),
  statuses: listOf(
    z.strictObject({
      word: name,
      means: name.refine((word) => statusOfWord(word) !== undefined, `must be one of ${purchaseStatuses.join(", ")}`),
    }),
  ),
  matchOn: name.optional(),
  overwriteExisting: z.boolean().optional(),
  addNew: z.boolean().optional(),
  skipInvalid: z.boolean().optional(),
  createMissing: z.boolean().optional(),
  revokeMissing: z.boolean().optional(),
  takeOverFromArs: z.boolean().optional(),
  detailedLog: z.boolean().optional(),
});

const exportColumn = z
  .strictObject({
    field: name.optional(),
    name: name.optional(),
    default: text(10_000).optional(),
    required: z.boolean().optional(),
  })
  .refine(
    (column) => column.field !== undefined || (column.name !== undefined && column.default !== undefined),
    "needs a field in each entry, or else a name and a default",
  );

export const exportOptions = z.strictObject({
  ...sharedOptions,
  format: z.enum(exportFormats).optional(),
  columns: listOf(exportColumn),
  filters: listOf(
    z.strictObject({ field: name, operator: z.enum(filterOperators).default("equals"), value: text(10_000) }),
  ),
  groupBy: listOf(name),
  sortBy: listOf(z.strictObject({ field: name, direction: z.enum(["asc", "desc"]).optional() })),
  customXml: z
    .strictObject({ header: xml.default(""), body: xml.min(1, "must not be empty"), footer: xml.default("") })
    .optional(),
});

export type ImportOptions = z.output<typeof importOptions>;
export type ExportOptions = z.output<typeof exportOptions>;
export type Replacement = z.output<typeof replacement>;
