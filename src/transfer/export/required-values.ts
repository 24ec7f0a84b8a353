import { someOf } from "../../runtime/text.js";
import { refusal } from "../refusal.js";

const RECORDS_NAMED = 5;

/** Gathers every required column that is empty somewhere, so that one attempt shows all that must be filled in. */
export class MissingValues {
  private readonly byColumn = new Map<string, { count: number; records: string[] }>();

  note(column: string, record: string): void {
    const missing = this.byColumn.get(column) ?? { count: 0, records: [] };
    this.byColumn.set(column, missing);
    if (++missing.count <= RECORDS_NAMED) missing.records.push(record);
  }

  throwIfAny(): void {
    if (this.byColumn.size === 0) return;
    const causes = [...this.byColumn].map(
      ([column, { count, records }]) =>
        `${column} is required, and is empty for ${someOf(records, RECORDS_NAMED, count)}.`,
    );
    throw refusal(
      "REQUIRED",
      `${causes.join(" ")} Fill it in, leave those out by a filter, or give the column a default.`,
    );
  }
}
