/** Where values are kept: a `Map`, or an `LRUCache` for a bounded cache. */
type Store<Key, Value> = Pick<Map<Key, Value>, "get" | "delete" | "clear"> & {
  set(key: Key, value: NonNullable<Value>): unknown;
};

/** A cache whose concurrent misses share one load, and which never keeps a load that began before a drop. */
export class SharedCache<Key, Value> {
  private readonly loads = new Map<Key, Promise<Value>>();

  constructor(
    private readonly load: (key: Key) => Promise<Value>,
    private readonly values: Store<Key, Value> = new Map(),
  ) {}

  peek(key: Key): Value | undefined {
    return this.values.get(key);
  }

  async get(key: Key): Promise<Value> {
    return this.values.get(key) ?? this.loads.get(key) ?? this.startLoad(key);
  }

  drop(key: Key): void {
    this.values.delete(key);
    this.loads.delete(key);
  }

  clear(): void {
    this.values.clear();
    this.loads.clear();
  }

  private async startLoad(key: Key): Promise<Value> {
    const load = this.load(key);
    this.loads.set(key, load);
    try {
      const value = await load;
      if (value !== undefined && value !== null && this.loads.get(key) === load) this.values.set(key, value);
      return value;
    } finally {
      if (this.loads.get(key) === load) this.loads.delete(key);
    }
  }
}
