import { setImmediate as letOthersRun } from "node:timers/promises";
import { and, eq, gt, isNull, lte, max, or } from "drizzle-orm";
import { entitlementKind, type Entitlement } from "../../licensing/entitlements.js";
import { loadBundles } from "../../licensing/level-bundles.js";
import type { Purchase } from "../../licensing/purchases.js";
import { isAnyOf, matchesAnyRow } from "../../platform/db/row-sets.js";
import { customers, entitlements } from "../../platform/db/tables/access.js";
import type { Condition } from "../../platform/records/conditions.js";
import type { Write } from "../../platform/records/record-kind.js";
import { IdSet } from "../../runtime/id-set.js";
import { isUnusualShare } from "../unusual-share.js";
import { findWithoutSuccessor, isEndlessFromArs, reportTakeover } from "./ars-takeover.js";
import type { Report } from "./report.js";

const PAGE_SIZE = 200;
// A file with one or two refunds needs no confirmation, however few customers there are.
const FEW_BY_STATUS = 2;

/** What one import of entitlements takes away. */
export class Revocations {
  private readonly scope = new Map<string, Pick<Purchase, "source" | "accessLevel">>();
  /** Customers with a rejected row, which may be about any of their entitlements. */
  private readonly spared = new IdSet();
  /** The orders of rejected rows, whose customer may be mistyped. */
  private readonly sparedOrders = new Set<string | null>();
  private missing = 0;
  private byStatus = 0;
  private datedFromArs = 0;

  private constructor(
    private readonly write: Write,
    private readonly lastIdBeforeImport: number,
  ) {}

  static async begin(write: Write): Promise<Revocations> {
    const [last] = await write.tx.select({ id: max(entitlements.id) }).from(entitlements);
    return new Revocations(write, Number(last?.id ?? 0));
  }

  include({ source, accessLevel }: Purchase): void {
    this.scope.set(`${source} ${accessLevel}`, { source, accessLevel });
  }

  spare(customerId: number | undefined, order: string | undefined): void {
    if (customerId !== undefined) this.spared.add(customerId);
    if (order) this.sparedOrders.add(order);
  }

  noteDatedFromArs(entitlement: Entitlement): void {
    if (this.givesAccess(entitlement)) this.datedFromArs++;
  }

  noteByStatus(entitlement: Entitlement): void {
    if (this.givesAccess(entitlement)) this.byStatus++;
  }

  /** Revokes what is in the file's scope and was not `seen` in it. */
  async revokeMissing(seen: IdSet, report: Report): Promise<void> {
    for await (const revoked of this.revokeUnseen(this.inScope, seen)) {
      this.missing += revoked.filter((each) => this.givesAccess(each)).length;
      await this.report(revoked, report);
    }
  }

  /** Revokes ARS's endless entitlements to the file's levels. Only those whose customer loses access are counted. */
  async takeOverFromArs(seen: IdSet, report: Report): Promise<void> {
    const { write } = this;
    const levels = [...this.scope.values()].map(({ accessLevel }) => accessLevel);
    const bundles = await loadBundles(write.tx);
    const scope = and(isEndlessFromArs, isAnyOf(entitlements.accessLevel, levels));
    // A row with no order has set its end on the entitlement from ARS itself, which counts as replaced.
    let [count, total] = [0, this.datedFromArs];
    for await (const revoked of this.revokeUnseen(scope, seen)) {
      const lost = await findWithoutSuccessor(write, revoked, bundles);
      count += lost.length;
      total += revoked.length;
      await this.report(lost, report);
    }
    await reportTakeover(write, report, total - count, count);
    if (!isUnusualShare(count, total)) return;
    const [some, all] = [count, total].map((number) => number.toLocaleString("en"));
    const message = `This would revoke ${some} of the ${all} entitlements from ARS, with no running one in their place. Check that the file is whole and right.`;
    write.needsConfirmation({ effect: "revokes-ars-entitlements", count, message });
  }

  /** Yields what it revoked, a page at a time. */
  private async *revokeUnseen(scope: Condition, seen: IdSet): AsyncGenerator<Entitlement[]> {
    const { tx, now } = this.write;
    for (let after = 0; ; await letOthersRun()) {
      const page = await tx
        .select()
        .from(entitlements)
        .where(and(gt(entitlements.id, after), scope))
        .orderBy(entitlements.id)
        .limit(PAGE_SIZE);
      const last = page.at(-1);
      if (!last) return;
      after = last.id;
      const missing = page.filter(
        ({ id, customerId, externalId }) =>
          !seen.has(id) && !this.spared.has(customerId) && !this.sparedOrders.has(externalId),
      );
      if (missing.length === 0) continue;
      const requests = missing.map((before) => ({ before, input: { revokedAt: now, revokedReason: "missing" } }));
      const outcomes = await this.write.saveAll(entitlementKind, requests, "revoke");
      yield missing.filter((_, index) => outcomes[index]?.ok);
    }
  }

  private async report(revoked: Entitlement[], report: Report): Promise<void> {
    const customerIds = revoked.map(({ customerId }) => customerId);
    const holders = await this.write.tx
      .select({ id: customers.id, email: customers.email })
      .from(customers)
      .where(isAnyOf(customers.id, customerIds));
    const emails = new Map(holders.map(({ id, email }) => [id, email]));
    await report.addRevoked(revoked.map((each) => [emails.get(each.customerId), each.accessLevel, each.externalId]));
  }

  async confirmIfUnusual(): Promise<void> {
    if (this.missing === 0 && this.byStatus <= FEW_BY_STATUS) return;
    const { expiresAt, keepsPastReleases } = entitlements;
    const givesAccess = or(isNull(expiresAt), gt(expiresAt, this.write.now), eq(keepsPastReleases, true));
    const count = this.missing + this.byStatus;
    const total = count + (await this.write.tx.$count(entitlements, and(this.inScope, givesAccess)));
    if (!isUnusualShare(count, total)) return;
    const [some, all] = [count, total].map((number) => number.toLocaleString("en"));
    const message = `This would revoke ${some} of the ${all} running entitlements that imports have granted on the file's levels. Check that the file is whole and right.`;
    this.write.needsConfirmation({ effect: "revokes-entitlements", count, message });
  }

  /** Only what an import granted can be missing from a file. A gift, or a sale that the API has recorded since, can't. */
  private get inScope() {
    return and(
      lte(entitlements.id, this.lastIdBeforeImport),
      isNull(entitlements.revokedAt),
      eq(entitlements.fromImport, true),
      matchesAnyRow(entitlements, ["source", "accessLevel"], [...this.scope.values()]),
    );
  }

  private givesAccess({ expiresAt, keepsPastReleases }: Entitlement): boolean {
    return expiresAt === null || expiresAt > this.write.now || keepsPastReleases;
  }
}
