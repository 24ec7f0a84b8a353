import { authorize, type Actor } from "./permissions.js";
import type { GuardedTable, RecordKind, StoredRecord, Write } from "./record-kind.js";
import { RecordReader, type ReadDependencies } from "./record-reader.js";
import { failure, type Result } from "./result.js";

/** A refusal when the caller names a revision, and the record has changed since that one. */
export function staleRevision(
  { noun }: { noun: string },
  row: { revision: number },
  revision: number | null | undefined,
) {
  if (typeof revision !== "number" || revision === row.revision) return undefined;
  const message = `The ${noun} is at revision ${row.revision}, not ${revision}. Read it again, and repeat the change.`;
  return failure("STALE_REVISION", "revision", message);
}

/** Creates, reads, updates and deletes one kind of record. Only a kind that does one of these in its own way extends it. */
export class RecordService<Row extends StoredRecord> extends RecordReader<Row> {
  constructor(
    dependencies: ReadDependencies,
    readonly kind: RecordKind<Row>,
  ) {
    super(dependencies, kind);
  }

  async create(actor: Actor, input: object): Promise<Result<Row>> {
    const prepared = await this.prepare(actor, null, input);
    return this.write(actor, (write) => write.save(this.kind, { before: null, input, prepared }));
  }

  /** With a `revision`, it fails when the record has changed since the caller read it. */
  async update(actor: Actor, id: string | number, input: object, revision?: number | null): Promise<Result<Row>> {
    const prepared = await this.prepare(actor, id, input);
    return this.change(actor, id, async (write, before) => {
      return staleRevision(this.kind, before, revision) ?? write.save(this.kind, { before, input, prepared });
    });
  }

  delete(actor: Actor, id: string | number, options: { cascade?: boolean } = {}): Promise<Result<Row>> {
    return this.change(actor, id, (write, row) => write.remove(this.kind, row, options));
  }

  private async prepare(actor: Actor, id: string | number | null, input: object): Promise<unknown> {
    if (!this.kind.prepare) return undefined;
    authorize(actor, this.kind.write);
    const before = id === null ? null : await this.get(actor, id);
    return (await this.kind.prepare(this.store.workerPool, [{ before, input }]))[0];
  }

  /** Finds the record and works on it, in one write. */
  change<Value>(actor: Actor, id: string | number, work: (write: Write, row: Row) => Promise<Result<Value>>) {
    return this.write(actor, async (write) => {
      const found = await write.find(this.kind, id);
      return found.ok ? work(write, found.value) : found;
    });
  }

  protected write<Value>(actor: Actor, work: (write: Write) => Promise<Result<Value>>) {
    return this.store.write(actor, work, { locks: this.kind.locks });
  }
}

/** Gives the service of any kind of record, so that a plain record needs no class and no wiring of its own. */
export class Records {
  constructor(private readonly dependencies: ReadDependencies) {}

  of<Row extends StoredRecord>(kind: RecordKind<Row>): RecordService<Row> {
    return new RecordService(this.dependencies, kind);
  }

  reader<Row extends { id: number }>(source: GuardedTable<Row>): RecordReader<Row> {
    return new RecordReader(this.dependencies, source);
  }
}
