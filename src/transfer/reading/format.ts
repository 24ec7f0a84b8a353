import type { ImportFormat } from "../options.js";
import { refusal } from "../refusal.js";

const OTHER_FILES: [string, RegExp][] = [
  ["a gzip archive", /^1f8b/],
  ["a PDF", /^25504446/],
  ["an image", /^(89504e47|ffd8ff|47494638)/],
];

export function isWorkbook(format: ImportFormat): boolean {
  return format === "xlsx" || format === "xls" || format === "ods";
}

/** A file's content says what it is. Its name often lies: shops save CSV as .xls. */
export function detectWorkbookFormat(head: Buffer): ImportFormat | null {
  const signature = head.toString("hex", 0, 8);
  if (signature === "d0cf11e0a1b11ae1") return "xls";
  if (signature.startsWith("504b0304"))
    return /opendocument|content\.xml/.test(head.toString("latin1")) ? "ods" : "xlsx";
  const [other] = OTHER_FILES.find(([, pattern]) => pattern.test(signature)) ?? [];
  if (other === undefined) return null;
  throw refusal("INVALID", `The file is ${other}. Import CSV, TSV, XLSX, XLS, ODS, JSON or XML.`);
}

export function detectTextFormat(head: string): ImportFormat {
  if (/^\s*<(!doctype html|html|table)\b/i.test(head)) {
    throw refusal("INVALID", "The file is a web page. Open it in a spreadsheet and save it as XLSX or CSV.");
  }
  if (/^\s*(```\w*[\r\n]|(\/\/|\/\*|```)[^\n]*\n\s*[[{<])/.test(head)) {
    throw refusal("INVALID", "The file starts with a comment or a code fence. Remove all that isn't its data.");
  }
  if (/^\s*<[?!\p{L}_]/u.test(head)) return "xml";
  return /^\s*(\{\s*["}]|\[\s*([[\]{"\d]|$))/.test(head) ? "json" : "csv";
}
