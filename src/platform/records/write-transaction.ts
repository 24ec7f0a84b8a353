import { eq, getTableColumns } from "drizzle-orm";
import type { Db } from "../db/database.js";
import type { LockName } from "../db/locks.js";
import { insertRows, updateRows } from "../db/row-sets.js";
import { mapInSlices } from "../../runtime/map-in-slices.js";
import type { WorkerPool } from "../../runtime/worker-pool.js";
import type { NewJob } from "../jobs/job-kind.js";
import { AuditTrail } from "./audit-trail.js";
import { OutdatedTags } from "./cache-tags.js";
import { isCustomisable, type CustomValueCheck } from "./custom-values.js";
import { EmittedEvents, type EventPayloads } from "./events.js";
import { hasChildren, listed, type CountedDependents } from "./dependents.js";
import { changedFields, pendingRecordMaker, refuseDuplicates } from "./pending-records.js";
import { parseId } from "./field-schemas.js";
import { authorize, type Actor } from "./permissions.js";
import {
  PendingRecord,
  type AuditNote,
  type CostlyEffect,
  type Dependents,
  type FieldOf,
  type RecordKind,
  type Review,
  type Reviewer,
  type SaveOutcome,
  type SaveRequest,
  type StoredRecord,
  type Write,
} from "./record-kind.js";
import { failure, success, type Result, type UserError } from "./result.js";

export interface WriteOptions {
  /** Does all the work and answers as usual, then takes it back. */
  dryRun?: boolean;
  /** Leaves out the audit entry of each record. Bulk work writes one note for the whole instead. */
  bulk?: boolean;
  /** See `Write.isHistory`. */
  history?: boolean;
  /** The catalogue's by default. A small write that changes only customers or tokens takes theirs instead. */
  locks?: readonly LockName[];
}

export interface WriteExtensions {
  workerPool: WorkerPool;
  rules: { checkCustomValues?: CustomValueCheck; reviewerFor?: (write: Write) => Reviewer };
}

function reviewedCategories<Row extends StoredRecord>(
  { reviewed, categoryField }: RecordKind<Row>,
  rows: Row[],
): number[] {
  // A new category has no id yet, and nothing in it.
  return reviewed && categoryField ? rows.map((row) => row[categoryField] as number).filter(Boolean) : [];
}

/** The one path that every record takes into the database. */
export class WriteTransaction implements Write {
  readonly outdated = new OutdatedTags();
  readonly jobs: NewJob[] = [];
  readonly events: EmittedEvents;
  readonly locks: readonly LockName[];
  readonly trail = new AuditTrail();
  readonly commitCallbacks: (() => void)[] = [];
  readonly isHistory: boolean;
  wasReviewed = false;
  private readonly auditsEachRecord: boolean;
  private readonly effects: CostlyEffect[] = [];
  private readonly reviewer: Reviewer | undefined;
  /** The reviewer's last answer, until a category changes again. */
  private findings: ReturnType<Reviewer["review"]> | undefined;

  constructor(
    readonly tx: Db,
    readonly actor: Actor,
    readonly now: Date,
    options: WriteOptions,
    private readonly extensions: WriteExtensions,
  ) {
    this.isHistory = options.history ?? false;
    this.events = new EmittedEvents(this.isHistory);
    this.auditsEachRecord = !options.bulk;
    this.locks = options.locks ?? [];
    this.reviewer = extensions.rules.reviewerFor?.(this);
  }

  get workerPool(): WorkerPool {
    return this.extensions.workerPool;
  }

  invalidate(...outdatedTags: string[]): void {
    for (const tag of outdatedTags) this.outdated.add(tag);
  }

  audit(note: AuditNote): void {
    this.trail.note(note);
  }

  emit<Name extends keyof EventPayloads>(name: Name, payload: EventPayloads[Name]): void {
    this.events.add(name, payload);
  }

  addJob(job: NewJob): void {
    this.jobs.push(job);
  }

  afterCommit(callback: () => void): void {
    this.commitCallbacks.push(callback);
  }

  async willChange(categoryIds: number[]): Promise<void> {
    if (categoryIds.length === 0) return;
    this.findings = undefined;
    await this.reviewer?.willChange(categoryIds);
  }

  needsConfirmation(effect: CostlyEffect): void {
    this.effects.push(effect);
  }

  async review(): Promise<Review> {
    this.wasReviewed = true;
    const { errors = [], warnings = [], effects = [] } = (await (this.findings ??= this.reviewer?.review())) ?? {};
    // To ask would suggest that a yes is all that is missing.
    if (errors.length > 0 || this.actor.confirmed) return { errors, warnings };
    const questions = [...this.effects, ...effects].map(({ message, ...params }): UserError => {
      return { code: "CONFIRMATION_REQUIRED", field: ["confirm"], message, params };
    });
    return { errors: questions, warnings };
  }

  async find<Row extends StoredRecord>(kind: RecordKind<Row>, id: number | string, field = "id"): Promise<Result<Row>> {
    this.authorize(kind);
    const [row] = (await this.tx
      .select()
      .from(kind.table)
      .where(eq(kind.table.id, parseId(id)))) as Row[];
    if (!row) return failure("NOT_FOUND", field, `No ${kind.noun} has this id. It may have been deleted.`);
    this.authorize(kind, row);
    return success(row);
  }

  async save<Row extends StoredRecord>(kind: RecordKind<Row>, request: SaveRequest<Row>, verb?: string) {
    const [outcome] = await this.saveAll(kind, [request], verb);
    return outcome as SaveOutcome<Row>;
  }

  async saveAll<Row extends StoredRecord>(kind: RecordKind<Row>, requests: SaveRequest<Row>[], verb?: string) {
    this.authorize(kind);
    for (const { before } of requests) if (before) this.authorize(kind, before);
    const attempts = await mapInSlices(requests, pendingRecordMaker(kind, this.now));
    const valid = () =>
      attempts.filter((attempt) => attempt instanceof PendingRecord).filter(({ errors }) => errors.length === 0);

    const checked = valid();
    if (checked.length > 0) await kind.check?.(this, checked);
    for (const { row } of checked) this.authorize(kind, row);
    if (isCustomisable(kind.name) && checked.length > 0) {
      await this.extensions.rules.checkCustomValues?.(
        this,
        kind.name,
        checked as unknown as Parameters<CustomValueCheck>[2],
      );
    }
    await refuseDuplicates(this.tx, kind, checked);
    const stored = await this.storeChanged(kind, valid(), verb);

    return attempts.map((attempt): SaveOutcome<Row> => {
      if (!(attempt instanceof PendingRecord)) return attempt;
      const { errors, warnings, assumptions } = attempt;
      if (errors.length > 0) return { ok: false, errors, assumptions };
      const effect = !attempt.before ? "created" : stored.has(attempt) ? "updated" : "unchanged";
      return { ok: true, value: attempt.row, warnings, effect, assumptions };
    });
  }

  async remove<Row extends StoredRecord>(
    kind: RecordKind<Row>,
    row: Row,
    { cascade = false } = {},
  ): Promise<Result<Row>> {
    this.authorize(kind, row);
    const users = listed(await this.countEach(kind.blocksDeletion?.(row)));
    if (users) return failure("IN_USE", "id", `This ${kind.noun} is used by ${users}. Change those first.`, { users });
    const children = cascade ? [] : await this.countEach(kind.deletedWith?.(row));
    if (children.length > 0) return hasChildren(kind.noun, children);
    await this.willChange(reviewedCategories(kind, [row]));
    const refusal = await kind.beforeRemove?.(this, row);
    if (refusal) return refusal;
    await this.tx.delete(kind.table).where(eq(kind.table.id, row.id));
    this.invalidate(...(kind.cacheTags?.(row) ?? []));
    if (this.auditsEachRecord) this.trail.recordChange(kind, "delete", row, row, []);
    return success(row);
  }

  private async storeChanged<Row extends StoredRecord>(
    kind: RecordKind<Row>,
    batch: PendingRecord<Row, unknown>[],
    verb?: string,
  ) {
    const allFields = Object.keys(getTableColumns(kind.table)).filter((field) => field !== "id") as FieldOf<Row>[];
    const changes = new Map<PendingRecord<Row, unknown>, FieldOf<Row>[]>();
    for (const pending of batch) {
      const fields = pending.before ? changedFields(pending.before, pending.row) : allFields;
      if (fields.length > 0) changes.set(pending, fields);
    }
    const changed = [...changes.keys()];
    if (changed.length === 0) return changes;
    const ruled = changed.filter((pending) => changes.get(pending)?.some((field) => kind.reviewed?.includes(field)));
    await this.willChange(
      reviewedCategories(
        kind,
        ruled.flatMap(({ before, row }) => (before ? [before, row] : row)),
      ),
    );
    await kind.beforeSave?.(this, changed);

    const updates = changed.filter((pending) => pending.before);
    const updatedFields = new Set([
      "revision",
      "updatedAt",
      ...updates.flatMap((pending) => changes.get(pending) ?? []),
    ]);
    const updatedRows = updates.map(({ row }) =>
      Object.assign(row, { revision: row.revision + 1, updatedAt: this.now }),
    );
    await updateRows(this.tx, kind.table, [...updatedFields], updatedRows);

    const newRows = changed.filter((pending) => !pending.before).map((pending) => pending.row);
    const ids = await insertRows(this.tx, kind.table, allFields, newRows);
    newRows.forEach((row, index) => (row.id = ids[index] ?? 0));

    for (const [{ before, row }, fields] of changes) {
      this.invalidate(...[row, before ?? row].flatMap((each) => kind.cacheTags?.(each) ?? []));
      if (this.auditsEachRecord)
        this.trail.recordChange(kind, verb ?? (before ? "update" : "create"), before, row, fields);
    }
    await kind.afterSave?.(this, changed);
    return changes;
  }

  private authorize<Row extends StoredRecord>(kind: RecordKind<Row>, row?: Row): void {
    if (!this.locks.includes("catalogue") && !(kind.locks ?? ["catalogue"]).every((lock) => this.locks.includes(lock)))
      throw new Error(`This write doesn't hold the lock that a ${kind.noun} needs.`);
    const categoryId = kind.categoryField && (row?.[kind.categoryField] as number | null | undefined);
    authorize(this.actor, kind.write, kind.sharedByCategories ? "all" : (categoryId ?? undefined));
  }

  /** Leaves out those of which there are none. */
  private async countEach(dependents: Dependents[] = []): Promise<CountedDependents[]> {
    const found: CountedDependents[] = [];
    for (const { table, where, ...named } of dependents) {
      const count = await this.tx.$count(table, where);
      if (count > 0) found.push({ ...named, count });
    }
    return found;
  }
}
