import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import { decodeText, WESTERN } from "../../runtime/decoding.js";
import { OperatorError } from "../../runtime/operator-error.js";
import { SqlTokenizer, type TokenKind, type TokenSink } from "./sql-tokenizer.js";

export type SqlRow = Record<string, string | null>;

export interface TableReader {
  /** The only columns that are ever decoded. */
  columns: ReadonlySet<string>;
  row(row: SqlRow): void;
}

/** Asked at every CREATE TABLE and INSERT. Without a reader, the table is passed over. */
export type ChooseReader = (table: string, database: string) => TableReader | undefined;

type Reading<Value = void> = Generator<void, Value, void>;

const NOT_COLUMNS = /^(primary|unique|key|index|constraint|foreign|fulltext|spatial|check|period)$/i;
const CUT_SHORT = "The dump is cut short. Make it again, and check that neither the disk nor a time limit stops it.";

/** Comments that a whole dump has in pairs. phpMyAdmin has only the second pair, as has mysqldump --skip-comments. */
const PAIRED_COMMENTS = [
  { start: /^ (MySQL|MariaDB) dump \d/, end: /^ Dump completed/ },
  { start: /^!\d* SET @OLD_COLLATION_CONNECTION=/, end: /^!\d* SET COLLATION_CONNECTION=@OLD_/ },
];

/** Reads the CREATE TABLE and INSERT statements of a MySQL or MariaDB dump, a chunk at a time. */
export class DumpParser implements TokenSink {
  wantsText = false;
  private readonly tokenizer = new SqlTokenizer(this);
  private readonly reading = this.statements();
  private readonly columnsOf = new Map<string, string[]>();
  private kind: TokenKind = ";";
  private bytes: Buffer = Buffer.alloc(0);
  private length = 0;
  private database = "";
  private charset = "utf8";
  private insideTable = false;
  private readonly awaitedEnds = new Set<RegExp>();

  constructor(private readonly chooseReader: ChooseReader) {
    this.reading.next();
  }

  get line(): number {
    return this.tokenizer.line;
  }

  write(chunk: Buffer): void {
    this.tokenizer.write(chunk);
  }

  end(): void {
    // A partial dump would read as one in which customers and keys are gone.
    if (!this.tokenizer.end() || this.insideTable || this.awaitedEnds.size > 0) throw new OperatorError(CUT_SHORT);
  }

  token(kind: TokenKind, bytes: Buffer, length: number): void {
    if (kind === "comment") return this.comment(bytes.toString("latin1", 0, length));
    this.kind = kind;
    this.bytes = bytes;
    this.length = length;
    this.reading.next();
  }

  private comment(text: string): void {
    for (const { start, end } of PAIRED_COMMENTS) {
      if (start.test(text)) this.awaitedEnds.add(end);
      if (end.test(text)) this.awaitedEnds.delete(end);
    }
    this.charset = /^!\d* SET NAMES (\w+)/i.exec(text)?.[1]?.toLowerCase() ?? this.charset;
  }

  private at(kind: TokenKind): boolean {
    return this.kind === kind;
  }

  private get name(): string {
    return this.bytes.toString("utf8", 0, this.length);
  }

  private get keyword(): string {
    return this.at("word") ? this.name.toUpperCase() : "";
  }

  private *statements(): Reading {
    for (;;) {
      yield;
      const { keyword } = this;
      if (keyword === "INSERT" || keyword === "REPLACE") yield* this.insert();
      else if (keyword === "CREATE") yield* this.createTable();
      else if (keyword === "DELIMITER") yield* this.routines();
      else if (keyword === "USE") {
        yield;
        this.database = this.name;
      } else if (keyword !== "ALTER") yield* this.otherStatement();
      this.wantsText = false;
      while (!this.at(";")) yield;
      this.insideTable = false;
    }
  }

  /** Rows in an unknown statement are refused. If they were skipped, the import would take them for deleted in ARS. */
  private *otherStatement(): Reading {
    for (; !this.at(";"); yield) {
      if (!/\bVALUES\b/.test(this.keyword)) continue;
      throw new OperatorError(
        `Line ${this.line}: these rows follow no plain INSERT. Make the dump again, and don't edit it.`,
      );
    }
  }

  /** The bodies of triggers and procedures hold INSERT statements that are not data. */
  private *routines(): Reading {
    do yield;
    while (this.keyword !== "DELIMITER");
  }

  private *tableName(): Reading<string> {
    let table = "";
    while (!this.at("(") && !this.at(";") && !/^(VALUES?|SELECT|SET|LIKE)$/.test(this.keyword)) {
      table = this.at("word") ? this.name.replace(/^.*\./, "") : this.name;
      yield;
    }
    return table;
  }

  private *createTable(): Reading {
    do yield;
    while (this.keyword === "OR" || this.keyword === "REPLACE");
    if (this.keyword !== "TABLE") return;
    const table = yield* this.tableName();
    if (!this.at("(") || !this.chooseReader(table, this.database)) return;
    this.insideTable = true;
    this.columnsOf.set(table, yield* this.columnList());
  }

  /** The first word of each entry in a list in parentheses. */
  private *columnList(): Reading<string[]> {
    const columns: string[] = [];
    for (let depth = 1, startsEntry = true; depth > 0 && !this.at(";");) {
      yield;
      if (startsEntry && !NOT_COLUMNS.test(this.keyword)) columns.push(this.name.toLowerCase());
      depth += this.at("(") ? 1 : this.at(")") ? -1 : 0;
      startsEntry = depth === 1 && this.at(",");
    }
    return columns;
  }

  private *insert(): Reading {
    this.insideTable = true;
    const table = yield* this.tableName();
    const reader = this.chooseReader(table, this.database);
    if (!reader) return;
    let columns = this.columnsOf.get(table);
    if (this.at("(")) {
      columns = yield* this.columnList();
      yield;
    }
    if (!/^VALUES?$/.test(this.keyword)) throw this.fault(table, "has a statement that is no INSERT … VALUES");
    if (!columns) throw this.fault(table, "has rows, but no names for their columns. Dump its structure too");
    const wanted = columns.map((column) => (reader.columns.has(column) ? column : null));
    do {
      yield;
      if (!this.at("(")) throw this.fault(table, "has something else where a row should start");
      reader.row(yield* this.row(table, wanted));
      yield;
    } while (this.at(","));
    if (!this.at(";") && this.keyword !== "ON") throw this.fault(table, "has something else where a row should end");
  }

  private *row(table: string, wanted: (string | null)[]): Reading<SqlRow> {
    const row: SqlRow = {};
    let count = 0;
    do {
      const column = wanted[count++];
      this.wantsText = Boolean(column);
      let introducer = "";
      for (yield; !this.at(",") && !this.at(")"); yield) {
        if (this.at(";") || this.at("(")) throw this.fault(table, "has a value that is no plain number or text");
        if (!column) continue;
        const value = this.at("word") ? this.bareValue() : this.quotedValue(introducer);
        row[column] = value;
        introducer = value ?? "";
      }
    } while (this.at(","));
    if (count !== wanted.length) throw this.fault(table, `has a row of ${count} values for ${wanted.length} columns`);
    return row;
  }

  private bareValue(): string | null {
    const word = this.name;
    if (word.startsWith("0x")) return this.decode(Buffer.from(word.slice(2), "hex"));
    return word.length === 4 && word.toUpperCase() === "NULL" ? null : word;
  }

  private quotedValue(introducer: string): string {
    const isHex = introducer === "x" || introducer === "X";
    return this.decode(isHex ? Buffer.from(this.name, "hex") : this.bytes.subarray(0, this.length));
  }

  private decode(bytes: Buffer): string {
    // Each value is judged alone, because old sites often keep UTF-8 in tables that claim another charset.
    if (isUtf8(bytes)) return bytes.toString();
    // MySQL's latin1 is Windows-1252.
    const isKnown = !/^(utf8|binary|latin1)/.test(this.charset) && iconv.encodingExists(this.charset);
    return decodeText(bytes, isKnown ? this.charset : WESTERN);
  }

  private fault(table: string, problem: string): OperatorError {
    return new OperatorError(`Line ${this.line}: the table ${table} ${problem}.`);
  }
}
