import { eq } from "drizzle-orm";
import type { Identity } from "../../licensing/buyer-identity.js";
import type { Customer } from "../../licensing/customers.js";
import type { Entitlement } from "../../licensing/entitlements.js";
import { findSamePurchase, findUndatedFromArs, type Purchase } from "../../licensing/purchases.js";
import { ARS_SOURCE, DEFAULT_SOURCE } from "../../licensing/sources.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { customers, entitlements } from "../../platform/db/tables/access.js";
import { externalId, text } from "../../platform/records/field-schemas.js";
import { changedFields } from "../../platform/records/pending-records.js";
import type { Write } from "../../platform/records/record-kind.js";
import { validate } from "../../platform/records/validate.js";
import { groupBy } from "../../runtime/group-by.js";
import { refusal } from "../refusal.js";
import { identifyBuyers, storedText, updateBuyers } from "./buyers.js";
import type { IdSet } from "../id-set.js";
import type { ImportPlan } from "./import-plan.js";
import type { MergeRow } from "./merge-row.js";
import { isOwnRecord, type PurchaseRow } from "./purchase-rows.js";
import { applyPaid, applyUnpaid } from "./purchase-terms.js";
import type { Revocations } from "./revocations.js";

const NO_END_CURE = "If access never ends there, say so (--default expires_at=never).";

const BUYER_FIELDS = [
  ["customer_external_id", externalId],
  ["customer_name", text(255)],
] as const;

const heldBy = ({ before }: MergeRow) => before as Entitlement | null;
const orderOf = ({ source, accessLevel, externalId }: Purchase) => `${source}\n${accessLevel}\n${externalId}`;
const periodOf = ({ startsAt, expiresAt }: Purchase) => `${startsAt?.getTime()} ${expiresAt?.getTime()}`;

/** The steps that one batch of entitlements takes, beyond those of every entity. */
export class Purchases {
  private readonly facts: Map<MergeRow, PurchaseRow>;
  private buyers = new Map<MergeRow, Identity<Customer>>();

  constructor(
    private readonly write: Write,
    private readonly plan: ImportPlan,
    private readonly seen: IdSet,
    private readonly revocations: Revocations,
    rows: [MergeRow, PurchaseRow][],
  ) {
    this.facts = new Map(rows);
    for (const [row, { isOutdone }] of rows) {
      if (isOutdone && row.isValid) row.outcome = "skipped";
      if (plan.matchOn?.name === "external_id") row.properties.source = this.purchaseOf(row).source;
    }
  }

  /** Finds each row's customer by their id, their order or their address. */
  async findBuyers(rows: MergeRow[]): Promise<void> {
    const orders = rows.flatMap((row) => this.purchaseOf(row).externalId ?? []);
    const held =
      orders.length === 0
        ? []
        : await this.write.tx
            .select({ entitlement: entitlements, customer: customers })
            .from(entitlements)
            .innerJoin(customers, eq(customers.id, entitlements.customerId))
            .where(isAnyOf(entitlements.externalId, orders));
    const holders = groupBy(held, ({ entitlement }) => orderOf(entitlement));
    const claims = rows.map((row) => {
      for (const [name, rule] of BUYER_FIELDS) {
        const checked = row.values[name] ? validate(rule, row.values[name]) : undefined;
        if (checked?.ok === false) for (const error of checked.errors) row.refuseFor(name, error);
      }
      const purchase = this.purchaseOf(row);
      const [holder, another] = holders.get(orderOf(purchase)) ?? [];
      const isTelling = !another && !this.facts.get(row)?.isSharedOrder && !isOwnRecord(row);
      return {
        row,
        field: "customer",
        source: purchase.source,
        externalId: storedText(row.values.customer_external_id),
        name: storedText(row.values.customer_name),
        byOrder: isTelling ? holder?.customer : undefined,
      };
    });
    this.buyers = await identifyBuyers(this.write, claims);
    for (const [row, { customer, input }] of this.buyers) {
      if (customer) row.properties.customerId = customer.id;
      else if (this.facts.get(row)?.standing === "paid" || !row.isValid) row.newCustomer = input;
      else row.outcome = "skipped";
    }
  }

  /** Finds the entitlement that each row repeats or renews. */
  async match(rows: MergeRow[]): Promise<void> {
    for (const row of rows) {
      const missing = ["customer", "access_level"].find((name) => (row.values[name] ?? null) === null);
      if (missing && this.facts.get(row)?.standing !== "paid" && !this.purchaseOf(row).externalId)
        row.outcome = "skipped";
      else if (missing)
        row.refuse("REQUIRED", missing, "Rows are told apart by customer and access_level. Fill this in.");
    }
    const byCustomer = groupBy(
      rows.filter((row) => row.isOpen),
      (row) => row.properties.customerId as number,
    );
    const stored = await this.write.tx
      .select()
      .from(entitlements)
      .where(isAnyOf(entitlements.customerId, byCustomer.keys()));
    const allHeld = groupBy(stored, ({ customerId }) => customerId);
    for (const [customerId, own] of byCustomer) {
      const held = allHeld.get(customerId) ?? [];
      const hasOrder = (row: MergeRow) => Boolean(this.purchaseOf(row).externalId);
      this.matchOrders(own.filter(hasOrder), held);
      // Rows that repeat an entitlement exactly choose first, so that none is taken for another's renewal.
      const unordered = own.filter((row) => !hasOrder(row));
      for (const isExact of [true, false]) {
        for (const row of unordered.filter(({ before }) => !before)) {
          const purchase = this.purchaseOf(row);
          const free = held.filter(
            (each) => !this.seen.has(each.id) && (!isExact || periodOf(each) === periodOf(purchase)),
          );
          const facts = this.facts.get(row);
          const saysEnd = purchase.expiresAt !== undefined || facts?.hasEmptyEnd;
          const mayTakeOver = !isExact && saysEnd && !isOwnRecord(row) && facts?.standing === "paid";
          this.pair(
            row,
            findSamePurchase(free, purchase) ?? (mayTakeOver ? findUndatedFromArs(free, purchase) : undefined),
          );
        }
      }
    }
  }

  /** Turns what each row says into what is saved. `hasEnds` says whether the file or a default gives any end. */
  applyTerms(rows: MergeRow[], hasEnds: boolean): void {
    for (const row of rows) {
      const [held, facts] = [heldBy(row), this.facts.get(row) as PurchaseRow];
      const { properties } = row;
      const { source } = this.purchaseOf(row);
      if (facts.standing !== "paid") {
        if (held) applyUnpaid(row, held, facts, this.write.now);
        else row.outcome = "skipped";
        continue;
      }
      // Naming a record by its id is an edit, which is taken as it is.
      if (held && this.plan.matchOn?.name === "id" && properties.id) continue;
      properties.fromImport ??= true;
      if (!held || (!this.plan.matchOn && held.source !== source)) properties.source = source;
      else if (!applyPaid(row, held, facts, this.write.now)) this.buyers.delete(row);
      if (held || properties.expiresAt !== undefined || facts.hasEmptyEnd) continue;
      if (hasEnds) {
        row.refuse("REQUIRED", "expires_at", `A new entitlement needs an end, and this row has none. ${NO_END_CURE}`);
        continue;
      }
      const cure =
        "Map its column of ends (--map COLUMN=expires_at), or say that there is none (--default expires_at=never).";
      throw refusal("REQUIRED", `The file doesn't say when access ends. ${cure}`, null, "expires_at");
    }
  }

  /** Notes the sources and levels that the file is about. Call it before `applyTerms` changes the rows. */
  noteScope(rows: MergeRow[]): void {
    for (const row of rows) this.revocations.include(this.purchaseOf(row));
  }

  async finish(rows: MergeRow[]): Promise<void> {
    for (const row of rows) {
      const [before, after] = [heldBy(row), row.after as Entitlement | null];
      if (!row.isValid) this.revocations.spare(this.buyers.get(row)?.customer?.id, storedText(row.values.external_id));
      // What outlasts this row is about to be revoked, or else is named in the run's own notice.
      const outlasted = row.warnings.findIndex(
        ({ code, params }) => code === "OUTLASTED" && params?.source === ARS_SOURCE,
      );
      if (this.plan.options.takeOverFromArs && outlasted >= 0) row.warnings.splice(outlasted, 1);
      if (!before || !after || row.outcome !== "updated") continue;
      if (before.source === ARS_SOURCE && after.source !== ARS_SOURCE) this.revocations.noteDatedFromArs(after);
      const isByStatus = this.facts.get(row)?.standing !== "paid";
      if (isByStatus && !before.revokedAt) {
        row.outcome = "revoked";
        this.revocations.noteByStatus(before);
      }
      // That an import now vouches for it is no change that a vendor would see.
      const bookkeeping = ["fromImport", "revision", "updatedAt"];
      if (changedFields(before, after).every((field) => bookkeeping.includes(field))) row.outcome = "unchanged";
    }
    await updateBuyers(
      this.write,
      [...this.buyers].filter(([row]) => row.after),
    );
  }

  private purchaseOf({ properties }: MergeRow): Purchase {
    const { startsAt, expiresAt } = properties;
    const asDate = (value: unknown) => (value instanceof Date || value === null ? value : undefined);
    return {
      accessLevel: storedText(properties.accessLevel) ?? "",
      source: storedText(properties.source)?.toLowerCase() ?? this.plan.options.source ?? DEFAULT_SOURCE,
      externalId: storedText(properties.externalId),
      startsAt: asDate(startsAt),
      expiresAt: asDate(expiresAt),
    };
  }

  /** Rows that spell one level or customer in two ways meet only here. */
  private matchOrders(rows: MergeRow[], held: Entitlement[]): void {
    const rank = (row: MergeRow) => {
      const { expiresAt } = this.purchaseOf(row);
      if (this.facts.get(row)?.standing !== "paid") return -1;
      return expiresAt === null ? Number.MAX_VALUE : (expiresAt?.getTime() ?? 0);
    };
    for (const same of groupBy(rows, (row) => orderOf(this.purchaseOf(row))).values()) {
      const [latest, ...outdone] = same.toSorted((a, b) => rank(b) - rank(a));
      for (const row of outdone) row.outcome = "skipped";
      if (latest) this.pair(latest, findSamePurchase(held, this.purchaseOf(latest)));
    }
  }

  private pair(row: MergeRow, held: Entitlement | undefined): void {
    if (!held) return;
    row.before = held;
    this.seen.add(held.id);
  }
}
