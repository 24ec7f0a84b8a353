import { eq } from "drizzle-orm";
import { partition } from "es-toolkit";
import { withCure } from "../../platform/records/cures.js";
import type { IdentifiedBuyer } from "../../licensing/buyer-identity.js";
import type { Customer } from "../../licensing/customers.js";
import type { Entitlement } from "../../licensing/entitlements.js";
import { findSamePurchase, findUndatedFromArs, type Purchase } from "../../licensing/purchases.js";
import { ARS_SOURCE, DEFAULT_SOURCE } from "../../licensing/sources.js";
import { isAnyOf } from "../../platform/db/row-sets.js";
import { customers, entitlements } from "../../platform/db/tables/access.js";
import { externalId, text } from "../../platform/records/field-schemas.js";
import { changedFields } from "../../platform/records/pending-records.js";
import { validate } from "../../platform/records/validate.js";
import { groupBy } from "../../runtime/group-by.js";
import type { Field } from "../entities/entity.js";
import { refusal } from "../refusal.js";
import { identifyBuyers, storedText, updateBuyers } from "./buyers.js";
import { MergeRow } from "./merge-row.js";
import type { MergeContext, MergeSteps } from "./merge.js";
import { isOwnRecord, type StagedPurchase } from "./purchase-rows.js";
import { applyPaid, applyUnpaid } from "./purchase-terms.js";
import type { Revocations } from "./revocations.js";

const NO_END = withCure(
  "A new entitlement needs an end, and this row has none.",
  "noEnd",
  "If access never ends there, say so (--default expires_at=never).",
);
const NO_ENDS = withCure(
  "The file doesn't say when access ends.",
  "mapEnds",
  "Map its column of ends (--map COLUMN=expires_at), or say that there is none (--default expires_at=never).",
);

const BUYER_FIELDS = [
  ["customer_external_id", externalId],
  ["customer_name", text(255)],
] as const;

const heldBy = ({ before }: MergeRow) => before as Entitlement | null;
const orderOf = ({ source, accessLevel, externalId }: Purchase) => `${source}\n${accessLevel}\n${externalId}`;
const periodOf = ({ startsAt, expiresAt }: Purchase) => `${startsAt?.getTime()} ${expiresAt?.getTime()}`;

class PurchaseRow extends MergeRow {
  /** What the row says, before its terms are applied. `Purchases.beforeReferences` sets it. */
  purchase!: Purchase;
  buyer: IdentifiedBuyer<Customer> | undefined;

  constructor(
    readonly facts: StagedPurchase,
    fields: Field[],
  ) {
    super(facts, fields);
  }
}

function toPurchase({ properties }: MergeRow, source = DEFAULT_SOURCE): Purchase {
  const asDate = (value: unknown) => (value instanceof Date || value === null ? value : undefined);
  return {
    accessLevel: storedText(properties.accessLevel) ?? "",
    source: storedText(properties.source)?.toLowerCase() ?? source,
    externalId: storedText(properties.externalId),
    startsAt: asDate(properties.startsAt),
    expiresAt: asDate(properties.expiresAt),
  };
}

/** The steps that entitlements take in a merge. */
export class Purchases implements MergeSteps {
  constructor(
    private readonly merge: MergeContext,
    private readonly revocations: Revocations,
    /** Whether the file, or a default, gives any end. */
    private readonly hasEnds: boolean,
  ) {}

  createRow(staged: StagedPurchase): PurchaseRow {
    return new PurchaseRow(staged, this.merge.plan.entity.fields);
  }

  /** An order's id means something only within its source. */
  keyFor(matchOn: Field): Field[] {
    const source = this.merge.plan.entity.fields.filter(({ name }) => name === "source");
    return matchOn.name === "external_id" ? [...source, matchOn] : [matchOn];
  }

  beforeReferences(rows: PurchaseRow[]): Promise<void> {
    const { matchOn, options } = this.merge.plan;
    for (const row of rows) {
      row.purchase = toPurchase(row, options.source);
      if (matchOn?.name === "external_id") row.properties.source = row.purchase.source;
      if (!row.isValid) continue;
      this.revocations.include(row.purchase);
      if (row.facts.isSuperseded) row.outcome = "skipped";
    }
    return this.findBuyers(rows.filter((row) => row.outcome !== "skipped"));
  }

  /** Finds each row's customer by their id, their order or their address. */
  private async findBuyers(rows: PurchaseRow[]): Promise<void> {
    const orders = rows.flatMap((row) => row.purchase.externalId ?? []);
    const held =
      orders.length === 0
        ? []
        : await this.merge.write.tx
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
      const { purchase } = row;
      const [holder, another] = holders.get(orderOf(purchase)) ?? [];
      const orderNamesBuyer = !another && !row.facts.isSharedOrder && !isOwnRecord(row);
      return {
        row,
        field: "customer",
        source: purchase.source,
        externalId: storedText(row.values.customer_external_id),
        name: storedText(row.values.customer_name),
        byOrder: orderNamesBuyer ? holder?.customer : undefined,
        buys: row.facts.paymentState === "paid" && !isOwnRecord(row),
      };
    });
    for (const [row, buyer] of await identifyBuyers(this.merge.write, claims)) {
      row.buyer = buyer;
      if (buyer.customer) row.properties.customerId = buyer.customer.id;
      else if (row.facts.paymentState === "paid" || !row.isValid) row.newCustomer = buyer.input;
      else row.outcome = "skipped";
    }
  }

  /** Finds the entitlement that each row repeats or renews. */
  async match(rows: PurchaseRow[]): Promise<[]> {
    for (const row of rows) {
      const missing = ["customer", "access_level"].find((name) => (row.values[name] ?? null) === null);
      if (missing && row.facts.paymentState !== "paid" && !row.purchase.externalId) row.outcome = "skipped";
      else if (missing)
        row.refuse("REQUIRED", missing, "Rows are told apart by customer and access_level. Fill this in.");
    }
    const byCustomer = groupBy(
      rows.filter((row) => row.isOpen),
      (row) => row.properties.customerId as number,
    );
    const stored = await this.merge.write.tx
      .select()
      .from(entitlements)
      .where(isAnyOf(entitlements.customerId, byCustomer.keys()));
    const allHeld = groupBy(stored, ({ customerId }) => customerId);
    for (const [customerId, own] of byCustomer) {
      const held = allHeld.get(customerId) ?? [];
      const [withOrder, withoutOrder] = partition(own, (row) => Boolean(row.purchase.externalId));
      this.matchOrders(withOrder, held);
      if (held.length === 0) continue;
      // Rows that repeat an entitlement exactly choose first, so that none is taken for another's renewal.
      for (const isExact of [true, false]) {
        for (const row of withoutOrder.filter(({ before }) => !before)) {
          const { purchase, facts } = row;
          const free = held.filter(
            (each) => !this.merge.seen.has(each.id) && (!isExact || periodOf(each) === periodOf(purchase)),
          );
          const saysEnd = purchase.expiresAt !== undefined || facts.hasEmptyEnd;
          const mayTakeOver = !isExact && saysEnd && !isOwnRecord(row) && facts.paymentState === "paid";
          const same = findSamePurchase(free, purchase);
          this.pair(row, same ?? (mayTakeOver ? findUndatedFromArs(free, purchase) : undefined));
        }
      }
    }
    return [];
  }

  /** Turns what each row says into what is saved. */
  beforeSave(rows: PurchaseRow[]): void {
    for (const row of rows) {
      const { properties, facts } = row;
      const [held, { source }] = [heldBy(row), row.purchase];
      if (facts.paymentState !== "paid") {
        if (held) applyUnpaid(row, held, facts, this.merge.write.now);
        else row.outcome = "skipped";
        continue;
      }
      // A row that names a record by its id is a plain edit, so the rules of renewal don't apply.
      if (held && this.merge.plan.matchOn?.name === "id" && properties.id) continue;
      properties.fromImport ??= true;
      if (!held || (!this.merge.plan.matchOn && held.source !== source)) properties.source = source;
      else if (!applyPaid(row, held, facts, this.merge.write.now)) row.buyer = undefined;
      if (held || properties.expiresAt !== undefined || facts.hasEmptyEnd) continue;
      if (this.hasEnds) {
        row.refuse("REQUIRED", "expires_at", NO_END);
        continue;
      }
      throw refusal("REQUIRED", NO_ENDS, null, "expires_at");
    }
  }

  async afterSave(rows: PurchaseRow[]): Promise<void> {
    for (const row of rows) {
      const [before, after] = [heldBy(row), row.after as Entitlement | null];
      if (!row.isValid) this.revocations.spare(row.buyer?.customer?.id, storedText(row.values.external_id));
      // The endless entitlement from ARS is about to be revoked, or else the run's own notice names it.
      if (this.merge.plan.options.takeOverFromArs)
        row.warnings = row.warnings.filter(({ code, params }) => code !== "OUTLASTED" || params?.source !== ARS_SOURCE);
      if (!before || !after || row.outcome !== "updated") continue;
      if (before.source === ARS_SOURCE && after.source !== ARS_SOURCE) this.revocations.noteDatedFromArs(after);
      const isByStatus = row.facts.paymentState !== "paid";
      if (isByStatus && !before.revokedAt) {
        row.outcome = "revoked";
        this.revocations.noteByStatus(before);
      }
      // A vendor sees no change if all that is new is the mark that an import has confirmed the entitlement.
      const bookkeeping = ["fromImport", "revision", "updatedAt"];
      if (changedFields(before, after).every((field) => bookkeeping.includes(field))) row.outcome = "unchanged";
    }
    const saved = rows.flatMap((row) => (row.after && row.buyer ? { row, ...row.buyer } : []));
    await updateBuyers(this.merge.write, saved);
  }

  async finish(): Promise<void> {
    const { plan, seen, report } = this.merge;
    if (plan.options.revokeMissing) await this.revocations.revokeMissing(seen, report);
    await this.revocations.confirmIfUnusual();
    if (plan.options.takeOverFromArs) await this.revocations.takeOverFromArs(seen, report);
  }

  /** Rows that spell one level or customer in two ways turn out to be one order only now, with their names resolved. */
  private matchOrders(rows: PurchaseRow[], held: Entitlement[]): void {
    const rank = (row: PurchaseRow) => {
      const { expiresAt } = row.purchase;
      if (row.facts.paymentState !== "paid") return -1;
      return expiresAt === null ? Number.MAX_VALUE : (expiresAt?.getTime() ?? 0);
    };
    for (const same of groupBy(rows, (row) => orderOf(row.purchase)).values()) {
      const [latest, ...superseded] = same.toSorted((a, b) => rank(b) - rank(a));
      for (const row of superseded) row.outcome = "skipped";
      if (latest) this.pair(latest, findSamePurchase(held, latest.purchase));
    }
  }

  private pair(row: PurchaseRow, held: Entitlement | undefined): void {
    if (!held) return;
    row.before = held;
    this.merge.seen.add(held.id);
  }
}
