const BAR_WIDTH = 24;
const CLEAR_LINE = "\r\x1b[K";

let shown = "";

function show(line: string): void {
  if (!process.stderr.isTTY || line === shown) return;
  shown = line;
  // A line that wraps can't be drawn over.
  process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
}

/** Draws a bar on one line of a terminal, for a `fraction` from 0 to 1. In a log or a pipe it writes nothing. */
export function showProgress(fraction: number, text: string): void {
  const done = Math.min(1, Math.max(0, fraction || 0));
  show(`[${"#".repeat(Math.floor(done * BAR_WIDTH)).padEnd(BAR_WIDTH, "-")}] ${Math.floor(done * 100)}% ${text}`);
}

export const clearProgress = () => show("");

export function sizeInWords(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 3);
  return power === 0 ? `${bytes} bytes` : `${(bytes / 1024 ** power).toFixed(1)} ${"KMG".charAt(power - 1)}iB`;
}

/** Passes the chunks on, and shows how far they have come. */
export async function* withProgress(label: string, total: number, chunks: AsyncIterable<Buffer>) {
  let done = 0;
  try {
    for await (const chunk of chunks) {
      showProgress((done += chunk.length) / total, `of ${sizeInWords(total)}: ${label}`);
      yield chunk;
    }
  } finally {
    clearProgress();
  }
}
