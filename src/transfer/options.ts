// The options of imports and exports. The API's types, with their descriptions, are made from these schemas.
import iconv from "iconv-lite";
import { z } from "zod";
import { source } from "../licensing/sources.js";
import { asApiType, choiceOf, objectOf, optional } from "../platform/records/described-schemas.js";
import { isStorable } from "../platform/records/field-schemas.js";
import { purchaseStatuses, statusOfWord } from "./values/status.js";

export const importFormat = choiceOf("ImportFormat", "How an imported file is written.", {
  csv: "Text with a delimiter between cells.",
  tsv: "Text with a tab between cells.",
  xlsx: "An Excel workbook.",
  xls: "An Excel 97-2003 workbook.",
  ods: "An OpenDocument spreadsheet.",
  json: "An array of objects, an object that holds one, or one object a line.",
  xml: "Basic XML, or any XML with a blueprint.",
});

const exportFormat = choiceOf("ExportFormat", "How an export is written.", {
  csv: "Text with a delimiter between cells.",
  xlsx: "An Excel workbook.",
  json: "An array of objects.",
  xml: "Basic XML, or custom XML where `customXml` is given.",
});

export const dateOrder = choiceOf("DateOrder", "The order of the numbers in a date.", {
  dmy: "Day, month, year.",
  mdy: "Month, day, year.",
  ymd: "Year, month, day.",
});

const zeroEnd = choiceOf("ZeroEnd", "What 0 or 0000-00-00 means as the end of an entitlement.", {
  never: "It never ends.",
  ended: "It is over, and the row grants nothing.",
});

const filterOperator = choiceOf("ExportOperator", "How a filter compares a field with its value.", {
  equals: "The same, in either letter case. A list must hold the value.",
  not_equals: "The opposite of EQUALS.",
  contains: "Its text has the value in it, in either letter case.",
  less_than: "Lower, or earlier.",
  at_most: "Lower, earlier or the same.",
  greater_than: "Higher, or later.",
  at_least: "Higher, later or the same.",
});

const text = (max: number) =>
  z
    .string()
    .max(max, `may have at most ${max} characters`)
    .refine(isStorable, "holds a NUL or a broken character. Remove it");
const name = text(255).trim().min(1, "must not be empty");
const xml = text(100_000);
const listOf = <Entry extends z.ZodType>(entry: Entry) => z.array(entry).max(500);

const character = text(8)
  .transform((value) => (/^(\\t|tab)$/i.test(value) ? "\t" : value))
  .refine((value) => [...value].length === 1 && !/[\r\n]/.test(value), "must be one character, or the word tab");

const encoding = name.refine(
  (value) => iconv.encodingExists(value) && !/^(hex|base64|binary)$/i.test(value),
  "must be an encoding such as utf-8, utf-16le or windows-1252",
);

const status = name.refine((word) => statusOfWord(word) !== undefined, `must be one of ${purchaseStatuses.join(", ")}`);

const replacement = objectOf("ReplacementRule", "A change to the text of one field, made wherever it fits.", {
  field: name.describe("The field's name."),
  find: text(1000)
    .min(1, "must not be empty")
    .describe("Plain text, or with `regex` a pattern, bare or as /pattern/flags."),
  replace: text(1000)
    .default("")
    .describe("What takes its place: nothing unless given. With `regex`, $1 is the first group."),
  regex: optional(z.boolean(), "Whether `find` is a regular expression, in RE2's syntax."),
});

const importColumn = objectOf(
  "ImportColumn",
  "What one column of a file is for. Give `name` or `position`, and `field` or `skip`.",
  {
    name: optional(name, "Its header, or in nested JSON its dotted path."),
    position: optional(z.int().min(1).max(16_384), "Its place, from 1."),
    field: optional(
      name,
      "The field that it gives. Several columns of text are joined, and of several ends the earliest counts.",
    ),
    skip: optional(z.boolean(), "Leaves it out."),
  },
)
  .refine(
    (column) => (column.name === undefined) !== (column.position === undefined),
    "needs either a name or a position in each entry",
  )
  .refine(
    (column) => (column.field !== undefined) !== (column.skip === true),
    "needs either a field or skip in each entry",
  );

const importDefault = objectOf("ImportDefault", "A value for a field, wherever a row gives none.", {
  field: name.describe("The field's name."),
  value: text(10_000).describe("The value, as a cell would have it."),
});

const statusWord = objectOf("ImportStatusWord", "What one of a shop's words in the column `status` means.", {
  word: name.describe("The word, as the file has it."),
  means: status.describe("active, cancelled, expired, unpaid, disabled or refunded."),
});

export const importOptions = objectOf(
  "ImportOptions",
  "How a file is read and merged. A clean file needs none of these.",
  {
    format: optional(importFormat, "Detected unless given."),
    encoding: optional(encoding, "Such as utf-8, utf-16le or windows-1252. Detected unless given."),
    delimiter: optional(character, "The character between cells, or the word tab. Detected unless given."),
    textDelimiter: optional(character, "The character around a cell's text. Detected unless given."),
    sheet: optional(name, "The sheet of a workbook. Unless given, the one whose header names the most fields."),
    blueprint: optional(xml, "For any XML: a sample record whose text and attribute values are field names."),
    header: optional(z.boolean(), "False for a file with no header, whose `columns` are given by position."),
    columns: optional(listOf(importColumn), "The columns that aren't named after their fields, and those to skip."),
    skipUnknownColumns: optional(
      z.boolean(),
      "Leaves out the columns that name no field, which are otherwise an error.",
    ),
    defaults: optional(listOf(importDefault), "Values for fields that the file lacks or leaves empty."),
    replacements: optional(listOf(replacement), "Changes to cells, made in this order before they are read."),
    dateOrder: optional(dateOrder, "Settles a date such as 03/04/2026."),
    decimalSeparator: optional(
      z.enum([".", ","], 'must be "." or ","'),
      "A point or a comma. Settles a number such as 1,234.",
    ),
    versionsAsShown: optional(
      z.boolean(),
      "Takes a version that a spreadsheet holds as a number or a date just as it is shown.",
    ),
    source: optional(
      source,
      "For customers and entitlements: the shop whose ids the file has, where there are several.",
    ),
    zeroEnd: optional(zeroEnd, "For entitlements: settles an end of 0 or 0000-00-00."),
    statuses: optional(
      listOf(statusWord),
      "For entitlements: the statuses that aren't known, or that mean something else.",
    ),
    matchOn: optional(name, "The field by which a row finds its record, such as id. The entity's key unless given."),
    overwriteExisting: optional(z.boolean(), "False skips the rows whose record exists."),
    addNew: optional(z.boolean(), "False skips the rows whose record doesn't exist."),
    skipInvalid: optional(z.boolean(), "Imports the valid rows although others are rejected."),
    createMissing: optional(z.boolean(), "Makes the categories, releases and customers that rows name."),
    revokeMissing: optional(
      z.boolean(),
      "For entitlements: revokes those that this source's imports granted on the file's levels, where the file lacks them.",
    ),
    takeOverFromArs: optional(
      z.boolean(),
      "For entitlements: revokes those from ARS that have no end, on the file's levels, so that the shop alone decides.",
    ),
    detailedLog: optional(z.boolean(), "Keeps the outcome of every row in the run's `log`."),
  },
);

const exportColumn = objectOf(
  "ExportColumn",
  "One column of an export: a field, or fixed text from `name` and `default`.",
  {
    field: optional(name, "The field that it shows."),
    name: optional(name, "Its header, or its placeholder in custom XML. The field's name unless given."),
    default: optional(text(10_000), "What stands in for an empty value."),
    required: optional(z.boolean(), "Makes an empty value an error that names the record."),
  },
).refine(
  (column) => column.field !== undefined || (column.name !== undefined && column.default !== undefined),
  "needs a field in each entry, or else a name and a default",
);

const exportFilter = objectOf("ExportFilter", "A condition on the records of an export.", {
  field: name.describe("The field's name."),
  operator: filterOperator.default("equals").describe("EQUALS unless given."),
  value: text(10_000).describe("The value, as a cell would have it. NULL is an empty field."),
});

const exportSort = objectOf("ExportSort", "One field by which an export is sorted.", {
  field: name.describe("The field's name."),
  direction: optional(asApiType("OrderDirection", z.enum(["asc", "desc"])), "ASC unless given."),
});

const customXml = objectOf("CustomXml", "The shape of an XML export. Values are escaped for where they stand.", {
  header: xml.default("").describe("What comes before the records. It opens the root element."),
  body: xml.min(1, "must not be empty").describe("One record, with [field] placeholders in text or attributes."),
  footer: xml.default("").describe("What comes after the records."),
});

export const exportOptions = objectOf("ExportOptions", "What an export holds, and how it is written.", {
  format: optional(exportFormat, "CSV unless given, or XML with `customXml`."),
  encoding: optional(encoding, "For CSV: such as utf-16le or windows-1252. UTF-8 unless given."),
  delimiter: optional(character, "For CSV: the character between cells, or the word tab. A comma unless given."),
  textDelimiter: optional(character, "For CSV: the character around a cell's text. A double quote unless given."),
  header: optional(z.boolean(), "For CSV and XLSX: false leaves out the header."),
  dateOrder: optional(dateOrder, "How dates are written as text. ISO 8601 unless given."),
  columns: optional(
    listOf(exportColumn),
    "The columns, in their order. Unless given, every field that is exported by default.",
  ),
  filters: optional(listOf(exportFilter), "Conditions, all of which must hold."),
  replacements: optional(listOf(replacement), "Changes to values, made in this order."),
  groupBy: optional(listOf(name), "Gives one row for each distinct value of these fields: the one that sorts first."),
  sortBy: optional(listOf(exportSort), "The order of the rows. Oldest first unless given."),
  customXml: optional(customXml, "Writes XML of your own shape."),
});

export const exportFormats = exportFormat.options;

export type ImportFormat = z.output<typeof importFormat>;
export type ExportFormat = z.output<typeof exportFormat>;
export type DateOrder = z.output<typeof dateOrder>;
export type FilterOperator = z.output<typeof filterOperator>;
export type ImportOptions = z.output<typeof importOptions>;
export type ExportOptions = z.output<typeof exportOptions>;
export type Replacement = z.output<typeof replacement>;
