import { setTimeout as sleep } from "node:timers/promises";
import { counted, shortened } from "../../../runtime/text.js";
import { OperatorError } from "../../../runtime/operator-error.js";
import type { ApiClient, ClientOptions } from "../api-client.js";
import type { ImportLinesFragment, ImportReportQuery } from "../generated/graphql.js";
import { graphql } from "../generated/index.js";
import { printResult, say, table } from "../../output.js";
import { clearProgress, showProgress } from "../progress.js";

// It asks only for what the server keeps in memory, because the import may be holding the database.
const readProgress = graphql(`
  query ImportProgress($id: ID!) {
    importRun(id: $id) {
      status
      percentDone
      counts {
        rows
      }
    }
  }
`);

graphql(`
  fragment ImportLines on ImportEntryConnection {
    totalCount
    nodes {
      row
      column
      value
      code
      message
    }
  }
`);

const readReport = graphql(`
  query ImportReport($id: ID!) {
    importRun(id: $id) {
      id
      status
      dryRun
      failureReason
      needsConfirmation
      reading {
        encoding
        dateOrder
        decimalSeparator
      }
      counts {
        rows
        added
        updated
        unchanged
        skipped
        rejected
        revoked
        createdMissing
      }
      preview {
        row
        outcome
        values {
          field
          value
        }
      }
      problems(first: 100) {
        ...ImportLines
      }
      warnings(first: 100) {
        ...ImportLines
      }
      revoked: log(first: 100, filter: { outcome: REVOKED }) {
        ...ImportLines
      }
    }
  }
`);

type Report = NonNullable<ImportReportQuery["importRun"]>;

const MAX_PAUSE_MS = 250;
const LINES_SHOWN = 20;

/** Shows a bar until the run ends. */
export async function followRun(client: ApiClient, id: string, label: string): Promise<Report> {
  try {
    for (let pause = 10; ; pause = Math.min(pause * 2, MAX_PAUSE_MS)) {
      await sleep(pause);
      const { importRun: run } = await client.request(readProgress, { id });
      if (run?.status !== "RUNNING") break;
      showProgress(run.percentDone / 100, `${label}: ${counted(run.counts.rows, "row")}`);
    }
  } catch (error) {
    if (!(error instanceof OperatorError)) throw error;
    throw new OperatorError(
      `${error.message}\nThe import is all or nothing. importRun(id: "${id}") tells how it ended.`,
    );
  } finally {
    clearProgress();
  }
  const { importRun } = await client.request(readReport, { id });
  if (!importRun) throw new OperatorError(`The server no longer has the import ${id}.`);
  return importRun;
}

const short = (text: string, length: number) => shortened(text.replace(/\s+/g, " "), length);

function sayLines(prefix: string, { totalCount, nodes }: ImportLinesFragment, id: string, field: string): void {
  for (const { row, column, value, message } of nodes.slice(0, LINES_SHOWN)) {
    const place = `Row ${row}${column ? `, ${column}` : ""}${value ? ` "${short(value, 60)}"` : ""}: `;
    say(prefix + (row ? place : "") + message);
  }
  const more = totalCount - LINES_SHOWN;
  if (more > 0)
    say(`… and ${more.toLocaleString("en")} more, in the console or in importRun(id: "${id}") { ${field} }.`);
}

function previewTable(preview: Report["preview"]): string {
  const fields = [...new Set(preview.flatMap(({ values }) => values.map(({ field }) => field)))];
  const rows = preview.map(({ row, outcome, values }) => {
    const cells = new Map(values.map(({ field, value }) => [field, short(value ?? "NULL", 40)]));
    return [String(row), outcome.toLowerCase(), ...fields.map((field) => cells.get(field) ?? "")];
  });
  return table([["ROW", "OUTCOME", ...fields], ...rows]);
}

function summary({ counts, dryRun }: Report): string {
  const { rows, added, updated, unchanged, rejected, skipped, revoked, createdMissing } = counts;
  const rarer = Object.entries({ skipped, revoked }).filter(([, count]) => count > 0);
  const outcomes = [...Object.entries({ added, updated, unchanged, rejected }), ...rarer];
  const parts = outcomes.map(([outcome, count]) => `${count.toLocaleString("en")} ${outcome}`);
  if (createdMissing > 0) parts.push(`${counted(createdMissing, "missing record")} created`);
  return `${dryRun ? "Dry run of " : ""}${counted(rows, "row")}: ${parts.join(", ")}.`;
}

const ORDERS = { DMY: "day first", MDY: "month first", YMD: "year first" };

function sayReading({ encoding, dateOrder, decimalSeparator }: NonNullable<Report["reading"]>): void {
  const facts = [
    encoding,
    dateOrder && `dates ${ORDERS[dateOrder]} (${dateOrder.toLowerCase()})`,
    decimalSeparator && `decimal ${decimalSeparator === "," ? "commas" : "points"}`,
  ].filter(Boolean);
  if (facts.length > 0) say(`Read as ${facts.join(", ")}.`);
}

export function printReport(flags: ClientOptions, report: Report): void {
  const { id, dryRun, preview, problems, warnings, failureReason, counts, reading } = report;
  const isPlain = reading?.encoding === "utf-8" && !reading.dateOrder;
  if (reading && !flags.json && !(failureReason && isPlain)) sayReading(reading);
  sayLines("Warning: ", warnings, id, "warnings");
  sayLines(dryRun ? "Would revoke: " : "Revoked: ", report.revoked, id, "log");
  // A fault of the whole file is its only problem, and the reason for the failure too.
  if (counts.rejected > 0) sayLines("", problems, id, "problems");
  const hasRows = dryRun && preview.length > 0;
  if (flags.json || hasRows || !failureReason) {
    printResult(flags, report, (hasRows ? `${previewTable(preview)}\n` : "") + summary(report));
  }
}
