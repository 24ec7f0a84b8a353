import type { Actor } from "./permissions.js";
import type { RecordKind, StoredRecord, Write } from "./record-kind.js";
import { RecordReader, type Listing, type ReadDependencies } from "./record-reader.js";
import { failure, type Result } from "./result.js";

/** A refusal when the caller names a revision, and the record has changed since that one. */
export function staleRevision({ noun }: { noun: string }, row: StoredRecord, revision: number | null | undefined) {
  if (typeof revision !== "number" || revision === row.revision) return undefined;
  const message = `The ${noun} is at revision ${row.revision}, not ${revision}. Read it again, and repeat the change.`;
  return failure("STALE_REVISION", "revision", message);
}

/** Creates, reads, updates and deletes one kind of record. A kind with verbs of its own extends it. */
export class RecordService<Row extends StoredRecord, Filter extends object = object> extends RecordReader<Row, Filter> {
  constructor(
    dependencies: ReadDependencies,
    readonly kind: RecordKind<Row>,
    listing: Listing<Row, Filter>,
  ) {
    super(dependencies, kind, listing);
  }

  create(actor: Actor, input: object): Promise<Result<Row>> {
    return this.store.write(actor, (write) => write.save(this.kind, { before: null, input }));
  }

  /** With a `revision`, it fails when the record has changed since the caller read it. */
  update(actor: Actor, id: string | number, input: object, revision?: number | null): Promise<Result<Row>> {
    return this.change(actor, id, async (write, before) => {
      return staleRevision(this.kind, before, revision) ?? write.save(this.kind, { before, input });
    });
  }

  delete(actor: Actor, id: string | number, options: { cascade?: boolean } = {}): Promise<Result<Row>> {
    return this.change(actor, id, (write, row) => write.remove(this.kind, row, options));
  }

  /** Finds the record and works on it, in one write. */
  protected change<Value>(actor: Actor, id: string | number, work: (write: Write, row: Row) => Promise<Result<Value>>) {
    return this.store.write(actor, async (write) => {
      const found = await write.find(this.kind, id);
      return found.ok ? work(write, found.value) : found;
    });
  }
}
