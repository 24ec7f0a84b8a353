import DataLoader from "dataloader";
import pLimit from "p-limit";
import type { Actor } from "../../../platform/records/permissions.js";
import type { FieldOf, GuardedTable } from "../../../platform/records/record-kind.js";
import type { Page, PageRequest } from "../../../platform/records/record-reader.js";
import type { Records } from "../../../platform/records/record-service.js";
import { groupBy } from "../../../runtime/group-by.js";
import type { CostMeter } from "./cost-meter.js";

const HEAVY_READ_COST = 2500;

/**
 * Gathers what the fields of one request ask for, so that each level of the query takes one statement.
 * It caches nothing, because mutations run between the reads.
 */
export class Loaders {
  private readonly loaders = new Map<string, DataLoader<unknown, unknown>>();
  private readonly answers = new Map<string, Promise<unknown>>();
  private readonly oneAtATime = pLimit(1);

  constructor(
    private readonly records: Records,
    private readonly actor: Actor,
    private readonly meter: CostMeter,
  ) {}

  /** All calls with one `name` share a call of `load`, which answers for its keys in their order. */
  batch<Key, Value>(name: string, key: Key, load: (keys: readonly Key[]) => Promise<Value[]>): Promise<Value> {
    let loader = this.loaders.get(name) as DataLoader<Key, Value> | undefined;
    if (!loader) this.loaders.set(name, (loader = new DataLoader(load, { cache: false })));
    return loader.load(key);
  }

  /** For a read of a whole category or file, whose work the size of its answer doesn't show. */
  heavy<Value>(read: () => Promise<Value>): Promise<Value> {
    return this.oneAtATime(() => {
      this.meter.spend(HEAVY_READ_COST);
      return read();
    });
  }

  heavyBatch<Key, Value>(name: string, key: Key, load: (keys: readonly Key[]) => Promise<Value[]>): Promise<Value> {
    return this.batch(name, key, (keys) => this.heavy(() => load(keys)));
  }

  /** For a field of `Query`, which no mutation can outdate within one request. */
  once<Value>(name: string, load: () => Promise<Value>): Promise<Value> {
    if (!this.answers.has(name)) this.answers.set(name, load());
    return this.answers.get(name) as Promise<Value>;
  }

  /** The records whose field has this value. */
  many<Row extends { id: number }>(
    kind: GuardedTable<Row>,
    field: FieldOf<Row>,
    value: string | number,
  ): Promise<Row[]> {
    return this.batch(`${kind.noun} by ${field}`, value, async (values) => {
      const groups = groupBy(
        await this.records.reader(kind).allBy(this.actor, field, [...new Set(values)]),
        (row): unknown => row[field],
      );
      return values.map((each) => groups.get(each) ?? []);
    });
  }

  async one<Row extends { id: number }>(
    kind: GuardedTable<Row>,
    field: FieldOf<Row>,
    value: string | number | null | undefined,
  ): Promise<Row | null> {
    return value === null || value === undefined ? null : ((await this.many(kind, field, value))[0] ?? null);
  }

  /** One record for each value that has one, in the order of the values. */
  async each<Row extends { id: number }>(
    kind: GuardedTable<Row>,
    field: FieldOf<Row>,
    values: (string | number)[],
  ): Promise<Row[]> {
    return (await Promise.all(values.map((value) => this.many(kind, field, value)))).flat();
  }

  /** A page of one parent's children. */
  page<Row extends { id: number }>(
    kind: GuardedTable<Row>,
    parentField: FieldOf<Row>,
    parentId: number,
    request: PageRequest<Row>,
  ): Promise<Page<Row>> {
    const name = `${kind.noun} pages by ${parentField} ${JSON.stringify(request)}`;
    return this.batch(name, parentId, (parentIds) =>
      this.records.reader(kind).pagesBy(this.actor, parentField, parentIds, request),
    );
  }
}
