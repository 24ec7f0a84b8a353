import DataLoader from "dataloader";
import type { Actor } from "../../../platform/records/permissions.js";
import type { FieldOf } from "../../../platform/records/record-kind.js";
import type { Page, PageRequest, RecordReader } from "../../../platform/records/record-reader.js";
import { groupBy } from "../../../runtime/group-by.js";

/** Gathers what the fields of one request ask for into one statement a level. It caches nothing, as mutations run between reads. */
export class Loaders {
  private readonly loaders = new Map<string, DataLoader<unknown, unknown>>();

  constructor(private readonly actor: Actor) {}

  /** All calls with one `name` share a call of `load`, which answers for its keys in their order. */
  batch<Key, Value>(name: string, key: Key, load: (keys: readonly Key[]) => Promise<Value[]>): Promise<Value> {
    let loader = this.loaders.get(name) as DataLoader<Key, Value> | undefined;
    if (!loader) this.loaders.set(name, (loader = new DataLoader(load, { cache: false })));
    return loader.load(key);
  }

  /** The records whose field has this value. */
  many<Row extends { id: number }, Filter extends object>(
    reader: RecordReader<Row, Filter>,
    field: FieldOf<Row>,
    value: string | number,
  ): Promise<Row[]> {
    return this.batch(`${reader.source.noun} by ${field}`, value, async (values) => {
      const groups = groupBy(await reader.allBy(this.actor, field, values), (row): unknown => row[field]);
      return values.map((each) => groups.get(each) ?? []);
    });
  }

  async one<Row extends { id: number }, Filter extends object>(
    reader: RecordReader<Row, Filter>,
    field: FieldOf<Row>,
    value: string | number | null | undefined,
  ): Promise<Row | null> {
    return value === null || value === undefined ? null : ((await this.many(reader, field, value))[0] ?? null);
  }

  /** One record for each value that has one, in the order of the values. */
  async each<Row extends { id: number }, Filter extends object>(
    reader: RecordReader<Row, Filter>,
    field: FieldOf<Row>,
    values: (string | number)[],
  ): Promise<Row[]> {
    return (await Promise.all(values.map((value) => this.many(reader, field, value)))).flat();
  }

  /** A page of one parent's children. */
  page<Row extends { id: number }, Filter extends object>(
    reader: RecordReader<Row, Filter>,
    parentField: FieldOf<Row>,
    parentId: number,
    request: PageRequest<Row, Filter>,
  ): Promise<Page<Row>> {
    const name = `${reader.source.noun} pages by ${parentField} ${JSON.stringify(request)}`;
    return this.batch(name, parentId, (parentIds) => reader.pagesBy(this.actor, parentField, parentIds, request));
  }
}
