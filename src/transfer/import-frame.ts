// What the imports of tables, of Joomla's XML and of ARS have in common.
import { sql } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { Actor } from "../platform/records/permissions.js";
import type {
  AuditNote,
  RecordKind,
  Review,
  SaveOutcome,
  SaveRequest,
  StoredRecord,
  Write,
} from "../platform/records/record-kind.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { Refusal, type Result, type UserError, type Warning } from "../platform/records/result.js";
import { groupBy } from "../runtime/group-by.js";
import { IdSet } from "../runtime/id-set.js";

const FIRST_ANALYSIS_ROWS = 1000;
const GROWTH_BETWEEN_ANALYSES = 8;

/** How many records of one kind an import has saved. */
export type Tally = Record<"added" | "updated" | "unchanged", number>;

interface SaveOptions<Request> {
  tally?: Tally;
  /** Words a record's error for the import's caller, who needs to know where that record came from. */
  explain: (error: UserError, request: Request) => UserError;
  maxRecordsNamed?: number;
}

/** What an import mended, left out or changed. A subject is what a notice is about, such as a line or a record. */
export class Notices<Subject> {
  private readonly all: { subject: Subject; message: string }[] = [];

  add(subject: Subject, message: string): void {
    this.all.push({ subject, message });
  }

  /** Gives each message once, with all its subjects, so that a thousand cases make one sentence. */
  grouped(scopeOf: (subject: Subject) => string = () => "") {
    const groups = groupBy(this.all, ({ subject, message }) => `${scopeOf(subject)}\n${message}`);
    return [...groups.values()].map((same) => ({ ...same[0], subjects: same.map(({ subject }) => subject) }));
  }
}

/** Saves an import's records by the usual rules, and counts them. */
export class ImportFrame {
  private readonly growth = new Map<PgTable, { added: number; analyseAt: number }>();
  private readonly counted = new IdSet();

  constructor(readonly write: Write) {}

  /** Saves the valid requests, and answers with each request's outcome. */
  async saveValid<Row extends StoredRecord, Request extends SaveRequest<Row>>(
    kind: RecordKind<Row>,
    requests: Request[],
  ): Promise<[Request, SaveOutcome<Row>][]> {
    if (requests.length === 0) return [];
    const outcomes = await this.write.saveAll(kind, requests);
    await this.noteGrowth(kind.table, outcomes.filter((each) => each.ok && each.effect === "created").length);
    return outcomes.map((outcome, index) => [requests[index] as Request, outcome]);
  }

  /** Saves every request, or takes the whole import back. A record that is changed twice is counted once. */
  async saveAll<Row extends StoredRecord, Request extends SaveRequest<Row>>(
    kind: RecordKind<Row>,
    requests: Request[],
    { tally, explain, maxRecordsNamed = 20 }: SaveOptions<Request>,
  ) {
    const saved: { request: Request; row: Row; warnings: Warning[] }[] = [];
    const refused: UserError[][] = [];
    for (const [request, outcome] of await this.saveValid(kind, requests)) {
      if (!outcome.ok) {
        refused.push(outcome.errors.map((error) => explain(error, request)));
        continue;
      }
      const { value: row, warnings, effect } = outcome;
      saved.push({ request, row, warnings });
      if (!tally || this.counted.has(row.id)) continue;
      tally[effect === "created" ? "added" : effect]++;
      if (effect !== "unchanged") this.counted.add(row.id);
    }
    if (refused.length > 0) throw new Refusal({ errors: refused.slice(0, maxRecordsNamed).flat() });
    return saved;
  }

  /** Call it last. It writes the import's one entry in the audit log, and answers with what a commit would meet. */
  finish(note: AuditNote): Promise<Review> {
    this.write.audit(note);
    return this.write.review();
  }

  /**
   * Updates PostgreSQL's statistics as a table grows, since autovacuum can't see uncommitted rows. A plan that suits
   * the table as it was would read all the new rows again for each batch.
   */
  private async noteGrowth(table: PgTable, addedRows: number): Promise<void> {
    const growth = this.growth.get(table) ?? { added: 0, analyseAt: FIRST_ANALYSIS_ROWS };
    this.growth.set(table, growth);
    growth.added += addedRows;
    if (growth.added < growth.analyseAt) return;
    growth.analyseAt = growth.added * GROWTH_BETWEEN_ANALYSES;
    await this.write.tx.execute(sql`analyze ${table}`);
  }
}

/**
 * Runs an import in one transaction, which a dry run, a failure or a thrown `Refusal` takes back.
 * `work` starts again when a sale changes one of its customers meanwhile.
 */
export function runImport<Value>(
  store: Pick<RecordStore, "write">,
  actor: Actor,
  dryRun: boolean,
  work: (frame: ImportFrame) => Promise<Result<Value>>,
): Promise<Result<Value>> {
  return store.write(actor, (write) => work(new ImportFrame(write)), { dryRun, bulk: true, history: true });
}
