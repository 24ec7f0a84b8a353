import fc from "fast-check";
import { expect, it } from "vitest";
import { Refusal } from "../../src/platform/records/result.js";
import type { ImportOptions } from "../../src/transfer/options.js";
import { openTable } from "../../src/transfer/reading/open-table.js";
import { textOf } from "../../src/transfer/reading/table.js";
import { CellReader } from "../../src/transfer/values/cell-reader.js";
import { valueTypes } from "../../src/transfer/values/value-type.js";
import { basicXmlLayout } from "../../src/transfer/writing/basic-xml.js";
import { csvLayout } from "../../src/transfer/writing/csv.js";
import { jsonLayout } from "../../src/transfer/writing/json.js";

const limits = { importBytes: 1e7, workbookBytes: 1e6, cellBytes: 1e6, xmlDepth: 8 };
const runs = { seed: 9, numRuns: 400 };

/** The rows as text, or the refusal. Any other exception fails the test. */
async function read(file: string | Buffer, options: ImportOptions, chunkBytes = 4096) {
  const bytes = Buffer.from(file);
  async function* open() {
    for (let start = 0; start < bytes.length; start += chunkBytes) yield bytes.subarray(start, start + chunkBytes);
  }
  try {
    const table = await openTable({ size: bytes.length, open }, { options, limits, knownNames: new Set(["a", "b"]) });
    const rows = [];
    for await (const { cells } of table.rows) rows.push(Array.from(cells, textOf));
    return rows;
  } catch (error) {
    if (error instanceof Refusal) return error.message;
    throw error;
  }
}

/** Of several faults, which is met first depends on the chunks. */
const outline = (result: string | string[][]) => (typeof result === "string" ? "refused" : result);

/** Whether a file gives the same in small chunks as in large ones. Enough files must be read, or it proves nothing. */
async function expectChunksNotToMatter(
  cases: fc.Arbitrary<readonly [file: string | Buffer, options: ImportOptions, chunkBytes: number]>,
  minimumRead: number,
) {
  let filesRead = 0;
  const property = fc.asyncProperty(cases, async ([file, options, chunkBytes]) => {
    const whole = outline(await read(file, options));
    expect(outline(await read(file, options, chunkBytes))).toEqual(whole);
    if (whole !== "refused" && whole.length > 0) filesRead++;
  });
  await fc.assert(property, runs);
  expect(filesRead).toBeGreaterThanOrEqual(minimumRead);
}

const soup = (...units: string[]) => fc.string({ unit: fc.constantFrom(...units), maxLength: 30, size: "max" });
const character = fc.constantFrom(...",;\t|^~\"'\\][-$.*( a§😀");

it("reads or refuses any text under any delimiters, wherever it is cut into chunks", async () => {
  const file = soup(...",;\t^~\"'\\ ab§😀\n\r\x1a", "\r\n", '""', "sep=");
  const given = fc.option(character, { nil: undefined });
  const options = fc.record({ delimiter: given, textDelimiter: given, encoding: fc.constant("utf-8") });
  await expectChunksNotToMatter(fc.tuple(file, options, fc.integer({ min: 1, max: 9 })), 100);
});

it("reads back what it wrote, under any delimiters", async () => {
  const cell = fc.tuple(soup(...",;\t|^~\"'\\=-@ a§😀\n\r", "NULL"), soup(...'"~ ')).map((parts) => parts.join("x"));
  const rows = fc.array(fc.tuple(cell, cell), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(rows, character, character, async (table, delimiter, textDelimiter) => {
      fc.pre(delimiter !== textDelimiter);
      const options = { format: "csv", delimiter, textDelimiter } as const;
      const layout = csvLayout(["first", "second"], options);
      expect(await read(layout.head + layout.rows(table, 1), options)).toEqual(table);
    }),
    runs,
  );
});

const { element } = fc.letrec<{ element: string }>((tie) => ({
  element: fc
    .tuple(
      fc.constantFrom("item", "a", "b", "__proto__", "x:y"),
      fc.subarray([' csvi="add"', ' a="b"', ' b="skip"', ' constructor="a"']),
      fc.boolean(),
      fc.array(
        fc.oneof({ maxDepth: 4 }, fc.constantFrom("a", "b", "skip", " ", "<![CDATA[a]]>", "<!--b-->"), tie("element")),
        { maxLength: 3 },
      ),
    )
    .map(
      ([name, attributes, combines, content]) =>
        `<${name}${attributes.join("").replace("add", combines ? "combine" : "add")}>${content.join("")}</${name}>`,
    ),
}));
const damaged = (whole: fc.Arbitrary<string>, junk: fc.Arbitrary<string>) =>
  fc.oneof(
    whole,
    fc
      .tuple(whole, fc.nat(60), fc.nat(3), junk)
      .map(([text, at, cut, put]) => text.slice(0, at) + put.slice(0, 3) + text.slice(at + cut)),
  );

it("reads or refuses any XML by any blueprint, wherever it is cut into chunks", async () => {
  const xml = damaged(element, soup(...'<>/&"=![]'));
  const cases = fc
    .tuple(xml, xml, fc.option(xml))
    .map(([first, second, other]) => [`<r>${first}${second}${first}</r>`, { blueprint: other ?? first }, 7] as const);
  await expectChunksNotToMatter(cases, 20);
});

const text = soup(...'<>&"\\{}[],: a§😀\n', "]]>", "NULL").map((middle) => `x${middle}x`);
const pairs = fc.array(fc.tuple(text, text), { minLength: 1, maxLength: 4 });

it.each([
  ["XML", basicXmlLayout(["a", "b"], {})],
  ["JSON", jsonLayout(["a", "b"])],
])("reads back the %s that it wrote, wherever it is cut into chunks", async (_, layout) => {
  await fc.assert(
    fc.asyncProperty(pairs, fc.integer({ min: 1, max: 9 }), async (table, chunkBytes) => {
      expect(await read(layout.head + layout.rows(table, 1) + layout.tail, {}, chunkBytes)).toEqual(table);
    }),
    runs,
  );
});

it.each([
  ["after the last record", '[{"a":1},{"a":2},]'],
  ["after the last record within an object", '{"tags":[1,2],"rows":[{"a":1},{"a":2},],"page":{"of":1,"to":2}}'],
  ["between lines of objects", '{"a":1},\n{"a":2},\n'],
])("reads JSON with a spare comma %s", async (_, file) => {
  expect(await read(file, {})).toEqual([["1"], ["2"]]);
});

it("says that CSV is in a code fence", async () => {
  expect(await read("```csv\na,b\n1,2\n```", {})).toContain("code fence");
});

it("keeps a JSON number as it was written", async () => {
  const number = fc.stringMatching(/^-?(0|[1-9]\d{0,20})(\.\d{1,4})?([eE][+-]?\d)?$/);
  await fc.assert(
    fc.asyncProperty(number, number, async (a, b) => {
      expect(await read(`[{"a":${a},"other":{"x":${b}}}]`, {}, 3)).toEqual([[a, b]]);
    }),
    runs,
  );
});

it("reads or refuses any JSON, and any bytes", async () => {
  const json = damaged(
    fc.array(fc.dictionary(fc.string(), fc.jsonValue({ maxDepth: 2 }))).map((records) => JSON.stringify(records)),
    soup(...'{}[]",:\\'),
  );
  const file = fc.oneof(json, fc.uint8Array().map(Buffer.from));
  await expectChunksNotToMatter(fc.tuple(file, fc.constant({}), fc.constant(5)), 80);
});

it("reads a cell of any type without a fault or a number that is none", () => {
  const cell = fc.oneof(soup(..."0139.,/-: +eTZ", "2026", "apr", "pm"), fc.string());
  fc.assert(
    fc.property(fc.constantFrom(...valueTypes), cell, (type, text) => {
      const value = new CellReader({ name: "a", type, choices: ["a"] }, {}, true, limits.cellBytes).read(text);
      expect(typeof value !== "number" || type === "json" || Number.isFinite(value)).toBe(true);
    }),
    { ...runs, numRuns: 3000 },
  );
});

it.each([
  ["quotes", '"'.repeat(900_001), "is never closed"],
  ["doubled quotes", `a,b\n"${'""x'.repeat(300_000)}`, "is never closed"],
  ["spaces", `a,b\n${" ".repeat(900_000)}"`, "is never closed"],
  ["delimiters", ",".repeat(900_000), "more than 16384 columns"],
  ["brackets", "[".repeat(900_000), "nested more than 64 deep"],
  ["an open comment", `<a>${"<!--".repeat(200_000)}`, "not well-formed"],
])("refuses a megabyte of %s", async (_, file, cause) => {
  expect(await read(file, {})).toContain(cause);
});
