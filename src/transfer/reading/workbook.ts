import { setImmediate as letOthersRun } from "node:timers/promises";
import { buffer } from "node:stream/consumers";
import { deserialize } from "node:v8";
import { Refusal } from "../../platform/records/result.js";
import { MAX_HEAP_MIB, TaskTimeout } from "../../runtime/worker-pool.js";
import { refusal } from "../refusal.js";
import type { ReadContext, Row, Source } from "./table.js";

const MAX_SECONDS = 600;

function explainFailure(error: NodeJS.ErrnoException): never {
  const isOutOfMemory = error.code === "ERR_WORKER_OUT_OF_MEMORY";
  if (!isOutOfMemory && !(error instanceof TaskTimeout)) throw error;
  const limit = isOutOfMemory ? `${MAX_HEAP_MIB} MiB of memory` : `${MAX_SECONDS} seconds`;
  throw refusal("LIMIT_EXCEEDED", `The workbook needs more than ${limit} to open. Save it as CSV.`);
}

/** Reads one sheet. */
export async function readWorkbook(source: Source, { options, limits, knownNames, workerPool }: ReadContext) {
  if (source.size > limits.workbookBytes) {
    const cure = "Save it as CSV, or raise SLIPWAY_MAX_WORKBOOK_BYTES.";
    throw refusal("LIMIT_EXCEEDED", `The workbook is larger than ${limits.workbookBytes} bytes. ${cure}`);
  }
  const bytes = new Uint8Array(await buffer(source.open()));
  const run = workerPool.tasksOf<typeof import("./workbook-task.js")>("transfer/reading/workbook-task", MAX_SECONDS);
  const job = { bytes, sheet: options.sheet, knownNames, unpackedBytes: limits.importBytes };
  const answer = await run("readSheet", job, [bytes.buffer]).catch(explainFailure);
  if (!answer.ok) throw new Refusal(answer);

  const { sheet, batches } = answer.value;
  const total = batches.length;
  async function* rows(): AsyncGenerator<Row> {
    for (let batch; (batch = batches.shift()); await letOthersRun()) yield* deserialize(batch) as Row[];
  }
  return { sheet, rows: rows(), fractionRead: () => 1 - batches.length / (total || 1) };
}
