export interface Progress {
  /** `fraction` is from 0 to 1. */
  update(fraction: number, detail?: string): void;
  /** Clears the bar, so that what is printed next starts on an empty line. */
  stop(): void;
}

type Terminal = Pick<NodeJS.WriteStream, "write"> & { isTTY?: boolean; columns?: number };

const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

/** A bar on one line of a terminal. In a log or a pipe it writes nothing. */
export function startProgress(label: string, terminal: Terminal = process.stderr): Progress {
  let shown = "";
  function show(line: string): void {
    if (!terminal.isTTY || line === shown) return;
    shown = line;
    // A line that wraps can't be drawn over.
    terminal.write(CLEAR_LINE + line.slice(0, (terminal.columns || 80) - 1));
  }
  return {
    update(fraction, detail = "") {
      const done = Math.min(1, Math.max(0, fraction || 0));
      const bar = "#".repeat(Math.floor(done * BAR_WIDTH)).padEnd(BAR_WIDTH, "-");
      show(`${label} [${bar}] ${Math.floor(done * 100)}% ${detail}`.trimEnd());
    },
    stop: () => show(""),
  };
}
