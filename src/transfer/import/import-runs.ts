import { and, eq, inArray, isNotNull, isNull, lt, ne, notExists, notInArray, sql } from "drizzle-orm";
import type { CureParams } from "../../platform/records/cures.js";
import type { Db } from "../../platform/db/database.js";
import { insertStatement, someColumns } from "../../platform/db/row-sets.js";
import { jobs } from "../../platform/db/tables/jobs.js";
import { importEntries, importRuns } from "../../platform/db/tables/transfer.js";
import { searchIn, type Condition } from "../../platform/records/conditions.js";
import { parseId } from "../../platform/records/field-schemas.js";
import { may, tokenIdOf, type Actor } from "../../platform/records/permissions.js";
import {
  RecordReader,
  type Page,
  type PageRequest,
  type ReadDependencies,
} from "../../platform/records/record-reader.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { entitySources } from "../entities/entities.js";
import { noCounts, type Report } from "./report.js";

export type ImportRun = typeof importRuns.$inferSelect;
export type ImportEntry = typeof importEntries.$inferSelect;

interface Ending {
  report?: Report;
  /** Null for a run that succeeded. */
  failureReason: string | null;
  failureParams?: CureParams;
}

const HEARTBEAT_MS = 2000;
const DEAD_AFTER_MS = 20_000;
const ENTRY_FIELDS = ["runId", "kind", "row", "outcome", "column", "value", "code", "message", "params"];

export const INTERRUPTED = "The import was stopped before it ended, so nothing was imported. Run it again.";

export const IMPORT_JOB = "import";

const isUnfinished = (id: number) => and(eq(importRuns.id, id), ne(importRuns.status, "succeeded"));

function notBegun(aliveAt: Date) {
  const noEnd = { failureReason: null, failureParams: null, finishedAt: null };
  return { status: "running" as const, percentDone: 0, counts: noCounts(), preview: [], aliveAt, ...noEnd };
}

function importableBy(actor: Actor): string[] {
  return entitySources.filter(({ kind }) => kind !== null && may(actor, kind.write)).map(({ name }) => name);
}

/** A report quotes its file, so it is for those who may import that entity. A limited token sees only its own. */
function visibleTo(actor: Actor): Condition {
  const own = actor.type === "token" ? eq(importRuns.tokenId, actor.tokenId) : isNull(importRuns.tokenId);
  return and(inArray(importRuns.entity, importableBy(actor)), actor.categoryIds === null ? undefined : own);
}

/** The record of each import. Those that run on this node are answered from memory, as a merge may hold the database. */
export class ImportRuns {
  private readonly live = new Map<number, ImportRun>();
  private readonly store: RecordStore;
  private readonly runs: RecordReader<ImportRun>;
  private readonly entries: RecordReader<ImportEntry>;
  /** A run whose last heartbeat came before this can't be running. It is 0 where there may be other nodes. */
  private readonly startOfOnlyNode: number;

  constructor(dependencies: ReadDependencies, isOnlyNode: boolean) {
    this.store = dependencies.store;
    this.startOfOnlyNode = isOnlyNode ? this.store.clock() : 0;
    this.runs = new RecordReader<ImportRun>(dependencies, {
      noun: "import",
      table: importRuns,
      read: "readAccessLevels",
      defaultOrder: { field: "id", direction: "desc" },
      filters: {
        search: searchIn(importRuns.filename, importRuns.tokenName),
        ...someColumns(importRuns, ["entity", "status", "dryRun"]),
      },
    });
    this.entries = new RecordReader<ImportEntry>(dependencies, {
      noun: "entry of an import's report",
      table: importEntries,
      read: "readAccessLevels",
      filters: {
        search: searchIn(importEntries.column, importEntries.value, importEntries.message),
        outcome: importEntries.outcome,
      },
    });
  }

  async get(actor: Actor, id: string): Promise<ImportRun | null> {
    const live = this.live.get(parseId(id));
    const isOwn = live?.tokenId === tokenIdOf(actor);
    if (live && (isOwn || (actor.categoryIds === null && importableBy(actor).includes(live.entity)))) return live;
    return (await this.page(actor, { first: 1 }, eq(importRuns.id, parseId(id)))).nodes[0] ?? null;
  }

  async page(actor: Actor, request: PageRequest<ImportRun>, within?: Condition): Promise<Page<ImportRun>> {
    await this.failAbandoned();
    const page = await this.runs.page(actor, request, and(visibleTo(actor), within));
    return { ...page, nodes: page.nodes.map((run) => this.live.get(run.id) ?? run) };
  }

  /** The entries of a run that the actor was given. They are stored when it ends. */
  async listEntries(
    actor: Actor,
    run: ImportRun,
    kind: ImportEntry["kind"],
    request: PageRequest<ImportEntry>,
  ): Promise<Page<ImportEntry>> {
    if (run.status === "running")
      return { nodes: [], pageInfo: { hasNextPage: false, endCursor: null }, totalCount: () => Promise.resolve(0) };
    return this.entries.page(actor, request, and(eq(importEntries.runId, run.id), eq(importEntries.kind, kind)));
  }

  /** Marks as failed the runs whose node has died, unless a job will run them again. Their merges never committed. */
  async failAbandoned(): Promise<void> {
    const now = this.store.clock();
    const lastSign = new Date(Math.max(now - DEAD_AFTER_MS, this.startOfOnlyNode));
    const { db } = this.store;
    const itsJob = and(
      eq(jobs.kind, IMPORT_JOB),
      isNotNull(jobs.runAt),
      sql`${jobs.payload}->>'runId' = ${importRuns.id}::text`,
    );
    const isAbandoned = and(
      eq(importRuns.status, "running"),
      lt(importRuns.aliveAt, lastSign),
      notInArray(importRuns.id, [...this.live.keys()]),
      notExists(db.select({ id: jobs.id }).from(jobs).where(itsJob)),
    );
    // On the embedded database even an update of no rows would wait for a merge.
    if ((await db.$count(importRuns, isAbandoned)) === 0) return;
    await db
      .update(importRuns)
      .set({ status: "failed", failureReason: INTERRUPTED, finishedAt: new Date(now) })
      .where(isAbandoned);
  }

  async create(db: Db, actor: Actor, facts: Pick<ImportRun, "entity" | "filename" | "template" | "dryRun">) {
    const now = new Date(this.store.clock());
    const values = { ...facts, ...notBegun(now), startedAt: now, tokenId: tokenIdOf(actor), tokenName: actor.name };
    const [run] = await db.insert(importRuns).values(values).returning();
    return run as ImportRun;
  }

  /** Clears what an earlier try of a run has left. Undefined where that try succeeded. */
  reopen(id: number): Promise<ImportRun | undefined> {
    return this.store.transactions.run([], async (tx) => {
      const [run] = await tx
        .update(importRuns)
        .set(notBegun(new Date(this.store.clock())))
        .where(isUnfinished(id))
        .returning();
      if (run) await tx.delete(importEntries).where(eq(importEntries.runId, id));
      return run;
    });
  }

  /** Shows the run's progress, and that its node is alive, until `work` ends. */
  async whileRunning<Value>(run: ImportRun, work: () => Promise<Value>): Promise<Value> {
    this.live.set(run.id, run);
    let beating: Promise<unknown> | undefined;
    const timer = setInterval(() => {
      // A beat that fails is made up for by the next.
      beating ??= this.beat(run)
        .catch(() => undefined)
        .finally(() => (beating = undefined));
    }, HEARTBEAT_MS);
    try {
      return await work();
    } finally {
      clearInterval(timer);
      this.live.delete(run.id);
      await beating;
    }
  }

  /** Records the end of a run that changed nothing. */
  async finish(run: ImportRun, ending: Ending): Promise<void> {
    const show = await this.store.db.transaction((tx) => this.record(tx, run, ending));
    show();
  }

  /** Stores how a run ended. Call the result after the commit. */
  async record(tx: Db, run: ImportRun, { report, failureReason, failureParams }: Ending): Promise<() => void> {
    // A run that failed changed nothing, so its counts of added and updated rows are dropped.
    const isUndone = failureReason !== null && !run.dryRun;
    const { rows, rejected } = run.counts;
    const end = {
      status: failureReason === null ? ("succeeded" as const) : ("failed" as const),
      percentDone: 100,
      counts: isUndone ? { ...noCounts(), rows, rejected } : run.counts,
      preview: report?.preview ?? [],
      reading: run.reading,
      failureReason,
      failureParams: failureParams ?? null,
      needsConfirmation: report?.needsConfirmation ?? false,
      finishedAt: new Date(this.store.clock()),
    };
    const ended = await tx.update(importRuns).set(end).where(isUnfinished(run.id)).returning({ id: importRuns.id });
    // A connection may be lost after its commit went through, or a node that was taken for dead may have gone on.
    if (ended.length === 0) throw new Error("This import has succeeded already.");
    for await (const batch of report?.entries.batches() ?? []) {
      const kept = batch.flatMap((entry) => (isUndone && entry.kind === "outcome" ? [] : { ...entry, runId: run.id }));
      await tx.execute(insertStatement(importEntries, ENTRY_FIELDS, kept));
    }
    return () => void Object.assign(run, end);
  }

  private async beat({ id, percentDone, counts }: ImportRun): Promise<void> {
    await this.store.db
      .update(importRuns)
      .set({ percentDone, counts, aliveAt: new Date(this.store.clock()) })
      .where(and(eq(importRuns.id, id), eq(importRuns.status, "running")));
  }
}
