import { failure, Refusal } from "../platform/records/result.js";
import { inChunks, TaskTimeout, type WorkerPool } from "../runtime/worker-pool.js";

const MAX_SECONDS = 30;

/** ARS's descriptions are HTML, and ours are text. Call it before the write. */
export async function plainTexts(workerPool: WorkerPool, sources: string[]): Promise<Map<string, string>> {
  const run = workerPool.tasksOf<typeof import("./plain-text-tasks.js")>("ars/plain-text-tasks", MAX_SECONDS);
  const texts = new Map([["", ""]]);
  for (const chunk of inChunks([...new Set(sources)].filter(Boolean), ({ length }) => length)) {
    const converted = await run("toTexts", chunk).catch((error: unknown) => {
      const message = `A description took more than ${MAX_SECONDS} seconds to read. Shorten it, or try again when the server is less busy.`;
      throw error instanceof TaskTimeout ? new Refusal(failure("LIMIT_EXCEEDED", "description", message)) : error;
    });
    chunk.forEach((source, index) => texts.set(source, converted[index] ?? ""));
  }
  return texts;
}

export async function plainText(workerPool: WorkerPool, html: string): Promise<string | undefined> {
  return (await plainTexts(workerPool, [html])).get(html);
}
