// Makes the entitlements of one shop agree with its purchases.
import { isDeepStrictEqual } from "node:util";
import { and, eq } from "drizzle-orm";
import { omit } from "es-toolkit";
import { entitlementKind, type Entitlement } from "../../licensing/entitlements.js";
import { findSamePurchase } from "../../licensing/purchases.js";
import { DEFAULT_SOURCE } from "../../licensing/sources.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { entitlements } from "../../platform/db/tables/access.js";
import { shopGrants, type GrantState } from "../../platform/db/tables/shops.js";
import type { Write } from "../../platform/records/record-kind.js";
import { messageOf, type Failure } from "../../platform/records/result.js";
import { DAY_MS } from "../../runtime/clock.js";
import { groupBy } from "../../runtime/group-by.js";
import { buyerRef, idIn } from "./facts.js";
import type { Finding } from "./findings.js";
import { endsLater, findChanges, toInput } from "./grant-changes.js";
import { addUpDays, type Grant, type Purchase } from "./purchases.js";
import { sourcesOf } from "./shop-customers.js";
import type { Shop } from "./shops.js";

type StoredGrant = typeof shopGrants.$inferSelect & { held: Entitlement | null };

const STAYS_DELETED = "The entitlement was deleted by hand, and stays so until a renewal.";

export class GrantWriter {
  readonly findings: Finding[] = [];
  private stored = new Map<string, StoredGrant[]>();
  /** By the entitlement's id. */
  private writtenEnds = new Map<number | null, number | null>();

  constructor(
    private readonly write: Write,
    private readonly shop: Shop,
    private readonly aliases: Map<string, string>,
  ) {}

  /** Reads what the shop has granted for these. */
  async load(refs: string[]): Promise<void> {
    const rows = await this.write.tx
      .select({ grant: shopGrants, held: entitlements })
      .from(shopGrants)
      .leftJoin(entitlements, eq(entitlements.id, shopGrants.entitlementId))
      .where(and(eq(shopGrants.shopId, this.shop.id), isAnyOf(shopGrants.purchase, refs)))
      .orderBy(shopGrants.id);
    const grants = rows.map(({ grant, held }) => {
      const accessLevel = this.aliases.get(grant.written.accessLevel) ?? grant.written.accessLevel;
      return { ...grant, held, written: { ...grant.written, accessLevel } };
    });
    this.stored = groupBy(grants, ({ purchase }) => purchase);
    this.writtenEnds = new Map(grants.map(({ entitlementId, written }) => [entitlementId, written.expiresAt]));
  }

  /** Takes all of one customer's purchases in this shop. Answers whether they got their first running entitlement. */
  async writeFor(customerId: number, purchases: Purchase[]): Promise<boolean> {
    const held = await this.write.tx.select().from(entitlements).where(eq(entitlements.customerId, customerId));
    const pairs = new Map(purchases.flatMap((purchase) => this.pair(purchase)));
    const addsTo = (purchase: Purchase, grant: Grant) => {
      const stored = pairs.get(grant);
      return stored ? (stored.addsTo?.getTime() ?? null) : this.findRunningEnd(held, purchase, grant);
    };
    addUpDays(purchases, addsTo, (grant) => {
      const stored = pairs.get(grant);
      return stored !== undefined && (!stored.held || stored.held.revokedReason === "manual");
    });

    let gotAccess = false;
    for (const purchase of purchases) {
      for (const grant of purchase.grants) {
        const wanted = omit(grant, ["days"]);
        const stored = pairs.get(grant);
        if (stored?.held) await this.update(stored, stored.held, wanted);
        // A one-time purchase's end moves with the others', and that is no renewal.
        else if (stored && (grant.days || !endsLater(wanted.expiresAt, stored.written.expiresAt)))
          this.keepDeleted(stored, wanted);
        else {
          const start = grant.days === undefined ? null : addsTo(purchase, grant);
          await this.create(customerId, held, purchase.ref, wanted, stored, start);
          gotAccess ||= !wanted.revoked && endsLater(wanted.expiresAt, this.write.now.getTime());
        }
      }
    }
    return gotAccess && !held.some(({ source }) => source === this.shop.source);
  }

  /** Deals with the grants that no purchase has claimed. `spared` are the purchases that wait for their buyer. */
  async withdrawRest(spared: string[]): Promise<void> {
    for (const stored of [...this.stored.values()].flat()) {
      const { held, written, purchase } = stored;
      if (spared.includes(purchase)) continue;
      if (!held) {
        await this.write.tx.delete(shopGrants).where(eq(shopGrants.id, stored.id));
        continue;
      }
      // An order that proved to be the start of a subscription leaves no trace, as if the two had come the other way round.
      const isUntouched = !held.revokedAt && (held.expiresAt?.getTime() ?? null) === written.expiresAt;
      if (purchase !== buyerRef(idIn(purchase)) && (isUntouched || written.revoked)) {
        await this.write.tx.delete(shopGrants).where(eq(shopGrants.id, stored.id));
        await this.write.remove(entitlementKind, held, { cascade: true });
      } else {
        const revoked = written.revoked ?? { at: this.write.now.getTime(), reason: "missing" };
        await this.update(stored, held, { ...written, renews: false, revoked });
      }
    }
  }

  /** Claims a stored grant for each wanted one: that of its level, or else, after a change of plan, any other. */
  private pair({ ref, buyer, grants }: Purchase): [Grant, StoredGrant | undefined][] {
    const free = this.stored.get(ref) ?? [];
    const take = (index: number) => (index < 0 ? undefined : free.splice(index, 1)[0]);
    const same = grants.map(({ accessLevel }) =>
      take(free.findIndex(({ written }) => written.accessLevel === accessLevel)),
    );
    // A member's groups have nothing to do with each other.
    return grants.map((grant, index) => [grant, same[index] ?? (ref === buyerRef(buyer) ? undefined : take(0))]);
  }

  /** The end of access that the shop's facts don't show: an imported order's, or one that was put off by hand. */
  private findRunningEnd(held: Entitlement[], { ref, paidAt }: Purchase, { accessLevel }: Grant): number | null {
    const sources = [DEFAULT_SOURCE, ...sourcesOf(this.shop)];
    const ends = held
      .filter((other) => other.accessLevel === accessLevel && !other.revokedAt && sources.includes(other.source))
      .filter((other) => other.externalId !== idIn(ref) && other.createdAt.getTime() < paidAt + DAY_MS)
      .flatMap(({ id, expiresAt }) => {
        const end = expiresAt?.getTime() ?? 0;
        return end > paidAt && end !== this.writtenEnds.get(id) ? end : [];
      });
    return ends.length > 0 ? Math.max(...ends) : null;
  }

  private async create(
    customerId: number,
    held: Entitlement[],
    purchase: string,
    wanted: GrantState,
    deleted: StoredGrant | undefined,
    addsTo: number | null,
  ): Promise<void> {
    const { write, shop } = this;
    const identity = { customerId, source: shop.source, externalId: idIn(purchase), accessLevel: wanted.accessLevel };
    // An import may have recorded the purchase under the shop's own source. It is then only ever made longer.
    const imported = findSamePurchase(held, identity);
    const unwritten = { ...wanted, expiresAt: 0, renews: false, revoked: null };
    const input = imported ? findChanges(imported, unwritten, wanted).input : { ...identity, ...toInput(wanted) };
    const saved = await write.save(entitlementKind, {
      before: imported ?? null,
      input: { ...input, fromImport: false },
    });
    if (!saved.ok) return this.fail(purchase, saved);
    for (const { message } of saved.warnings) this.note(purchase, message);
    if (deleted) await write.tx.delete(shopGrants).where(eq(shopGrants.id, deleted.id));
    await write.tx.insert(shopGrants).values({
      shopId: shop.id,
      purchase,
      entitlementId: saved.value.id,
      written: wanted,
      addsTo: addsTo === null ? null : new Date(addsTo),
    });
  }

  private async update({ id, purchase, written }: StoredGrant, held: Entitlement, wanted: GrantState): Promise<void> {
    if (isDeepStrictEqual(written, wanted)) return;
    const { input, notes } = findChanges(held, written, wanted);
    const isRenewal = input.expiresAt !== undefined && endsLater(wanted.expiresAt, written.expiresAt);
    const verb = input.revokedAt && !held.revokedAt ? "revoke" : isRenewal ? "renew" : undefined;
    const saved = await this.write.save(entitlementKind, { before: held, input }, verb);
    if (!saved.ok) return this.fail(purchase, saved);
    for (const note of notes) this.note(purchase, note);
    await this.write.tx.update(shopGrants).set({ written: wanted }).where(eq(shopGrants.id, id));
  }

  private keepDeleted({ purchase }: StoredGrant, { revoked }: GrantState): void {
    if (!revoked) this.note(purchase, STAYS_DELETED);
  }

  private note(ref: string, note: string): void {
    this.findings.push({ ref, status: "applied", note });
  }

  private fail(ref: string, { errors }: Failure): void {
    this.findings.push({ ref, status: "failed", note: messageOf(errors) });
  }
}
