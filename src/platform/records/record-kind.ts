import type { SQL } from "drizzle-orm";
import type { PgTable } from "drizzle-orm/pg-core";
import type { z } from "zod";
import { worded, type Advice } from "./cures.js";
import type { WorkerPool } from "../../runtime/worker-pool.js";
import type { Db } from "../db/database.js";
import type { LockName } from "../db/locks.js";
import type { TableWithId } from "../db/row-sets.js";
import type { Condition, Filter } from "./conditions.js";
import type { Transactions } from "../db/transactions.js";
import type { NewJob } from "../jobs/job-kind.js";
import type { EventPayloads } from "./events.js";
import type { Direction } from "./page-order.js";
import type { Actor, Permission } from "./permissions.js";
import type { ErrorCode, Failure, Params, Result, UserError, Warning, WarningCode } from "./result.js";

export interface StoredRecord {
  id: number;
  revision: number;
  createdAt: Date;
  updatedAt: Date;
}

export type FieldOf<Row> = keyof Row & string;

/** What a caller means by a change, where the input alone leaves that open. */
export interface Intent {
  /** Unpublishing the item doesn't yank it, and publishing it undoes no yank. */
  keepsYank?: boolean;
  /** The new primary Download ID disables the former one, which would otherwise work on as an add-on ID. */
  disablesFormerKey?: boolean;
}

/** One record on its way to being stored. */
export class PendingRecord<Row, Input> {
  readonly errors: UserError[] = [];
  readonly warnings: Warning[] = [];
  /** What the kind's check filled in and why, for a caller that reports it. */
  assumptions?: unknown;
  /** See `SaveRequest`. */
  prepared?: unknown;
  /** See `SaveRequest`. */
  absent?: Record<string, unknown>;

  constructor(
    /** Null for a new record. */
    readonly before: Row | null,
    /** What the caller gave, checked and normalised. */
    readonly input: Partial<Input>,
    /**
     * Columns that a service works out and no caller can give, such as a file's checksums. Every rule still applies.
     */
    readonly derived: Partial<Row>,
    /** What will be stored: the old row or the defaults, under the input. A column with no value yet is null. */
    readonly row: Row,
    readonly intent?: Intent,
  ) {}

  /** Whether the record is new, or this plain field is about to change. */
  changes(field: FieldOf<Row>): boolean {
    return !this.before || this.before[field] !== this.row[field];
  }

  refuse(code: ErrorCode, field: string, message: string | Advice, params?: Params): void {
    this.errors.push({ code, field: [field], ...worded(message, params) });
  }

  warn(code: WarningCode, message: string | Advice, params?: Params): void {
    this.warnings.push({ code, ...worded(message, params) });
  }
}

export interface SaveRequest<Row> {
  before: Row | null;
  input: object;
  derived?: Partial<Row>;
  intent?: Intent;
  /** What the kind's `prepare` gave for this input. */
  prepared?: unknown;
  /** Values that this write has just looked for, and that no stored record has together. They aren't looked up again. */
  absent?: Record<string, unknown>;
}

export type SaveOutcome<Row> = (
  { ok: true; value: Row; warnings: Warning[]; effect: "created" | "updated" | "unchanged" } | Failure
) & { assumptions?: unknown };

export interface AuditNote {
  /** Such as `release.publish`. */
  action: string;
  recordId?: number;
  label?: string;
  /** Never a key or personal data. */
  details?: Record<string, unknown>;
}

/** Something large or costly that a write does. */
export interface CostlyEffect {
  /** A stable name for programs, such as `opens-files`. */
  effect: string;
  count: number;
  /** What will happen, with its numbers. Each door adds how to confirm it. */
  message: string;
}

/** What is wrong with a write as a whole. */
export interface Review {
  errors: UserError[];
  warnings: Warning[];
}

/** Checks the rules that hold between the records of a category, for one write. */
export interface Reviewer {
  willChange(categoryIds: number[]): Promise<void>;
  review(): Promise<Review & { effects: CostlyEffect[] }>;
}

/** One transaction. Its locks keep what it has read from changing before it commits. */
export interface Write {
  readonly tx: Db;
  readonly actor: Actor;
  readonly now: Date;
  readonly workerPool: WorkerPool;
  /** The write imports history. That can't be mended any more, so the rules warn where they would refuse. */
  readonly isHistory: boolean;
  /** Finds a record that the actor is about to change. */
  find<Row extends StoredRecord>(kind: RecordKind<Row>, id: number | string, field?: string): Promise<Result<Row>>;
  /** Stores the valid requests, and answers for each in order. `verb` names the change in the audit log. */
  saveAll<Row extends StoredRecord>(
    kind: RecordKind<Row>,
    requests: SaveRequest<Row>[],
    verb?: string,
  ): Promise<SaveOutcome<Row>[]>;
  save<Row extends StoredRecord>(
    kind: RecordKind<Row>,
    request: SaveRequest<Row>,
    verb?: string,
  ): Promise<SaveOutcome<Row>>;
  remove<Row extends StoredRecord>(
    kind: RecordKind<Row>,
    row: Row,
    options?: { cascade?: boolean },
  ): Promise<Result<Row>>;
  /** Has these categories reviewed before the commit. Call it before changing them past `save` and `remove`. */
  willChange(categoryIds: number[]): Promise<void>;
  /** The write is taken back with `CONFIRMATION_REQUIRED`, unless its actor has confirmed it. */
  needsConfirmation(effect: CostlyEffect): void;
  /**
   * What would keep the write from committing as it stands. The store calls this before every commit. A service that
   * puts the answer in its own report calls it as its last step, and a dry run then answers with that report.
   */
  review(): Promise<Review>;
  /** Outdates caches on every node, once this commits. Saving and removing do it by themselves. */
  invalidate(...tags: string[]): void;
  audit(note: AuditNote): void;
  /** Writes a job for everyone who listens for the event. */
  emit<Name extends keyof EventPayloads>(name: Name, payload: EventPayloads[Name]): void;
  addJob(job: NewJob): void;
  afterCommit(callback: () => void): void;
}

export interface Dependents {
  /** In the plural. */
  noun: string;
  table: PgTable;
  where: SQL | undefined;
  /** What a deletion does to them, where it doesn't delete them. It follows "which", as in "stay, but are disabled". */
  fate?: string;
}

export interface Order<Row> {
  field: FieldOf<Row>;
  direction: Direction;
}

/** A table that callers may read, with who may read it and how it is listed. */
export interface GuardedTable<Row> {
  /** In the users' words, such as "update stream". */
  noun: string;
  table: TableWithId & { $inferSelect: Row };
  read: Permission;
  /** The field that holds the record's category, for tokens that are limited to some. */
  categoryField?: FieldOf<Row>;
  /** By id, unless given. */
  defaultOrder?: Order<Row>;
  /** The ways to narrow a list, under the names that the API has for them. */
  filters?: Record<string, Filter>;
  /** Marks a table that may have millions of rows, which is read in slices. It names the filters that an index serves. */
  log?: { indexedFilters: string[] };
  /** Hides rows from an actor who may otherwise read the table. */
  visibleTo?(actor: Actor): Condition;
  /** Called with the rows that a caller is about to be given. */
  afterRead?(transactions: Transactions, rows: Row[]): Promise<void>;
}

export interface TransferNames {
  /** The entity's name on the command line, such as "access-levels". */
  name: string;
  /** Its description in the API. */
  description: string;
  /** The columns by which a file's row is matched to a record. */
  key: string[];
  /** The columns that stand in for the key where the server makes it, as a title does for an alias. */
  fallbackKey?: string[];
  /** The key is a secret, so no report or message shows it. */
  hasSecretKey?: boolean;
  /** The fields that downloads raise. They rise while an export is being edited, so an import never lowers them. */
  rising?: string[];
}

/** All that is particular to one kind of record. Its hooks take whole batches, and make no query per row. */
export interface RecordKind<Row extends StoredRecord, Input = unknown> extends GuardedTable<Row> {
  /** As in the API and the audit log, such as "updateStream". */
  name: string;
  write: Permission;
  /** Which other writes a change to one record takes turns with. Those of the catalogue, unless given. */
  locks?: readonly LockName[];
  /** Every category uses these records, so a token that is limited to some may not change them. */
  sharedByCategories?: boolean;
  /** The fields that a caller may give. One that is not optional is required of a new record. */
  schema: z.ZodObject & { _output: Input };
  /** Fields that never change once the record exists. */
  fixed?: FieldOf<Row>[];
  /** A new or deleted record, or a change to one of these fields, has the record's category reviewed. */
  reviewed?: readonly FieldOf<Row>[];
  /** Secret or personal fields. They stay out of the audit log, and a customer's erasure takes them out of reports. */
  confidential?: FieldOf<Row>[];
  unique?: { fields: FieldOf<Row>[]; message(row: Row): string }[];
  /** How imports and exports know the record. Without this, they don't offer it. */
  transfer?: TransferNames;
  /** Names the record in the audit log, which outlives an erasure, so it must hold nothing personal. */
  label?(row: Row): string;
  /** The caches that a change to this record outdates. */
  cacheTags?(row: Row): string[];
  /**
   * Does the long CPU work of some requests before their write begins, so that it holds no lock. The requests are not
   * yet checked, and the record may change meanwhile, so `check` does the work itself where an answer doesn't fit.
   */
  prepare?(workerPool: WorkerPool, requests: SaveRequest<Row>[]): Promise<unknown[]>;
  /** Fills in derived columns and refuses what breaks a rule. It writes nothing. */
  check?(write: Write, batch: PendingRecord<Row, Input>[]): Promise<void> | void;
  /** Runs before the records that passed their checks are stored, and changes other rows that are in their way. */
  beforeSave?(write: Write, batch: PendingRecord<Row, Input>[]): Promise<void>;
  /** Runs after the records are stored, when new ones have their ids. */
  afterSave?(write: Write, batch: PendingRecord<Row, Input>[]): Promise<void> | void;
  /** Rows that go with the record, and only when the call asks for it. */
  deletedWith?(row: Row): Dependents[];
  /** Rows that keep the record from being deleted at all. */
  blocksDeletion?(row: Row): Dependents[];
  /** Refuses a deletion, or does for it what no foreign key does. */
  beforeRemove?(write: Write, row: Row): Promise<Failure | undefined> | Failure | undefined;
}

/** A kind of record, for code that knows its fields only by name. */
export type AnyRecordKind = RecordKind<StoredRecord & Record<string, unknown>>;
