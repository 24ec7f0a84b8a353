import { appendFileSync } from "node:fs";
import { mapValues } from "es-toolkit";
import type { z } from "zod";
import { catalogueRows, extensionRow, logRow, menuRows, peopleRows, type RowsOf } from "../ars-rows.js";
import type { LogEntry } from "../extract.js";
import type { SqlRow, TableReader } from "./dump-parser.js";

const keptInMemory = { ...catalogueRows, ...peopleRows, ...menuRows, extensions: extensionRow };
const schemas = { ...keptInMemory, ars_log: logRow };
export type TableName = keyof typeof schemas;
export const tableNames = Object.keys(schemas) as TableName[];

/** What ARS called these columns before version 7. */
const FORMER_COLUMNS: Partial<Record<TableName, Record<string, string>>> = {
  ars_dlidlabels: { ars_dlidlabel_id: "id", label: "title", enabled: "published" },
};

const EXTENSIONS = ["joomla", "com_ars", "com_users"];
const LOG_BATCH = 2000;

/** The rows of one table prefix. The log goes to a file, as lines of the extract; all else stays in memory. */
export class ArsSiteTables {
  readonly present = new Set<TableName>();
  readonly rows: RowsOf<typeof keptInMemory> = mapValues(keptInMemory, () => []);
  logRows = 0;
  /** Kept rather than thrown: this may prove to be another extension's table, whose name only ends like Joomla's. */
  fault: string | undefined;
  private pendingLog: LogEntry[] = [];

  constructor(
    readonly prefix: string,
    readonly logPath: string,
    private readonly currentLine: () => number,
  ) {}

  reader(table: TableName): TableReader {
    this.present.add(table);
    const former = Object.entries(FORMER_COLUMNS[table] ?? {});
    return {
      columns: new Set([...Object.keys(schemas[table].shape), ...former.map(([name]) => name)]),
      row: (row) => {
        for (const [before, now] of former) row[now] ??= row[before] ?? null;
        if (!this.fault) this.add(table, row);
      },
    };
  }

  flushLog(): void {
    appendFileSync(this.logPath, `${JSON.stringify({ log: this.pendingLog })}\n`, { mode: 0o600 });
    this.pendingLog = [];
  }

  private add(table: TableName, row: SqlRow): void {
    if (table === "ars_log") return this.addToLog(logRow.parse(row));
    if (table === "extensions" && !EXTENSIONS.includes(row.element ?? "")) return;
    if (table === "menu" && row.type !== "alias" && !/com_ars/i.test(row.link ?? "")) return;
    const parsed = schemas[table].safeParse(row);
    const rows: unknown[] = this.rows[table];
    if (parsed.success) rows.push(parsed.data);
    else {
      const column = String(parsed.error.issues[0]?.path[0]);
      const problem = column in row ? `is "${row[column]}", which is no id` : "is missing";
      this.fault = `Line ${this.currentLine()}: the column ${column} of ${this.prefix}${table} ${problem}.`;
    }
  }

  private addToLog(row: z.output<typeof logRow>): void {
    this.logRows++;
    this.pendingLog.push([row.id, row.user_id, row.item_id, row.accessed_on, row.ip, row.authorized]);
    if (this.pendingLog.length === LOG_BATCH) this.flushLog();
  }
}
