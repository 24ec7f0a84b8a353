import iconv from "iconv-lite";
import { exportFormats, type ExportFormat, type ExportOptions } from "../options.js";
import { refusal } from "../refusal.js";
import { basicXmlLayout } from "./basic-xml.js";
import { csvLayout } from "./csv.js";
import { customXmlLayout } from "./custom-xml.js";
import { jsonLayout } from "./json.js";
import type { Layout, Value } from "./layout.js";
import { packWorkbook, sheetLayout } from "./xlsx.js";

export interface TableWriter {
  format: ExportFormat;
  contentType: string;
  isUtf8Text: boolean;
  write(batches: AsyncIterable<Value[][]>): AsyncIterable<Buffer>;
}

const FORMATS: Record<ExportFormat, { mediaType: string; layout(names: string[], options: ExportOptions): Layout }> = {
  csv: { mediaType: "text/csv", layout: csvLayout },
  json: { mediaType: "application/json", layout: jsonLayout },
  xlsx: { mediaType: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", layout: sheetLayout },
  xml: {
    mediaType: "application/xml",
    layout: (names, options) =>
      options.customXml ? customXmlLayout(names, options.customXml, options) : basicXmlLayout(names, options),
  },
};

export function mediaTypeOf(filename: string): string {
  const format = exportFormats.find((each) => filename.endsWith(`.${each}`));
  return format ? FORMATS[format].mediaType : "application/octet-stream";
}

async function* encodeTable(
  layout: Layout,
  encoding: string,
  batches: AsyncIterable<Value[][]>,
): AsyncGenerator<Buffer> {
  const encoder = iconv.getEncoder(encoding, { addBOM: /^(utf-?(16|32)|ucs)/i.test(encoding) });
  yield encoder.write(layout.head);
  let written = 0;
  for await (const rows of batches) {
    yield encoder.write(layout.rows(rows, written + 1));
    written += rows.length;
  }
  yield encoder.write(layout.tail);
}

/** Checks the options against the format, before any row is read. */
export function createTableWriter(title: string, names: string[], options: ExportOptions): TableWriter {
  const { format = options.customXml ? "xml" : "csv", encoding = "utf-8" } = options;
  const isUtf8 = /^utf-?8$/i.test(encoding);
  if (!isUtf8 && format !== "csv") {
    throw refusal("INVALID", `Only CSV can be written in ${encoding}. Leave the encoding out.`);
  }
  const layout = FORMATS[format].layout(names, options);
  const { mediaType } = FORMATS[format];
  return {
    format,
    contentType: format === "xlsx" ? mediaType : `${mediaType}; charset=${encoding.replace(/[^\w-]/g, "")}`,
    isUtf8Text: isUtf8 && format !== "xlsx",
    write(batches) {
      const bytes = encodeTable(layout, encoding, batches);
      return format === "xlsx" ? packWorkbook(title, bytes) : bytes;
    },
  };
}
