import type { Refusal } from "../../platform/records/result.js";
import { looseName } from "../names.js";
import { cellTooLarge, refusal } from "../refusal.js";
import type { Cell, NamedColumns, ReadContext, Row } from "./table.js";

const CELLS_A_RECORD = 8;
const MAX_DEPTH = 64;
const SHAPE = "Give an array of objects, an object that holds one, or one object a line.";

/** How deep the records lie: in an array, in an array within an object, or one after another. */
function recordDepth(head: string): number {
  if (/^\s*\[/.test(head)) return 1;
  const isLines = /^\s*\{.*\}[ \t\r]*\n\s*\{/.test(head);
  const holdsRecords = /"(?!changelog")[^"]*"\s*:\s*\[\s*\{|^\s*\{\s*"[^"]*"\s*:\s*\[\s*\]\s*\}\s*$/.test(head);
  return holdsRecords && !isLines ? 2 : 0;
}

/** Cuts the text into that of its records, so that JSON.parse never sees more than one. */
class RecordSplitter {
  count = 0;
  #open: string[] = [];
  #inString = false;
  #escaped = false;
  #record: string | null = null;
  #finishedAt = 0;

  constructor(
    private readonly depth: number,
    private readonly cellBytes: number,
  ) {}

  get #amongRecords(): boolean {
    return this.#open.length === this.depth && (this.depth === 0 || this.#open.at(-1) === "[");
  }

  *split(text: string): Generator<string> {
    let start = 0;
    for (let index = 0; index < text.length; index++) {
      const character = text.charAt(index);
      if (this.#inString) {
        this.#inString = this.#escaped || character !== '"';
        this.#escaped = !this.#escaped && character === "\\";
      } else if (character === "}" || character === "]") {
        if (this.#open.pop() !== (character === "}" ? "{" : "[")) throw this.#fault(`has a stray ${character}`);
        if (this.#record !== null && this.#amongRecords) {
          this.count++;
          yield this.#record + text.slice(start, index + 1);
          this.#record = null;
        } else if (this.#open.length < this.depth) this.#finishedAt = this.count;
      } else {
        if (this.#record === null && this.#amongRecords && this.#startsRecord(character)) {
          [this.#record, start] = ["", index];
        }
        if (character === '"') this.#inString = true;
        else if ((character === "{" || character === "[") && this.#open.push(character) > MAX_DEPTH) {
          throw this.#fault(`is nested more than ${MAX_DEPTH} deep`);
        }
      }
    }
    if (this.#record === null) return;
    this.#record += text.slice(start);
    if (this.#record.length > this.cellBytes * CELLS_A_RECORD) throw cellTooLarge(this.cellBytes, this.count + 1);
  }

  end(): void {
    if (this.#open.length > 0) throw this.#fault("ends too early, so it may have been cut short");
  }

  #startsRecord(character: string): boolean {
    if (character === "{" && this.#finishedAt > 0) throw this.#fault("has more than one array of records");
    // Beside the records, an enclosing object may have arrays of other things.
    if (character === "{" || this.depth === 2 || /[\s,]/.test(character)) return character === "{";
    throw this.#fault("has something other than an object among its records");
  }

  #fault(cause: string): Refusal {
    return refusal("INVALID", `The JSON ${cause}. ${SHAPE}`, this.count + 1);
  }
}

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g;

function parseRecord(json: string, row: number): Record<string, unknown> {
  try {
    return JSON.parse(json) as Record<string, unknown>;
  } catch (error) {
    // The parser's message may quote the record, and a record may hold a key.
    const place = /position (\d+)/.exec(String(error))?.[1];
    const cause = `The record is not valid JSON${place === undefined ? "" : ` at its character ${Number(place) + 1}`}.`;
    throw refusal("INVALID", `${cause} Look for a missing quote or a stray comma.`, row);
  }
}

type Values = Record<string, unknown>;

/** Whether what is inside a value becomes columns of its own, named by dotted paths. */
function nestingRule({ options, knownNames }: ReadContext): (path: string, value: object) => boolean {
  const mapped = (options.columns ?? []).flatMap(({ name }) => name?.toLowerCase() ?? []);
  return (path, value) => {
    if (mapped.some((name) => name.startsWith(`${path.toLowerCase()}.`))) return true;
    // A field may take JSON whole, and an array has no bound on its length.
    return !Array.isArray(value) && !knownNames.has(looseName(path));
  };
}

function toCells(json: string, row: number, columns: NamedColumns, isNested: ReturnType<typeof nestingRule>) {
  const cells: Row["cells"] = [];
  let spelled: Values | undefined;
  // As a number, 1.10 would become 1.1.
  const spellingAt = (keys: string[]) => {
    const quoted = (token: string) => (token.startsWith('"') ? token : `"${token}"`);
    spelled ??= parseRecord(json.replace(STRING_OR_NUMBER, quoted), row);
    return String(keys.reduce<unknown>((within, key) => (within as Values)[key], spelled));
  };
  const addAll = (values: object, parents: string[]) => {
    for (const [key, value] of Object.entries(values) as [string, unknown][]) {
      const name = parents.length === 0 ? key : `${parents.join(".")}.${key}`;
      if (typeof value === "object" && value !== null && isNested(name, value)) {
        addAll(value, [...parents, key]);
        continue;
      }
      // Where an object is null, the paths into it have no value.
      if (value === null && isNested(name, [])) continue;
      let cell: Cell;
      if (typeof value === "number") cell = spellingAt([...parents, key]);
      else if (typeof value === "string") cell = { type: "exact", text: value };
      else if (typeof value === "boolean") cell = String(value);
      else cell = value === null ? null : { type: "structure", text: JSON.stringify(value), value };
      cells[columns.positionOf(name)] = cell;
    }
  };
  addAll(parseRecord(json, row), []);
  return cells;
}

export async function* readJson(
  text: AsyncIterable<string>,
  head: string,
  columns: NamedColumns,
  context: ReadContext,
): AsyncGenerator<Row> {
  const splitter = new RecordSplitter(recordDepth(head), context.limits.cellBytes);
  const isNested = nestingRule(context);
  for await (const piece of text) {
    for (const json of splitter.split(piece)) {
      yield { number: splitter.count, cells: toCells(json, splitter.count, columns, isNested) };
    }
  }
  splitter.end();
}
