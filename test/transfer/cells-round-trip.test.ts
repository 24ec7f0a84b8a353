import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import fc from "fast-check";
import { afterAll, describe, expect, it } from "vitest";
import { WorkerPool } from "../../src/runtime/worker-pool.js";
import { Entities, entityNames } from "../../src/transfer/entities/entities.js";
import type { Field } from "../../src/transfer/entities/entity.js";
import { knownNames } from "../../src/transfer/column-mapping.js";
import type { StagedRow } from "../../src/transfer/import/row-reader.js";
import { Stager } from "../../src/transfer/import/stage.js";
import { exportFormats } from "../../src/transfer/options.js";
import { openTable } from "../../src/transfer/reading/open-table.js";
import { createTableWriter } from "../../src/transfer/writing/write-table.js";

// Any values that a record can hold are written as an export, and read as an import that is given no option.

const TRAPS = [
  ...[
    "'yes','no'",
    "~a~^~b~",
    "|a|,|b|",
    "`a`;`b`",
    "alias;title;name",
    "email\tname",
    "sep=;",
    "---",
    "NULL",
    "'NULL",
  ],
  ...["=1+1", '="0123"', "'", '"', "1.2E+15", "03/04/2026", "a\\,b\\", "<item>&amp;]]>", "_x000D_", '{"a":[{', "é😀"],
];
const line = fc.oneof({ arbitrary: fc.constantFrom(...TRAPS), weight: 3 }, fc.string({ maxLength: 6 }));
// Records keep their text trimmed, with plain line feeds, and empty text as null.
const trimmed = (text: fc.Arbitrary<string>) => text.map((each) => each.trim()).filter(Boolean);
const text = trimmed(
  fc
    .tuple(fc.array(line, { minLength: 1, maxLength: 3 }), fc.constantFrom("\n", " ", ""))
    .map(([all, end]) => all.join(end)),
);
// Lists hold aliases, addresses, ids and paths, none of which can be this word.
const entry = trimmed(line).filter((each) => each !== "NULL");
const moment = fc.date({ min: new Date("1971-01-01"), max: new Date("9999-01-01"), noInvalidDate: true });

function valueOf({ type, choices }: Field): fc.Arbitrary<unknown> {
  const arbitraries = {
    text: () => text,
    version: () => fc.constantFrom("1.10", "1.0", "0123", "1e3", "01.02.2003", "2026-01-02"),
    choice: () => fc.constantFrom(...choices),
    boolean: () => fc.boolean(),
    integer: () => fc.integer(),
    number: () => fc.integer().map((number) => number / 1000),
    date: () =>
      fc.oneof(
        moment,
        moment.map((date) => new Date(date.toISOString().slice(0, 10))),
      ),
    list: () => fc.array(entry, { minLength: 1, maxLength: 3 }),
    json: () => text.map((each) => ({ json: [{ kind: "fix", text: each }] })),
  };
  return fc.option(arbitraries[type]());
}

const noCustomFields = { current: async () => ({ of: () => [] }) };
const entities = new Entities(noCustomFields as never, { categoryPage: () => "" } as never);
const limits = { importBytes: 1e8, workbookBytes: 1e8, cellBytes: 1e6, xmlDepth: 64 };
const workerPool = new WorkerPool();
afterAll(() => workerPool.stop());

async function readBack(entity, bytes: Buffer) {
  const plan = { entity, options: {}, limits, workerPool, matchOn: null, knownNames: knownNames(entity.fields, {}) };
  const stager = new Stager(await openTable({ size: bytes.length, open: () => Readable.from([bytes]) }, plan), plan);
  const batches: StagedRow[][] = [];
  const file = {
    append: async (batch) => void batches.push(JSON.parse(JSON.stringify(batch))),
    batches: () => batches,
  };
  await stager.stageAll(file, () => undefined);
  const rows: StagedRow[] = [];
  for await (const batch of stager.batchesOf(file as never)) rows.push(...batch);
  return rows.map(({ values, errors }) => errors ?? values);
}

describe.each(exportFormats)("%s", (format) => {
  it.each(entityNames.filter((name) => name !== "downloads"))("gives back every value of %s", async (name) => {
    const entity = await entities.describe(name);
    const fields = entity.fields.filter((field) => field.isExportedByDefault);
    const names = fields.map((field) => field.name);
    // Each workbook is read in a thread of its own, so it gets more rows and fewer runs.
    const [minLength, numRuns] = format === "xlsx" ? [60, 1] : [1, 40];
    const table = fc.array(fc.tuple(...fields.map(valueOf)), { minLength, maxLength: minLength + 3 });
    const property = fc.asyncProperty(table, async (rows) => {
      const bytes = await buffer(createTableWriter(name, names, { format }).write(Readable.from([rows])));
      const expected = rows.map((row) => Object.fromEntries(row.map((value, at) => [names[at], value?.json ?? value])));
      expect(await readBack(entity, bytes)).toEqual(expected);
    });
    await fc.assert(property, { seed: 13, numRuns, endOnFailure: format === "xlsx" });
  });
});
