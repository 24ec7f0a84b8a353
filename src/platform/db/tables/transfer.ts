import { sql } from "drizzle-orm";
import { boolean, index, integer, jsonb, pgTable, text, uniqueIndex } from "drizzle-orm/pg-core";
import { moment, recordColumns, recordId, wideInteger } from "./columns.js";

const templateColumns = () => ({
  ...recordColumns(),
  name: text().notNull(),
  entity: text().notNull(),
  options: jsonb().$type<object>().notNull().default({}),
});

export const importTemplates = pgTable("import_templates", templateColumns(), (table) => [
  uniqueIndex("import_templates_name").on(table.name),
]);

export const exportTemplates = pgTable("export_templates", templateColumns(), (table) => [
  uniqueIndex("export_templates_name").on(table.name),
]);

export const runStatuses = ["running", "succeeded", "failed"] as const;
export const rowOutcomes = ["added", "updated", "unchanged", "skipped", "rejected", "revoked"] as const;

export type RowOutcome = (typeof rowOutcomes)[number];
export type RunCounts = Record<RowOutcome | "rows" | "createdMissing", number>;

export interface PreviewRow {
  row: number;
  outcome: RowOutcome;
  values: { field: string; value: string | null }[];
}

/** How a file was read. Null where it has nothing to show it. Each is an option that a template keeps. */
export interface Reading {
  encoding: string | null;
  dateOrder: "dmy" | "mdy" | "ymd" | null;
  decimalSeparator: string | null;
}

/** Set where the message beside it ends in advice that each door words for itself. */
const cureColumn = () => jsonb().$type<Record<"cause" | "cure", string>>();

// No foreign key to the token: a run outlives it.
export const importRuns = pgTable(
  "import_runs",
  {
    id: recordId(),
    entity: text().notNull(),
    filename: text(),
    template: text(),
    dryRun: boolean().notNull(),
    tokenId: wideInteger(),
    tokenName: text().notNull(),
    status: text({ enum: runStatuses }).notNull(),
    percentDone: integer().notNull(),
    counts: jsonb().$type<RunCounts>().notNull(),
    preview: jsonb().$type<PreviewRow[]>().notNull(),
    reading: jsonb().$type<Reading>(),
    failureReason: text(),
    failureParams: cureColumn(),
    /** Set where it failed only for want of `confirm`. */
    needsConfirmation: boolean().notNull().default(false),
    startedAt: moment().notNull(),
    finishedAt: moment(),
    /** When the node that runs it last showed that it lives. */
    aliveAt: moment().notNull(),
  },
  (table) => [
    index("import_runs_running")
      .on(table.aliveAt)
      .where(sql`${table.status} = 'running'`),
  ],
);

export const entryKinds = ["problem", "warning", "outcome"] as const;

export const importEntries = pgTable(
  "import_entries",
  {
    id: recordId(),
    runId: wideInteger()
      .notNull()
      .references(() => importRuns.id, { onDelete: "cascade" }),
    kind: text({ enum: entryKinds }).notNull(),
    row: integer(),
    outcome: text({ enum: rowOutcomes }),
    column: text(),
    value: text(),
    code: text(),
    message: text().notNull(),
    params: cureColumn(),
  },
  (table) => [index("import_entries_run").on(table.runId, table.id)],
);
