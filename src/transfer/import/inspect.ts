import { setImmediate as letOthersRun } from "node:timers/promises";
import type { Reading } from "../../platform/db/tables/transfer.js";
import { useOfColumn } from "../column-mapping.js";
import { openTable } from "../reading/open-table.js";
import { textOf, type Row, type Source } from "../reading/table.js";
import type { ImportPlan } from "./import-plan.js";
import { reportable } from "./redaction.js";
import { Stager } from "./stage.js";

// In JSON and XML, a column may first appear some records down.
const ROWS_READ = 200;
const SAMPLES = 5;

/** What a file's start shows: how it is written, its columns, and the field that each would go to. */
export async function inspectFile(source: Source, plan: ImportPlan) {
  const { rows, columns: names, format, encoding, delimiter, textDelimiter, sheet } = await openTable(source, plan);
  const clean = (text: string) => reportable(text, plan.entity);
  const samples: Row[] = [];
  let [read, width] = [0, 0];
  for await (const row of rows) {
    if (samples.length < SAMPLES) samples.push(row);
    width = Math.max(width, row.cells.length);
    if (++read === ROWS_READ) break;
  }
  const columns = Array.from({ length: Math.max(width, names.length) }, (_, index) => {
    const name = names[index] ?? "";
    const column = useOfColumn(plan.entity.fields, plan.options, name, index + 1);
    return {
      position: index + 1,
      name: clean(name) || null,
      samples: samples.map(({ cells }) => clean(textOf(cells[index]))),
      field: column.use === "field" ? column.field.name : null,
      skipped: column.use === "skip",
      suggestion: column.use === "unknown" ? column.suggestion : null,
    };
  });
  return { format, encoding, delimiter, textDelimiter, sheet, columns };
}

export async function detectReading(source: Source, plan: ImportPlan): Promise<Reading> {
  const stager = new Stager(await openTable(source, plan), plan);
  await stager.stageAll({ append: () => letOthersRun() }, () => undefined);
  return stager.reading;
}
