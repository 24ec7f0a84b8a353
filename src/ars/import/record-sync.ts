import { eq } from "drizzle-orm";
import { chunk } from "es-toolkit";
import { arsRecords } from "../../platform/db/tables/ars.js";
import type { RecordKind, SaveRequest, StoredRecord } from "../../platform/records/record-kind.js";
import { digestOf } from "../../runtime/signing.js";
import { FIRST_NATIVE_ID, saveArsRecords, type ArsKind, type ArsRecord } from "../ars-names.js";
import type { Counted } from "../report.js";
import { saveAll, type Run } from "./run.js";

/** One record as ARS has it now. */
export interface SourceRecord<Row, Values> {
  arsId: number;
  /** For the report. */
  name: string;
  alias?: string;
  values: Values;
  /** A stored record with the same key. If it was made here it is kept as it is, and if it came from ARS it is updated. */
  existing?: Row | undefined;
  /** Set where the record that an earlier import made for this ARS id must not be used again. */
  replacesEarlier?: boolean;
  /** `changed` is all values for a new record, and otherwise those that ARS has changed since the last import. */
  request?(changed: Partial<Values>, before: Row | null): Omit<SaveRequest<Row>, "before">;
}

const BATCH = 500;
const MAX_KEPT_WHOLE = 24;

function fingerprint(value: unknown): string {
  const json = JSON.stringify(value ?? null);
  return json.length <= MAX_KEPT_WHOLE ? json : digestOf(json).slice(0, 22);
}

/**
 * Brings one kind of record over. A repeated import applies only what has changed in ARS since the last one, so what
 * was set here stays.
 */
export class RecordSync<Row extends StoredRecord> {
  private readonly linkedIds: Set<number>;
  private readonly current = new Set<number>();

  private constructor(
    private readonly run: Run,
    private readonly kind: RecordKind<Row>,
    private readonly links: Map<number, ArsRecord>,
    private readonly stored: Map<number, Row>,
  ) {
    this.linkedIds = new Set(
      [...links.values()].flatMap((link) => (link.arsId < FIRST_NATIVE_ID ? link.recordId : [])),
    );
  }

  static async open<Row extends StoredRecord>(run: Run, kind: RecordKind<Row>): Promise<RecordSync<Row>> {
    const { tx } = run.write;
    const links = await tx
      .select()
      .from(arsRecords)
      .where(eq(arsRecords.kind, kind.name as ArsKind));
    const rows = (await tx.select().from(kind.table)) as Row[];
    const linksById = new Map(links.map((link) => [link.arsId, link]));
    return new RecordSync(run, kind, linksById, new Map(rows.map((row) => [row.id, row])));
  }

  get rows(): Row[] {
    return [...this.stored.values()];
  }

  isImported(row: Row): boolean {
    return this.linkedIds.has(row.id);
  }

  /** The record that an earlier import made, unless it was deleted. */
  earlier(arsId: number): Row | undefined {
    return this.stored.get(this.links.get(arsId)?.recordId ?? 0);
  }

  earlierAlias(arsId: number): string | null | undefined {
    return this.links.get(arsId)?.alias;
  }

  earlierNumber(arsId: number, field: string): number {
    return Number(this.links.get(arsId)?.imported[field] ?? 0);
  }

  /** Answers with the records by their ids in ARS. Give `inArs`, which is all that the dump has, to note what is gone. */
  async save<Values extends object>(counted: Counted, all: SourceRecord<Row, Values>[], inArs?: { id: number }[]) {
    const { write, report } = this.run;
    const saved = new Map<number, Row>();
    for (const batch of chunk(all, BATCH)) {
      const requests = batch.map((record) => this.plan(record));
      const links = (await saveAll(this.run, this.kind, requests, report.counts[counted])).map(({ request, row }) => {
        saved.set(request.link.arsId, row);
        this.current.add(row.id);
        const { categoryField } = this.kind;
        return { ...request.link, recordId: row.id, categoryId: categoryField ? (row[categoryField] as number) : null };
      });
      await saveArsRecords(write, this.kind.name as ArsKind, links);
    }
    if (inArs) this.noteGone(inArs);
    return saved;
  }

  /** Lets ARS's ids lead to records that they share with other ids, such as a built-in access level. */
  linkShared(links: { arsId: number; recordId: number }[]): Promise<void> {
    const records = links.map((link) => ({ ...link, categoryId: null, alias: null, imported: {} }));
    return saveArsRecords(this.run.write, this.kind.name as ArsKind, records);
  }

  /** An import deletes nothing, so this only names the records that are gone from ARS. */
  private noteGone(inArs: { id: number }[]): void {
    const present = new Set(inArs.map(({ id }) => id));
    for (const arsId of this.links.keys()) {
      const row = arsId < FIRST_NATIVE_ID && !present.has(arsId) && this.earlier(arsId);
      if (!row || this.current.has(row.id)) continue;
      this.run.notices.add(this.kind.label?.(row) ?? arsId, `Each ${this.kind.noun} that is gone from ARS stays here`);
    }
  }

  private plan<Values extends object>(record: SourceRecord<Row, Values>) {
    const { arsId, values, name } = record;
    const earlier = record.replacesEarlier ? undefined : this.earlier(arsId);
    const before = earlier ?? record.existing ?? null;
    const imported = Object.fromEntries(Object.entries(values).map(([field, value]) => [field, fingerprint(value)]));
    const last = earlier ? (this.links.get(arsId)?.imported ?? {}) : before && !this.isImported(before) ? imported : {};
    const changes = Object.entries(values).filter(([field]) => last[field] !== imported[field]);
    const changed = Object.fromEntries(changes) as Partial<Values>;
    if (!before && !record.replacesEarlier && this.links.has(arsId)) {
      this.run.notices.add(name, `Each ${this.kind.noun} that was deleted here, and that ARS still has, is back`);
    }
    return {
      before,
      ...(record.request?.(changed, before) ?? { input: changed }),
      source: `ARS's ${this.kind.noun} ${arsId} (${name})`,
      link: { arsId, alias: record.alias?.trim().toLowerCase() || null, imported },
    };
  }
}
