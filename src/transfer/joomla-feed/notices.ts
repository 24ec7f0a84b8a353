import type { Warning } from "../../platform/records/result.js";
import { allOf } from "../../runtime/text.js";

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

/** What an import mended, left out or changed. A sentence that holds for many lines of a file is said once. */
export class Notices {
  private readonly said = new Map<string, { file: string; message: string; lines: Set<number> }>();

  add({ file, line }: Place, message: string): void {
    const key = `${file}\n${message}`;
    const notice = this.said.get(key) ?? { file, message, lines: new Set<number>() };
    notice.lines.add(line);
    this.said.set(key, notice);
  }

  at(place: Place): Note {
    return (message) => this.add(place, message);
  }

  /** By file, and within it by line. */
  warnings(): Warning[] {
    const notices = [...this.said.values()].map((notice) => ({
      ...notice,
      lines: [...notice.lines].sort((a, b) => a - b),
    }));
    notices.sort((a, b) => a.file.localeCompare(b.file, "en") || (a.lines[0] ?? 0) - (b.lines[0] ?? 0));
    return notices.map(({ file, message, lines }) => {
      const more = lines.length > LINES_NAMED ? [`${lines.length - LINES_NAMED} more`] : [];
      const where = allOf([...lines.slice(0, LINES_NAMED).map(String), ...more]);
      return { code: "IMPORT_NOTICE", message: `${file}, ${lines.length > 1 ? "lines" : "line"} ${where}: ${message}` };
    });
  }
}
