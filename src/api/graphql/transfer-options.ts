import { InputType, Int, ObjectType, type ClassType } from "type-graphql";
import type { Direction } from "../../platform/records/page-order.js";
import type { DateOrder, ExportFormat, FilterOperator, ImportFormat, ZeroEnd } from "../../transfer/options.js";
import { OrderDirection } from "./kit/connections.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";

/** Options are given to a call and read back from a template, so each is an input and an object type. */
const BothWays = (name: string, description: string) => (type: ClassType) => {
  ObjectType(name, { description })(type);
  InputType(`${name}Input`, { description })(type);
};

export const ImportFormatEnum = enumOf<ImportFormat>("ImportFormat", "How an imported file is written.", {
  csv: "Text with a delimiter between cells.",
  tsv: "Text with a tab between cells.",
  xlsx: "An Excel workbook.",
  xls: "An Excel 97-2003 workbook.",
  ods: "An OpenDocument spreadsheet.",
  json: "An array of objects, an object that holds one, or one object a line.",
  xml: "Basic XML, or any XML with a blueprint.",
});

const ExportFormatEnum = enumOf<ExportFormat>("ExportFormat", "How an export is written.", {
  csv: "Text with a delimiter between cells.",
  xlsx: "An Excel workbook.",
  json: "An array of objects.",
  xml: "Basic XML, or custom XML where `customXml` is given.",
});

export const DateOrderEnum = enumOf<DateOrder>("DateOrder", "The order of the numbers in a date.", {
  dmy: "Day, month, year.",
  mdy: "Month, day, year.",
  ymd: "Year, month, day.",
});

const ZeroEndEnum = enumOf<ZeroEnd>("ZeroEnd", "What 0 or 0000-00-00 means as the end of an entitlement.", {
  never: "It never ends.",
  ended: "It is over, and the row grants nothing.",
});

const ExportOperator = enumOf<FilterOperator>("ExportOperator", "How a filter compares a field with its value.", {
  equals: "The same, in either letter case. A list must hold the value.",
  not_equals: "The opposite of EQUALS.",
  contains: "Its text has the value in it, in either letter case.",
  less_than: "Lower, or earlier.",
  at_most: "Lower, earlier or the same.",
  greater_than: "Higher, or later.",
  at_least: "Higher, later or the same.",
});

@BothWays("ReplacementRule", "A change to the text of one field, made wherever it fits.")
class ReplacementRule {
  @NonNullField(() => String, "The field's name.")
  field!: string;

  @NonNullField(() => String, "Plain text, or with `regex` a pattern, bare or as /pattern/flags.")
  find!: string;

  @NullableField(() => String, "What takes its place: nothing unless given. With `regex`, $1 is the first group.")
  replace?: string;

  @NullableField(() => Boolean, "Whether `find` is a regular expression, in RE2's syntax.")
  regex?: boolean;
}

@BothWays("ImportColumn", "What one column of a file is for. Give `name` or `position`, and `field` or `skip`.")
class ImportColumn {
  @NullableField(() => String, "Its header, or in nested JSON its dotted path.")
  name?: string;

  @NullableField(() => Int, "Its place, from 1.")
  position?: number;

  @NullableField(
    () => String,
    "The field that it gives. Several columns of text are joined, and of several ends the earliest counts.",
  )
  field?: string;

  @NullableField(() => Boolean, "Leaves it out.")
  skip?: boolean;
}

@BothWays("ImportDefault", "A value for a field, wherever a row gives none.")
class ImportDefault {
  @NonNullField(() => String, "The field's name.")
  field!: string;

  @NonNullField(() => String, "The value, as a cell would have it.")
  value!: string;
}

@BothWays("ImportStatusWord", "What one of a shop's words in the column `status` means.")
class ImportStatusWord {
  @NonNullField(() => String, "The word, as the file has it.")
  word!: string;

  @NonNullField(() => String, "active, cancelled, expired, unpaid, disabled or refunded.")
  means!: string;
}

@BothWays("ImportOptions", "How a file is read and merged. A clean file needs none of these.")
export class ImportOptionsType {
  @NullableField(() => ImportFormatEnum, "Detected unless given.")
  format?: ImportFormat;

  @NullableField(() => String, "Such as utf-8, utf-16le or windows-1252. Detected unless given.")
  encoding?: string;

  @NullableField(() => String, "The character between cells, or the word tab. Detected unless given.")
  delimiter?: string;

  @NullableField(() => String, "The character around a cell's text. Detected unless given.")
  textDelimiter?: string;

  @NullableField(() => String, "The sheet of a workbook. Unless given, the one whose header names the most fields.")
  sheet?: string;

  @NullableField(() => String, "For any XML: a sample record whose text and attribute values are field names.")
  blueprint?: string;

  @NullableField(() => Boolean, "False for a file with no header, whose `columns` are given by position.")
  header?: boolean;

  @NullableField(() => [ImportColumn], "The columns that aren't named after their fields, and those to skip.")
  columns?: ImportColumn[];

  @NullableField(() => Boolean, "Leaves out the columns that name no field, which are otherwise an error.")
  skipUnknownColumns?: boolean;

  @NullableField(() => [ImportDefault], "Values for fields that the file lacks or leaves empty.")
  defaults?: ImportDefault[];

  @NullableField(() => [ReplacementRule], "Changes to cells, made in this order before they are read.")
  replacements?: ReplacementRule[];

  @NullableField(() => DateOrderEnum, "Settles a date such as 03/04/2026.")
  dateOrder?: DateOrder;

  @NullableField(() => String, "A point or a comma. Settles a number such as 1,234.")
  decimalSeparator?: string;

  @NullableField(() => Boolean, "Takes a version that a spreadsheet holds as a number or a date just as it is shown.")
  versionsAsShown?: boolean;

  @NullableField(
    () => String,
    "For customers and entitlements: the shop whose ids the file has, where there are several.",
  )
  source?: string;

  @NullableField(() => ZeroEndEnum, "For entitlements: settles an end of 0 or 0000-00-00.")
  zeroEnd?: ZeroEnd;

  @NullableField(
    () => [ImportStatusWord],
    "For entitlements: the statuses that aren't known, or that mean something else.",
  )
  statuses?: ImportStatusWord[];

  @NullableField(() => String, "The field by which a row finds its record, such as id. The entity's key unless given.")
  matchOn?: string;

  @NullableField(() => Boolean, "False skips the rows whose record exists.")
  overwriteExisting?: boolean;

  @NullableField(() => Boolean, "False skips the rows whose record doesn't exist.")
  addNew?: boolean;

  @NullableField(() => Boolean, "Imports the valid rows although others are rejected.")
  skipInvalid?: boolean;

  @NullableField(() => Boolean, "Makes the categories, releases and customers that rows name.")
  createMissing?: boolean;

  @NullableField(
    () => Boolean,
    "For entitlements: revokes those that this source's imports granted on the file's levels, where the file lacks them.",
  )
  revokeMissing?: boolean;

  @NullableField(
    () => Boolean,
    "For entitlements: revokes those from ARS that have no end, on the file's levels, so that the shop alone decides.",
  )
  takeOverFromArs?: boolean;

  @NullableField(() => Boolean, "Keeps the outcome of every row in the run's `log`.")
  detailedLog?: boolean;
}

@BothWays("ExportColumn", "One column of an export: a field, or fixed text from `name` and `default`.")
class ExportColumn {
  @NullableField(() => String, "The field that it shows.")
  field?: string;

  @NullableField(() => String, "Its header, or its placeholder in custom XML. The field's name unless given.")
  name?: string;

  @NullableField(() => String, "What stands in for an empty value.")
  default?: string;

  @NullableField(() => Boolean, "Makes an empty value an error that names the record.")
  required?: boolean;
}

@BothWays("ExportFilter", "A condition on the records of an export.")
class ExportFilter {
  @NonNullField(() => String, "The field's name.")
  field!: string;

  @NullableField(() => ExportOperator, "EQUALS unless given.")
  operator?: FilterOperator;

  @NonNullField(() => String, "The value, as a cell would have it. NULL is an empty field.")
  value!: string;
}

@BothWays("ExportSort", "One field by which an export is sorted.")
class ExportSort {
  @NonNullField(() => String, "The field's name.")
  field!: string;

  @NullableField(() => OrderDirection, "ASC unless given.")
  direction?: Direction;
}

@BothWays("CustomXml", "The shape of an XML export. Values are escaped for where they stand.")
class CustomXml {
  @NullableField(() => String, "What comes before the records. It opens the root element.")
  header?: string;

  @NonNullField(() => String, "One record, with [field] placeholders in text or attributes.")
  body!: string;

  @NullableField(() => String, "What comes after the records.")
  footer?: string;
}

@BothWays("ExportOptions", "What an export holds, and how it is written.")
export class ExportOptionsType {
  @NullableField(() => ExportFormatEnum, "CSV unless given, or XML with `customXml`.")
  format?: ExportFormat;

  @NullableField(() => String, "For CSV: such as utf-16le or windows-1252. UTF-8 unless given.")
  encoding?: string;

  @NullableField(() => String, "For CSV: the character between cells, or the word tab. A comma unless given.")
  delimiter?: string;

  @NullableField(() => String, "For CSV: the character around a cell's text. A double quote unless given.")
  textDelimiter?: string;

  @NullableField(() => Boolean, "For CSV and XLSX: false leaves out the header.")
  header?: boolean;

  @NullableField(() => DateOrderEnum, "How dates are written as text. ISO 8601 unless given.")
  dateOrder?: DateOrder;

  @NullableField(
    () => [ExportColumn],
    "The columns, in their order. Unless given, every field that is exported by default.",
  )
  columns?: ExportColumn[];

  @NullableField(() => [ExportFilter], "Conditions, all of which must hold.")
  filters?: ExportFilter[];

  @NullableField(() => [ReplacementRule], "Changes to values, made in this order.")
  replacements?: ReplacementRule[];

  @NullableField(() => [String], "Gives one row for each distinct value of these fields: the one that sorts first.")
  groupBy?: string[];

  @NullableField(() => [ExportSort], "The order of the rows. Oldest first unless given.")
  sortBy?: ExportSort[];

  @NullableField(() => CustomXml, "Writes XML of your own shape.")
  customXml?: CustomXml;
}
