import { uniq } from "es-toolkit";
import type { Warning } from "../../platform/records/result.js";
import { allOf } from "../../runtime/text.js";
import type { Notices } from "../import-frame.js";

/** Where something stands in the files that were given. */
export interface Place {
  file: string;
  line: number;
}

/** Says something about one place. */
export type Note = (message: string) => void;

const LINES_NAMED = 8;

export function located({ file, line }: Place, message: string): string {
  return `${file}, line ${line}: ${message}`;
}

/** Gives each sentence once for a file, with its lines. They are sorted by file, and within it by line. */
export function toWarnings(notices: Notices<Place>): Warning[] {
  const groups = notices
    .grouped(({ file }) => file)
    .map(({ subject: { file }, subjects, message }) => {
      return { file, message, lines: uniq(subjects.map(({ line }) => line)).sort((a, b) => a - b) };
    });
  groups.sort((a, b) => a.file.localeCompare(b.file, "en") || (a.lines[0] ?? 0) - (b.lines[0] ?? 0));
  return groups.map(({ file, message, lines }) => {
    const more = lines.length > LINES_NAMED ? [`${lines.length - LINES_NAMED} more`] : [];
    const where = allOf([...lines.slice(0, LINES_NAMED).map(String), ...more]);
    return { code: "IMPORT_NOTICE", message: `${file}, ${lines.length > 1 ? "lines" : "line"} ${where}: ${message}` };
  });
}
