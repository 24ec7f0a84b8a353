import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Reading } from "../../platform/db/tables/transfer.js";
import { textOf, type Table } from "../reading/table.js";
import { decideValues, detectConventions } from "./ambiguous-values.js";
import type { BatchFile } from "./batch-file.js";
import type { ImportPlan } from "./import-plan.js";
import { RowReader, type StagedRow } from "./row-reader.js";

// Each batch costs several statements, whatever its size. A larger one would hold the event loop for too long.
export const BATCH_ROWS = 1000;
const BATCH_CHARACTERS = 64 * 1024;

/** Reads a file's rows into batches on disk, so that the merge need not wait for the file while it holds the database. */
export class Stager {
  readonly reader: RowReader;

  constructor(
    private readonly table: Table,
    private readonly plan: ImportPlan,
  ) {
    this.reader = new RowReader(table, plan);
  }

  /** How the file was read, as given or as detected. This is known once the rows are staged. */
  get reading(): Reading {
    const shown = detectConventions(this.reader);
    const { dateOrder = shown.dateOrder, decimalSeparator = shown.decimalSeparator } = this.plan.options;
    return { encoding: this.table.encoding, dateOrder, decimalSeparator };
  }

  async stageAll(file: Pick<BatchFile<StagedRow>, "append">, onBatch: (rows: number) => void): Promise<void> {
    // Regular expressions are slow enough to need more pauses.
    const rowsBetweenPauses = this.plan.options.replacements ? 10 : 70;
    let batch: StagedRow[] = [];
    let characters = 0;
    let isEmpty = true;
    for await (const row of this.table.rows) {
      isEmpty = false;
      this.reader.columns.extendTo(row.cells.length);
      batch.push(this.reader.read(row));
      for (const cell of row.cells) characters += textOf(cell).length;
      if (batch.length < BATCH_ROWS && characters < BATCH_CHARACTERS) {
        if (batch.length % rowsBetweenPauses === 0) await letOthersRun();
        continue;
      }
      await file.append(batch);
      onBatch(batch.length);
      [batch, characters] = [[], 0];
    }
    this.reader.columns.extendTo(0);
    if (!isEmpty) this.reader.columns.checkMappings();
    await file.append(batch);
    onBatch(batch.length);
  }

  /** Reads the staged rows back, now that the whole file has shown how it writes dates and numbers. */
  async *batchesOf(file: BatchFile<StagedRow>): AsyncGenerator<StagedRow[]> {
    for await (const batch of file.batches()) {
      decideValues(batch, this.reader, this.table);
      yield batch;
    }
  }
}
