import { on } from "node:events";
import { Worker } from "node:worker_threads";
import { Refusal, type UserError } from "../../platform/records/result.js";
import { packagePath } from "../../runtime/package-path.js";
import { refusal } from "../refusal.js";
import type { ReadContext, Row, Source } from "./table.js";

export interface WorkbookJob {
  bytes: Uint8Array;
  sheet: string | undefined;
  knownNames: ReadonlySet<string>;
  unpackedBytes: number;
}

/** The worker sends one of these each time it is asked, so that rows never pile up on this side. */
export type WorkbookMessage =
  { type: "rows"; sheet: string; rows: Row[]; fractionRead: number } | { type: "refusal"; errors: UserError[] };

const MAX_HEAP_MIB = 2048;

async function startWorker(source: Source, { options, limits, knownNames }: ReadContext): Promise<Worker> {
  if (source.size > limits.workbookBytes) {
    const cure = "Save it as CSV, or raise SLIPWAY_MAX_WORKBOOK_BYTES.";
    throw refusal("LIMIT_EXCEEDED", `The workbook is larger than ${limits.workbookBytes} bytes. ${cure}`);
  }
  const bytes = new Uint8Array(source.size);
  let length = 0;
  for await (const chunk of source.open()) {
    bytes.set(chunk.subarray(0, bytes.length - length), length);
    length = Math.min(bytes.length, length + chunk.length);
  }
  const job: WorkbookJob = { bytes, sheet: options.sheet, knownNames, unpackedBytes: limits.importBytes };
  return new Worker(packagePath("dist/transfer/reading/workbook-worker.js"), {
    workerData: job,
    transferList: [bytes.buffer],
    execArgv: [],
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MIB },
  });
}

/** Reads one sheet. The library parses a whole workbook in one synchronous call, so that happens in a worker thread. */
export async function* readWorkbook(
  source: Source,
  context: ReadContext,
  onProgress: (sheet: string, fractionRead: number) => void,
): AsyncGenerator<Row> {
  const worker = await startWorker(source, context);
  try {
    for await (const [message] of on(worker, "message") as AsyncIterable<[WorkbookMessage]>) {
      if (message.type === "refusal") throw new Refusal(message);
      onProgress(message.sheet, message.fractionRead);
      worker.postMessage("more");
      yield* message.rows;
      if (message.fractionRead === 1) return;
    }
  } catch (error) {
    if (!(error instanceof Error && "code" in error && error.code === "ERR_WORKER_OUT_OF_MEMORY")) throw error;
    const message = `The workbook needs more than ${MAX_HEAP_MIB} MiB of memory to open. Save it as CSV.`;
    throw refusal("LIMIT_EXCEEDED", message);
  } finally {
    await worker.terminate();
  }
}
