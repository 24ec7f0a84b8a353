import { and, desc, eq, inArray, isNotNull, lt, lte, or, sql } from "drizzle-orm";
import { searchWithCustomer } from "../../licensing/customer-search.js";
import { normaliseKey } from "../../licensing/download-key.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { downloadIds } from "../../platform/db/tables/access.js";
import { keyOrigins, suspectKeys } from "../../platform/db/tables/sites.js";
import { textSearch, type Condition } from "../../platform/records/conditions.js";
import { parseId } from "../../platform/records/field-schemas.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { GuardedTable, Write } from "../../platform/records/record-kind.js";
import {
  RecordReader,
  type Page,
  type PageRequest,
  type ReadDependencies,
} from "../../platform/records/record-reader.js";
import { failure, success, type Result } from "../../platform/records/result.js";
import { DAY_MS } from "../../runtime/clock.js";
import { groupBy } from "../../runtime/group-by.js";
import type { TrafficWriter } from "./site-traffic.js";
import { EPISODE_MS } from "./leak-rule.js";

export type SuspectKey = typeof suspectKeys.$inferSelect;
export type KeyOrigin = { kind: "network" | "site"; name: string | null; firstSeenAt: Date };

export const EXAMPLES_OF_A_KIND = 20;
const ORIGINS_KEPT_MS = 400 * DAY_MS;

export const suspectKeyTable: GuardedTable<SuspectKey> = {
  noun: "suspect key",
  table: suspectKeys,
  read: "manageCustomers",
  defaultOrder: { field: "lastSeenAt", direction: "desc" },
  filters: {
    search: searchWithCustomer(suspectKeys.customerId, (text, { db }) =>
      inArray(
        suspectKeys.downloadIdId,
        db
          .select({ id: downloadIds.id })
          .from(downloadIds)
          .where(or(textSearch([downloadIds.label], text), textSearch([downloadIds.key], normaliseKey(text) || text))),
      ),
    ),
    customerId: suspectKeys.customerId,
    downloadIdId: suspectKeys.downloadIdId,
  },
  // A key that was disabled or regenerated has been dealt with.
  visibleTo: () => inArray(suspectKeys.downloadIdId, sql`(select id from ${downloadIds} where enabled)`),
};

/** The keys that may have leaked. Nothing is blocked because of it. */
export class LeakReport extends RecordReader<SuspectKey> {
  constructor(
    dependencies: ReadDependencies,
    private readonly recorder: Pick<TrafficWriter, "flushUnlessHeldUp">,
  ) {
    super(dependencies, suspectKeyTable);
  }

  /** Includes what this node has not yet written. */
  override async page(actor: Actor, request: PageRequest<SuspectKey>, within?: Condition): Promise<Page<SuspectKey>> {
    authorize(actor, this.source.read);
    await this.recorder.flushUnlessHeldUp();
    return super.page(actor, request, within);
  }

  /** For each key, the latest of the networks and of the sites that made it suspect. */
  async examplesOf(actor: Actor, keyIds: readonly number[]): Promise<KeyOrigin[][]> {
    authorize(actor, this.source.read);
    const { downloadIdId, kind, name, firstSeenAt } = keyOrigins;
    const place = sql<number>`row_number() over (partition by ${downloadIdId}, ${kind} order by ${firstSeenAt} desc)`;
    const ranked = this.store.db
      .select({ downloadIdId, kind, name, firstSeenAt, place: place.as("place") })
      .from(keyOrigins)
      .where(and(isAnyOf(downloadIdId, keyIds), eq(keyOrigins.standing, "suspect"), isNotNull(name)))
      .as("ranked");
    const rows = await this.store.db
      .select()
      .from(ranked)
      .where(lte(ranked.place, EXAMPLES_OF_A_KIND))
      .orderBy(desc(ranked.firstSeenAt));
    const byKey = groupBy(rows, (row) => row.downloadIdId);
    return keyIds.map((id) => byKey.get(id) ?? []);
  }

  /** Ends the episode, and takes all that the key has done so far as its usual use. */
  dismiss(actor: Actor, id: string | number): Promise<Result<number>> {
    authorize(actor, this.source.read);
    const work = async (write: Write) => {
      const [ended] = await write.tx
        .delete(suspectKeys)
        .where(eq(suspectKeys.id, parseId(id)))
        .returning();
      if (!ended) return failure("NOT_FOUND", "id", "No suspect key has this id. It may have been dismissed.");
      await write.tx
        .update(keyOrigins)
        .set({ standing: "accepted" })
        .where(eq(keyOrigins.downloadIdId, ended.downloadIdId));
      write.audit({ action: "suspectKey.dismiss", recordId: ended.downloadIdId });
      return success(ended.id);
    };
    return this.store.write(actor, work, { locks: ["traffic"] });
  }

  /** A network's name goes when the download log's addresses do. Origins outlast a year, so that a yearly use is usual. */
  async removeOld(addressDays: number | "forever"): Promise<void> {
    const ago = (ms: number) => new Date(this.store.clock() - ms);
    await this.store.transactions.run(["traffic"], async (tx) => {
      await tx.delete(suspectKeys).where(lt(suspectKeys.lastSeenAt, ago(EPISODE_MS)));
      await tx.delete(keyOrigins).where(lt(keyOrigins.lastSeenAt, ago(ORIGINS_KEPT_MS)));
      if (addressDays === "forever") return;
      const isOld = and(isNotNull(keyOrigins.name), lt(keyOrigins.lastSeenAt, ago(addressDays * DAY_MS)));
      await tx.update(keyOrigins).set({ name: null }).where(isOld);
    });
  }
}
