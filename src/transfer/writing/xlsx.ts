import { Readable } from "node:stream";
import yazl from "yazl";
import { DAY_MS } from "../../runtime/clock.js";
import { escapeText } from "../../runtime/xml-text.js";
import type { ExportOptions } from "../options.js";
import { refusal } from "../refusal.js";
import { cannotHold, valueText, type Layout, type Value } from "./layout.js";
import { NOT_IN_XML } from "./xml-text.js";

// The workbook library builds a whole file in memory and in one call. One plain sheet is little enough to stream.

const MAX_ROWS = 1_048_576;
const MAX_CELL_LENGTH = 32_767;
const EPOCH = Date.UTC(1899, 11, 30);
// Excel counts a 29 February 1900, so its day numbers are right only after that.
const FIRST_DATE = Date.UTC(1900, 2, 1);
const STYLE = { text: 1, date: 2 };

const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const FORMATS = "http://schemas.openxmlformats.org";
const MAIN = `xmlns="${FORMATS}/spreadsheetml/2006/main"`;
const RELATIONSHIPS = `${FORMATS}/officeDocument/2006/relationships`;

/** SpreadsheetML writes a character as _x000B_, so text that looks like that is escaped too. */
const ESCAPED = new RegExp(`${NOT_IN_XML.source}|\\r|_(?=[xX][0-9A-Fa-f]{4})`, "gu");
const hexEscape = (character: string) => `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;

function columnLetters(index: number): string {
  return (index >= 26 ? columnLetters(Math.floor(index / 26) - 1) : "") + String.fromCharCode(65 + (index % 26));
}

function cellContent(value: Value, column: string, row: number): string {
  if (typeof value === "number") return `><v>${value}</v>`;
  if (typeof value === "boolean") return ` t="b"><v>${Number(value)}</v>`;
  if (value instanceof Date && value.getTime() >= FIRST_DATE) {
    return ` s="${STYLE.date}"><v>${(value.getTime() - EPOCH) / DAY_MS}</v>`;
  }
  const text = valueText(value)?.replace(/^'*NULL$/, "'$&") ?? "NULL";
  if (text.length > MAX_CELL_LENGTH) {
    throw cannotHold(column, row, `has ${text.length} characters, and a cell of XLSX holds ${MAX_CELL_LENGTH}`);
  }
  const content = escapeText(text.replace(ESCAPED, hexEscape));
  return ` s="${STYLE.text}" t="inlineStr"><is><t xml:space="preserve">${content}</t></is>`;
}

/** The XML of the one sheet. Text is typed and formatted as text, so it is no formula even when edited. */
export function sheetLayout(names: string[], { header = true }: ExportOptions): Layout {
  function rowXml(values: Value[], number: number): string {
    const line = number + (header ? 1 : 0);
    if (line > MAX_ROWS) {
      throw refusal("LIMIT_EXCEEDED", `A sheet holds ${MAX_ROWS} rows. Export as CSV, or add a filter.`);
    }
    const cells = values.map(
      (value, index) => `<c r="${columnLetters(index)}${line}"${cellContent(value, names[index] ?? "", number)}</c>`,
    );
    return `<row r="${line}">${cells.join("")}</row>`;
  }
  const widths = `<cols><col min="1" max="${names.length}" width="20" customWidth="1"/></cols>`;
  return {
    head: `${DECLARATION}<worksheet ${MAIN}>${widths}<sheetData>${header ? rowXml(names, 0) : ""}`,
    rows: (rows, firstNumber) => rows.map((row, index) => rowXml(row, firstNumber + index)).join(""),
    tail: "</sheetData></worksheet>",
  };
}

function fixedParts(sheetName: string): Record<string, string> {
  const relationships = (...targets: [string, string][]) =>
    `<Relationships xmlns="${FORMATS}/package/2006/relationships">` +
    targets
      .map(([type, to], index) => `<Relationship Id="rId${index + 1}" Type="${RELATIONSHIPS}/${type}" Target="${to}"/>`)
      .join("") +
    "</Relationships>";
  const part = (name: string, type: string) =>
    `<Override PartName="/xl/${name}.xml" ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.${type}+xml"/>`;
  const style = (format: number) =>
    `<xf numFmtId="${format}" fontId="0" fillId="0" borderId="0" applyNumberFormat="1"/>`;
  return {
    "[Content_Types].xml":
      `<Types xmlns="${FORMATS}/package/2006/content-types">` +
      '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
      '<Default Extension="xml" ContentType="application/xml"/>' +
      `${part("workbook", "sheet.main")}${part("worksheets/sheet1", "worksheet")}${part("styles", "styles")}</Types>`,
    "_rels/.rels": relationships(["officeDocument", "xl/workbook.xml"]),
    "xl/_rels/workbook.xml.rels": relationships(["worksheet", "worksheets/sheet1.xml"], ["styles", "styles.xml"]),
    "xl/workbook.xml":
      `<workbook ${MAIN} xmlns:r="${RELATIONSHIPS}">` +
      `<sheets><sheet name="${sheetName}" sheetId="1" r:id="rId1"/></sheets></workbook>`,
    "xl/styles.xml":
      `<styleSheet ${MAIN}><numFmts count="1"><numFmt numFmtId="164" formatCode="yyyy-mm-dd hh:mm:ss"/></numFmts>` +
      '<fonts count="1"><font><sz val="11"/><name val="Calibri"/></font></fonts>' +
      '<fills count="2"><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>' +
      '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>' +
      `<cellStyleXfs count="1">${style(0)}</cellStyleXfs>` +
      `<cellXfs count="3">${style(0)}${style(49)}${style(164)}</cellXfs>` +
      '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>',
  };
}

/** Packs a sheet's XML into a workbook. */
export function packWorkbook(sheetName: string, sheet: AsyncIterable<Buffer>): AsyncIterable<Buffer> {
  const zip = new yazl.ZipFile();
  const output = zip.outputStream as Readable;
  for (const [name, xml] of Object.entries(fixedParts(sheetName))) zip.addBuffer(Buffer.from(DECLARATION + xml), name);
  const input = Readable.from(sheet, { objectMode: false }).on("error", (error) => output.destroy(error));
  output.on("close", () => input.destroy());
  zip.addReadStream(input, "xl/worksheets/sheet1.xml");
  zip.end();
  return output;
}
