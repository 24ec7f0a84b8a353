// This runs in the worker pool, because the library parses a whole workbook in one synchronous call.
import { once } from "node:events";
import { promisify } from "node:util";
import { serialize } from "node:v8";
import * as xlsx from "@e965/xlsx";
import { chunk, sumBy } from "es-toolkit";
import yauzl from "yauzl";
import { Refusal, success, toFailure, type Result } from "../../platform/records/result.js";
import { DAY_MS } from "../../runtime/clock.js";
import { moved } from "../../runtime/worker-pool.js";
import { suggestName } from "../names.js";
import { refusal } from "../refusal.js";
import { countKnownNames, HEADER_SEARCH_ROWS } from "./header.js";
import { textOf, type Cell, type Row } from "./table.js";

interface WorkbookJob {
  bytes: Uint8Array;
  sheet: string | undefined;
  knownNames: ReadonlySet<string>;
  unpackedBytes: number;
}

const ROWS_PER_BATCH = 200;
const formats = xlsx.SSF as { is_date(format: string): boolean };

function unpacksTooLarge(limit: number) {
  const cure = "Save it as CSV, or raise SLIPWAY_MAX_IMPORT_BYTES.";
  return refusal("LIMIT_EXCEEDED", `The workbook unpacks to more than ${limit} bytes. ${cure}`);
}

/** The library unpacks whatever it is given, so a small archive that holds gigabytes is refused first. */
async function checkUnpackedSize(bytes: Buffer, limit: number): Promise<void> {
  const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, { lazyEntries: true });
  let total = 0;
  for (let index = 0; index < zip.entryCount; index++) {
    const next = once(zip, "entry");
    zip.readEntry();
    const [entry] = (await next) as [yauzl.Entry];
    total += entry.uncompressedSize;
    if (total > limit) throw unpacksTooLarge(limit);
    // The stream fails where an entry is larger than it claims.
    await once((await promisify(zip.openReadStream.bind(zip))(entry)).resume(), "end");
  }
}

function toCell(cell: xlsx.CellObject | undefined, epoch: number): Cell {
  if (cell?.t === "e" || (cell?.f !== undefined && cell.v === undefined)) {
    const problem = "The cell's formula has no result. Mend it, or paste its value in its place.";
    return { type: "unreadable", text: cell.w ?? `=${cell.f}`, problem };
  }
  const value = cell?.v;
  if (cell === undefined || value === undefined) return "";
  if (value instanceof Date) return { type: "date", text: cell.w ?? value.toISOString(), value: value.getTime() };
  if (typeof value === "boolean") return String(value);
  if (typeof value === "string") {
    return /^'+NULL$/.test(value) ? { type: "exact", text: value.slice(1) } : value;
  }
  const format = typeof cell.z === "string" ? cell.z : "General";
  // An ODS file brings its own text for a cell, and some programs write the bare fraction there.
  if (/[0#] ?%$/.test(format) && !cell.w?.includes("%"))
    return { type: "number", text: `${Number((value * 100).toPrecision(12))}%`, value };
  const text = format === "General" ? String(value) : (cell.w ?? String(value));
  return formats.is_date(format)
    ? { type: "date", text, value: epoch + Math.round(value * DAY_MS) }
    : { type: "number", text, value };
}

function* rowsOf(book: xlsx.WorkBook, sheet: string): Generator<Row> {
  const epoch = book.Workbook?.WBProps?.date1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const data = (book.Sheets[sheet]?.["!data"] ?? []) as (xlsx.CellObject[] | undefined)[];
  for (const [index, cells] of data.entries()) {
    if (cells) yield { number: index + 1, cells: Array.from(cells, (cell) => toCell(cell, epoch)) };
  }
}

/** The sheet that was asked for, or else the first of those whose header names the most fields. */
function chooseSheet(book: xlsx.WorkBook, { sheet, knownNames }: WorkbookJob): string {
  if (sheet !== undefined) {
    const named = book.SheetNames.find((name) => name.trim().toLowerCase() === sheet.toLowerCase());
    if (named !== undefined) return named;
    throw refusal("NOT_FOUND", `The workbook has no sheet "${sheet}". ${suggestName(sheet, book.SheetNames)}`);
  }
  const scores = book.SheetNames.map((name, index) => {
    let [best, seen] = [-1, 0];
    for (const { cells } of rowsOf(book, name)) {
      best = Math.max(best, countKnownNames(cells, knownNames));
      if (++seen === HEADER_SEARCH_ROWS) break;
    }
    return book.Workbook?.Sheets?.[index]?.Hidden ? -2 : best;
  });
  return book.SheetNames[scores.indexOf(Math.max(...scores))] ?? "";
}

/** The rows come in serialized batches, so that the main thread can take them a few at a time. */
export async function readSheet(job: WorkbookJob): Promise<Result<{ sheet: string; batches: Uint8Array[] }>> {
  try {
    const bytes = Buffer.from(job.bytes.buffer);
    if (bytes.toString("latin1", 0, 2) === "PK") await checkUnpackedSize(bytes, job.unpackedBytes);
    const book = xlsx.read(bytes, { type: "buffer", dense: true, cellNF: true, cellHTML: false, UTC: true });
    const sheet = chooseSheet(book, job);
    // A workbook stores a text once for all the cells that have it, so the rows may be far larger than the file.
    let size = 0;
    const batches = chunk([...rowsOf(book, sheet)], ROWS_PER_BATCH).map((rows) => {
      size += sumBy(rows, ({ cells }) => sumBy(cells, (cell) => textOf(cell).length));
      if (size > job.unpackedBytes) throw unpacksTooLarge(job.unpackedBytes);
      return serialize(rows);
    });
    return moved(success({ sheet, batches }), batches);
  } catch (error) {
    const damaged = "The file is not a workbook, or is damaged or has a password. Save it again as XLSX or CSV.";
    return toFailure(error instanceof Refusal ? error : refusal("INVALID", damaged));
  }
}
