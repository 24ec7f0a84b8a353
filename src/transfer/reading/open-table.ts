import { decodeStream } from "../../runtime/decoding.js";
import type { ImportFormat } from "../options.js";
import { cellTooLarge, refusal } from "../refusal.js";
import { detectDialect } from "./csv-dialect.js";
import { readCsv } from "./csv.js";
import { chooseEncoding } from "./encoding.js";
import { detectTextFormat, detectWorkbookFormat, isWorkbook } from "./format.js";
import { takeHeader } from "./header.js";
import { readJson } from "./json.js";
import {
  MAX_COLUMNS,
  NamedColumns,
  textOf,
  tooManyColumns,
  type ReadContext,
  type Row,
  type Source,
  type Table,
} from "./table.js";
import { readWorkbook } from "./workbook.js";
import { readXml } from "./xml.js";

const HEAD_LENGTH = 16_384;
const NOTHING_DETECTED = { encoding: null, delimiter: null, textDelimiter: null, sheet: null };

async function firstPieces<Piece extends Buffer | string>(pieces: AsyncIterable<Piece>): Promise<Piece[]> {
  const taken: Piece[] = [];
  let length = 0;
  for await (const piece of pieces) {
    taken.push(piece);
    if ((length += piece.length) >= HEAD_LENGTH) break;
  }
  return taken;
}

async function* withinLimits(rows: AsyncIterable<Row>, cellBytes: number): AsyncGenerator<Row> {
  for await (const row of rows) {
    if (row.cells.length > MAX_COLUMNS) throw tooManyColumns(row.number);
    for (const cell of row.cells) {
      const text = textOf(cell);
      if (text.length * 3 > cellBytes && Buffer.byteLength(text) > cellBytes) throw cellTooLarge(cellBytes, row.number);
    }
    yield row;
  }
}

async function openWorkbook(source: Source, format: ImportFormat, context: ReadContext): Promise<Table> {
  const { rows, ...found } = await readWorkbook(source, context);
  const data = await takeHeader(withinLimits(rows, context.limits.cellBytes), context);
  return { ...NOTHING_DETECTED, format, ...found, ...data };
}

async function openText(source: Source, firstBytes: Buffer, context: ReadContext): Promise<Table> {
  const { options, limits } = context;
  if (source.size > limits.importBytes) {
    const cure = "Split it, or raise SLIPWAY_MAX_IMPORT_BYTES.";
    throw refusal("LIMIT_EXCEEDED", `The file is larger than ${limits.importBytes} bytes. ${cure}`);
  }
  const encoding = await chooseEncoding(source, firstBytes, options.encoding);
  const head = (await firstPieces(decodeStream(source.open(), encoding))).join("");
  if (head.trim() === "") throw refusal("INVALID", "The file is empty. Check what wrote it.");
  const format = options.format ?? (options.blueprint === undefined ? detectTextFormat(head) : "xml");

  let bytesRead = 0;
  async function* counting() {
    for await (const chunk of source.open()) {
      bytesRead += chunk.length;
      yield chunk;
    }
  }
  const text = decodeStream(counting(), encoding);
  const found = { ...NOTHING_DETECTED, format, encoding, fractionRead: () => Math.min(1, bytesRead / source.size) };
  if (format === "json" || format === "xml") {
    const columns = new NamedColumns();
    const rows = format === "json" ? readJson(text, head, columns, context) : readXml(text, head, columns, context);
    return { ...found, columns: columns.names, rows: withinLimits(rows, limits.cellBytes) };
  }
  const dialect = detectDialect(head, context);
  const data = await takeHeader(
    withinLimits(readCsv(text, head, dialect, limits.cellBytes), limits.cellBytes),
    context,
  );
  return { ...found, ...dialect, ...data, format: dialect.delimiter === "\t" ? "tsv" : "csv" };
}

/** Detects what the options leave open, and streams the rows. Iterate `rows`, even if only once, to let go of the file. */
export async function openTable(source: Source, context: ReadContext): Promise<Table> {
  const firstBytes = Buffer.concat(await firstPieces(source.open())).subarray(0, HEAD_LENGTH);
  const workbookFormat = detectWorkbookFormat(firstBytes);
  const chosen = context.options.format;
  if (chosen !== undefined && isWorkbook(chosen) !== (workbookFormat !== null)) {
    const cause = `The file is ${workbookFormat === null ? "not " : ""}a workbook, but the format is ${chosen.toUpperCase()}.`;
    throw refusal("INVALID", `${cause} Leave the format out to have it detected.`);
  }
  return workbookFormat ? openWorkbook(source, workbookFormat, context) : openText(source, firstBytes, context);
}
