import { setTimeout as sleep } from "node:timers/promises";
import DataLoader from "dataloader";
import { LRUCache } from "lru-cache";
import type { RecordStore } from "../platform/records/record-store.js";
import { EVERYTHING } from "../platform/db/cache-invalidation.js";
import { cacheTags, customerIdOfTag } from "../platform/records/cache-tags.js";
import { SharedCache } from "../runtime/shared-cache.js";
import { KEY_SYNTAX, normaliseKey } from "./download-key.js";
import type { KeyLookup, Grant } from "./grant.js";
import { loadBundles, type LevelBundles } from "./level-bundles.js";
import { StoredGrants } from "./stored-grants.js";

const KNOWN_KEYS_KEPT = 100_000;
// Apart from the known ones, so that a flood of guesses can't push those out.
const UNKNOWN_KEYS_KEPT = 5000;
// One connection that hangs must not hold up the lookups that others could answer.
const MAX_WAIT_MS = 100;

/** What keys open, from memory where possible. A node that is over a second behind the others trusts nothing in it. */
export class KeyAccessCache {
  private readonly keysByCustomer = new Map<number, string[]>();
  private readonly known = new LRUCache<string, Grant>({
    max: KNOWN_KEYS_KEPT,
    dispose: ({ customerId }, key) => {
      const others = this.keysByCustomer.get(customerId)?.filter((each) => each !== key) ?? [];
      if (others.length > 0) this.keysByCustomer.set(customerId, others);
      else this.keysByCustomer.delete(customerId);
    },
  });
  private readonly unknown = new LRUCache<string, true>({ max: UNKNOWN_KEYS_KEPT });
  private readonly misses = new DataLoader((keys: readonly string[]) => this.loadKeys(keys), {
    cache: false,
    // The misses that come while one statement runs share the next, so a crowd makes larger batches and not more.
    batchScheduleFn: (load) => void this.lastLoad.then(() => setImmediate(load)),
  });
  private lastLoad: Promise<unknown> = Promise.resolve();
  private readonly stored: StoredGrants;
  private readonly levels = new SharedCache(() => loadBundles(this.store.db));
  private generation = 0;

  constructor(private readonly store: RecordStore) {
    this.stored = new StoredGrants(store.db);
    store.changes.watch([cacheTags.accessLevels], () => this.levels.clear());
    store.changes.subscribe((tags) => this.dropOutdated(tags));
  }

  bundles(): Promise<LevelBundles> {
    return this.levels.get("all");
  }

  /** Takes a key as a site sent it. */
  async ofKey(text: string | undefined): Promise<KeyLookup> {
    const key = normaliseKey(text ?? "");
    if (!key) return "missing-key";
    if (!KEY_SYNTAX.test(key)) return "unknown-key";
    if (!this.store.changes.isCurrent()) await this.store.changes.confirm();
    return this.known.get(key) ?? (this.unknown.has(key) ? "unknown-key" : this.misses.load(key));
  }

  /** What the customer may have, whatever the state of their keys. */
  async ofCustomer(customerId: number): Promise<KeyLookup> {
    const grant = await this.stored.ofPrimaryKey(customerId);
    return grant ? { ...grant, downloadIdId: null, enabled: true } : "unknown-key";
  }

  private dropOutdated(tags: ReadonlySet<string>): void {
    const isAll = tags.has(EVERYTHING) || tags.has(cacheTags.allCustomers);
    const customerIds = [...tags].flatMap((tag) => customerIdOfTag(tag) ?? []);
    if (isAll || customerIds.length > 0) this.generation++;
    if (isAll || tags.has(cacheTags.keys)) this.unknown.clear();
    if (isAll) {
      this.keysByCustomer.clear();
      this.known.clear();
    }
    for (const key of customerIds.flatMap((id) => this.keysByCustomer.get(id) ?? [])) this.known.delete(key);
  }

  private remember(key: string, grant: Grant): void {
    this.known.set(key, grant);
    this.keysByCustomer.set(grant.customerId, (this.keysByCustomer.get(grant.customerId) ?? []).concat(key));
  }

  private async loadKeys(keys: readonly string[]): Promise<KeyLookup[]> {
    const generation = this.generation;
    const loading = this.stored.ofKeys(keys);
    this.lastLoad = Promise.race([loading.catch(() => undefined), sleep(MAX_WAIT_MS, null, { ref: false })]);
    const grants = await loading;
    return keys.map((key) => {
      const grant = grants.get(key);
      if (generation === this.generation) {
        // A key cut from a URL would keep that whole URL in memory.
        const ownCopy = Buffer.from(key, "latin1").toString("latin1");
        if (grant) this.remember(ownCopy, grant);
        else this.unknown.set(ownCopy, true);
      }
      return grant ?? "unknown-key";
    });
  }
}
