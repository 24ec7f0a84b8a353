const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

export function sizeInWords(bytes: number): string {
  const power = Math.min(Math.floor(Math.log2(Math.max(bytes, 1)) / 10), 3);
  return power === 0 ? `${bytes} bytes` : `${(bytes / 1024 ** power).toFixed(1)} ${"KMG".charAt(power - 1)}iB`;
}

/** Passes the chunks on, and shows on a terminal how far they have come. A CI log gets nothing. */
export async function* withProgress(
  label: string,
  total: number,
  chunks: AsyncIterable<Buffer>,
): AsyncGenerator<Buffer> {
  const { stderr } = process;
  if (!stderr.isTTY) {
    yield* chunks;
    return;
  }
  let done = 0;
  let drawnAt = -Infinity;
  try {
    for await (const chunk of chunks) {
      done += chunk.length;
      if (performance.now() - drawnAt > REDRAW_MS) {
        drawnAt = performance.now();
        const line = `${Math.floor((100 * done) / total)}% of ${sizeInWords(total)}: ${label}`;
        // A line that wraps can't be drawn over.
        stderr.write(CLEAR_LINE + line.slice(0, (stderr.columns || 80) - 1));
      }
      yield chunk;
    }
  } finally {
    stderr.write(CLEAR_LINE);
  }
}
