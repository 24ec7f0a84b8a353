import { gte, max, sql } from "drizzle-orm";
import { EVERYTHING } from "../db/cache-invalidation.js";
import type { Db } from "../db/database.js";
import { isBlockingHolderOf, lockCall } from "../db/locks.js";
import { changeNotices } from "../db/tables/system.js";
import { cacheTags, customerIdOfTag, type OutdatedTags } from "./cache-tags.js";

/** Finds the customers who share an address, an id or an order with one of these. */
export type FindLinkedCustomers = (tx: Db, customerIds: number[]) => Promise<number[]>;

const LOOK_EVERY_MS = 100;

/**
 * Lets a long write, such as an import, change customers while sales go on. If a sale meanwhile touches one of the same
 * customers, the sale wins: the long write is taken back, and starts again from what the sale has stored.
 */
export class SaleWatch {
  hasLost = false;
  private readonly changedByOthers = new Set<number>();
  private readonly timer: NodeJS.Timeout;
  private look: Promise<void> | undefined;

  private constructor(
    private readonly tx: Db,
    private readonly own: OutdatedTags,
    private lastNotice: number,
  ) {
    this.timer = setInterval(() => {
      if (!own.hasCustomers || this.hasLost) return;
      // Its failure is that of the transaction, which the write's next statement reports.
      this.look ??= this.stepAsideIfNeeded()
        .catch(() => undefined)
        .finally(() => (this.look = undefined));
    }, LOOK_EVERY_MS);
  }

  /** Call it before the write reads anything. */
  static async start(tx: Db, own: OutdatedTags): Promise<SaleWatch> {
    const [last] = await tx.select({ serial: max(changeNotices.serial) }).from(changeNotices);
    return new SaleWatch(tx, own, last?.serial ?? 0);
  }

  /** Call it before the transaction ends, in whatever way. */
  async stop(): Promise<void> {
    clearInterval(this.timer);
    await this.look;
  }

  /** Holds up sales from here to the commit, and throws if one has got in the way. */
  async confirm(findLinked: FindLinkedCustomers): Promise<void> {
    await this.stop();
    if (!this.own.hasCustomers) return;
    await this.tx.execute(sql`select ${lockCall("customers")}`);
    await this.readNotices();
    const linked = this.changedByOthers.size > 0 ? await findLinked(this.tx, [...this.changedByOthers]) : [];
    this.hasLost ||= this.changedAnyOf(this.changedByOthers) || this.changedAnyOf(linked);
    if (this.hasLost) throw new Error("A sale has changed one of this write's customers.");
  }

  private async stepAsideIfNeeded(): Promise<void> {
    const [{ isBlocking } = {}] = await this.tx.execute<{ isBlocking?: boolean }>(
      sql`select ${isBlockingHolderOf("customers")} as "isBlocking"`,
    );
    await this.readNotices();
    this.hasLost ||= isBlocking === true || this.changedAnyOf(this.changedByOthers);
    // An error ends the transaction and frees its rows at once, wherever the write happens to be.
    if (this.hasLost) await this.tx.execute(sql`do 'begin raise serialization_failure; end'`);
  }

  private async readNotices(): Promise<void> {
    const { serial } = changeNotices;
    const notices = await this.tx
      .select()
      .from(changeNotices)
      .where(gte(serial, this.lastNotice + 1))
      .orderBy(serial);
    for (const notice of notices) {
      const hasMissedSome = notice.serial > this.lastNotice + 1;
      this.hasLost ||= hasMissedSome || notice.tags.some((tag) => tag === EVERYTHING || tag === cacheTags.allCustomers);
      for (const id of notice.tags.flatMap((tag) => customerIdOfTag(tag) ?? [])) this.changedByOthers.add(id);
      this.lastNotice = notice.serial;
    }
  }

  private changedAnyOf(customerIds: Iterable<number>): boolean {
    return [...customerIds].some((id) => this.own.customers.has(id));
  }
}
