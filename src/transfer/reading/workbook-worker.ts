import { once } from "node:events";
import { promisify } from "node:util";
import { parentPort, workerData, type MessagePort } from "node:worker_threads";
import * as xlsx from "@e965/xlsx";
import yauzl from "yauzl";
import { Refusal } from "../../platform/records/result.js";
import { DAY_MS } from "../../runtime/clock.js";
import { suggestName } from "../names.js";
import { refusal } from "../refusal.js";
import { countKnownNames, HEADER_SEARCH_ROWS } from "./header.js";
import type { Cell, Row } from "./table.js";
import type { WorkbookJob, WorkbookMessage } from "./workbook.js";

const ROWS_A_MESSAGE = 200;
const formats = xlsx.SSF as { is_date(format: string): boolean };

/** The library unpacks whatever it is given, so a small archive that holds gigabytes is refused first. */
async function checkUnpackedSize(bytes: Buffer, limit: number): Promise<void> {
  const zip = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, { lazyEntries: true });
  let total = 0;
  for (let index = 0; index < zip.entryCount; index++) {
    const next = once(zip, "entry");
    zip.readEntry();
    const [entry] = (await next) as [yauzl.Entry];
    total += entry.uncompressedSize;
    if (total > limit) {
      const cure = "Save it as CSV, or raise SLIPWAY_MAX_IMPORT_BYTES.";
      throw refusal("LIMIT_EXCEEDED", `The workbook unpacks to more than ${limit} bytes. ${cure}`);
    }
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

async function sendRows(port: MessagePort, job: WorkbookJob): Promise<void> {
  const bytes = Buffer.from(job.bytes.buffer);
  if (bytes.toString("latin1", 0, 2) === "PK") await checkUnpackedSize(bytes, job.unpackedBytes);
  const book = xlsx.read(bytes, { type: "buffer", dense: true, cellNF: true, cellHTML: false, UTC: true });
  const sheet = chooseSheet(book, job);
  const total = ((book.Sheets[sheet]?.["!data"] ?? []) as unknown[]).length + 1;
  const rows: Row[] = [];
  const send = (fractionRead: number) =>
    port.postMessage({ type: "rows", sheet, rows: rows.splice(0), fractionRead } satisfies WorkbookMessage);
  for (const row of rowsOf(book, sheet)) {
    if (rows.push(row) < ROWS_A_MESSAGE) continue;
    send(row.number / total);
    await once(port, "message");
  }
  send(1);
}

if (parentPort) {
  try {
    await sendRows(parentPort, workerData as WorkbookJob);
  } catch (error) {
    const damaged = "The file is not a workbook, or is damaged or has a password. Save it again as XLSX or CSV.";
    const { errors } = error instanceof Refusal ? error : refusal("INVALID", damaged);
    parentPort.postMessage({ type: "refusal", errors } satisfies WorkbookMessage);
  }
}
