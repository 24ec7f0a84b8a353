import type { SaveOutcome, Write } from "../../platform/records/record-kind.js";
import type { UserError } from "../../platform/records/result.js";
import type { Bundle } from "../bundle.js";
import type { ImportReport, Tally } from "../report.js";

/** What every step of one import shares. */
export interface Run {
  write: Write;
  bundle: Bundle;
  report: ImportReport;
  exactPlatforms: boolean;
  /** Adds a note about many records of one sort, so that a thousand cases make one sentence. */
  addGroupedNote(sentence: string, name: string | number): void;
}

/** Ends the import, and takes all of it back. */
export class ImportRefused extends Error {
  constructor(readonly errors: UserError[]) {
    super(errors[0]?.message);
  }
}

export function refuse(message: string): never {
  throw new ImportRefused([{ code: "INVALID", field: null, message }]);
}

const ERRORS_SHOWN = 20;

/** The stored rows, counted. A row that no mending could save refuses the import. */
export function savedRows<Row>(outcomes: SaveOutcome<Row>[], describe: (index: number) => string, tally: Tally): Row[] {
  const errors = outcomes.flatMap((outcome, index) =>
    outcome.ok ? [] : outcome.errors.map((error) => ({ ...error, message: `${describe(index)}: ${error.message}` })),
  );
  if (errors.length > 0) throw new ImportRefused(errors.slice(0, ERRORS_SHOWN));
  return outcomes.flatMap((outcome) => {
    if (!outcome.ok) return [];
    tally[outcome.effect === "created" ? "added" : outcome.effect]++;
    return outcome.value;
  });
}
