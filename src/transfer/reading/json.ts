import { Tokenizer, TokenParser, TokenType } from "@streamparser/json";
import { Refusal } from "../../platform/records/result.js";
import { looseName } from "../names.js";
import { cellTooLarge, refusal } from "../refusal.js";
import { MAX_CELLS_OF_FULL_SIZE, type Cell, type NamedColumns, type ReadContext, type Row } from "./table.js";

const MAX_DEPTH = 64;
const SHAPE = "Give an array of objects, an object that holds one, or one object a line.";

/** How deep the records lie: in an array, in an array within an object, or one after another. */
function recordDepth(head: string): number {
  if (/^\s*\[/.test(head)) return 1;
  const isLines = /^\s*\{.*\}[ \t\r]*\n\s*\{/.test(head);
  const holdsRecords = /"(?!changelog")[^"]*"\s*:\s*\[\s*\{|^\s*\{\s*"[^"]*"\s*:\s*\[\s*\]\s*\}\s*$/.test(head);
  return holdsRecords && !isLines ? 2 : 0;
}

/** A number as it was written. Read as a number, the version 1.10 would become 1.1. */
class WrittenNumber {
  constructor(readonly text: string) {}

  toJSON(): number {
    return Number(this.text);
  }
}

class SpellingTokenizer extends Tokenizer {
  protected override parseNumber = (text: string) => new WrittenNumber(text) as never;
}

const isContainer = (value: unknown): value is object =>
  typeof value === "object" && value !== null && !(value instanceof WrittenNumber);

/** Finds the records in a stream of JSON, and holds no more than one piece's worth of them. */
async function* readRecords(text: AsyncIterable<string>, depth: number, cellBytes: number): AsyncGenerator<object> {
  const tokenizer = new SpellingTokenizer();
  const parser = new TokenParser({ paths: [`$${".*".repeat(depth)}`], keepStack: false, separator: "" });
  const found: object[] = [];
  let [count, nesting, sinceLastValue] = [0, 0, 0];
  let recordArray: unknown;
  let heldComma: Parameters<TokenParser["write"]>[0] | undefined;
  const fault = (cause: string) => refusal("INVALID", `The JSON ${cause}. ${SHAPE}`, count + 1);

  tokenizer.onToken = (next) => {
    if (next.token === TokenType.LEFT_BRACE || next.token === TokenType.LEFT_BRACKET) nesting++;
    if (next.token === TokenType.RIGHT_BRACE || next.token === TokenType.RIGHT_BRACKET) nesting--;
    if (nesting > MAX_DEPTH) throw fault(`is nested more than ${MAX_DEPTH} deep`);
    // People leave a comma after the last record, or between lines of objects. Such a comma isn't passed on.
    if (next.token === TokenType.COMMA && nesting === depth) return void (heldComma = next);
    if (heldComma && depth > 0 && next.token !== TokenType.RIGHT_BRACKET) parser.write(heldComma);
    heldComma = undefined;
    parser.write(next);
  };
  parser.onValue = ({ value, parent }) => {
    sinceLastValue = 0;
    const isRecord = isContainer(value) && !Array.isArray(value) && (depth === 0 || Array.isArray(parent));
    // Beside the records, an enclosing object may have other things.
    if (!isRecord && depth === 2) return;
    if (!isRecord) throw fault("has something other than an object among its records");
    if ((recordArray ??= parent) !== parent) throw fault("has more than one array of records");
    count++;
    found.push(value);
  };

  for await (const piece of text) {
    sinceLastValue += piece.length;
    try {
      tokenizer.write(piece);
    } catch (error) {
      // The library's message may quote the record, and a record may hold a key.
      const message = "The record is not valid JSON. Look for a missing quote or a stray comma.";
      throw error instanceof Refusal ? error : refusal("INVALID", message, count + 1);
    }
    if (sinceLastValue > cellBytes * MAX_CELLS_OF_FULL_SIZE) throw cellTooLarge(cellBytes, count + 1);
    yield* found.splice(0);
  }
  if (nesting > 0) throw fault("ends too early, so it may have been cut short");
}

/** Whether what is inside a value becomes columns of its own, named by dotted paths. */
function nestingRule({ options, knownNames }: ReadContext): (path: string, value: object) => boolean {
  const mapped = (options.columns ?? []).flatMap(({ name }) => name?.toLowerCase() ?? []);
  return (path, value) => {
    if (mapped.some((name) => name.startsWith(`${path.toLowerCase()}.`))) return true;
    // A field may take JSON whole, and an array has no bound on its length.
    return !Array.isArray(value) && !knownNames.has(looseName(path));
  };
}

function toCell(value: unknown): Cell {
  if (value instanceof WrittenNumber) return value.text;
  if (typeof value === "string") return { type: "exact", text: value };
  const text = JSON.stringify(value);
  return isContainer(value) ? { type: "structure", text, value: JSON.parse(text) } : value === null ? null : text;
}

export async function* readJson(
  text: AsyncIterable<string>,
  head: string,
  columns: NamedColumns,
  context: ReadContext,
): AsyncGenerator<Row> {
  const isNested = nestingRule(context);
  function addCells(cells: Row["cells"], values: object, prefix: string): Row["cells"] {
    for (const [key, value] of Object.entries(values) as [string, unknown][]) {
      const name = prefix + key;
      if (isContainer(value) && isNested(name, value)) addCells(cells, value, `${name}.`);
      // Where an object is null, the paths into it have no value.
      else if (value !== null || !isNested(name, [])) cells[columns.positionOf(name)] = toCell(value);
    }
    return cells;
  }
  let number = 0;
  for await (const record of readRecords(text, recordDepth(head), context.limits.cellBytes)) {
    yield { number: ++number, cells: addCells([], record, "") };
  }
}
