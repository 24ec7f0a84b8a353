import { and, eq, inArray } from "drizzle-orm";
import { z } from "zod";
import { customers, entitlements } from "../platform/db/tables/access.js";
import { requiredText } from "../platform/records/field-schemas.js";
import { authorize, type Actor } from "../platform/records/permissions.js";
import type { Write } from "../platform/records/record-kind.js";
import { success, type Failure, type Result } from "../platform/records/result.js";
import type { RecordStore } from "../platform/records/record-store.js";
import { validate } from "../platform/records/validate.js";
import { recordBuyer, type RecordedBuyer } from "./buyers.js";
import { recordPurchase, type Entitlement } from "./entitlements.js";
import { isLevel, levelAlias } from "./level-references.js";
import { DEFAULT_SOURCE, source } from "./sources.js";

export interface Sale {
  source?: string | null;
  customer: object;
  entitlement: object;
}

export interface RecordedSale extends RecordedBuyer {
  entitlement: Entitlement;
}

const origin = z.object({ source: source.nullish() });
// An end that a shop forgot to send must not become access for life.
const order = z.object({ accessLevel: levelAlias, externalId: requiredText(255), expiresAt: z.date().nullable() });

function within(part: keyof Sale, { errors }: Failure): Failure {
  return { ok: false, errors: errors.map((error) => ({ ...error, field: [part, ...(error.field ?? [])] })) };
}

/** The customer, their first key and the entitlement, as part of a write that fails if this does. */
async function recordSale(write: Write, sale: Sale): Promise<Result<RecordedSale>> {
  const from = validate(origin, sale);
  if (!from.ok) return from;
  const source = from.value.source ?? DEFAULT_SOURCE;
  const terms = validate(order, sale.entitlement);
  if (!terms.ok) return within("entitlement", terms);

  const holderIds = write.tx
    .select({ id: entitlements.customerId })
    .from(entitlements)
    .where(
      and(
        eq(entitlements.externalId, terms.value.externalId),
        eq(entitlements.source, source),
        isLevel(entitlements.accessLevel, terms.value.accessLevel),
      ),
    );
  const orderHolders = await write.tx
    .select()
    .from(customers)
    .where(inArray(customers.id, holderIds))
    .orderBy(customers.id);
  const buyer = await recordBuyer(write, { ...sale.customer, source }, { orderHolders });
  if (!buyer.ok) return within("customer", buyer);
  const bought = await recordPurchase(write, buyer.value.customer.id, { ...sale.entitlement, source });
  if (!bought.ok) return within("entitlement", bought);

  // It is normal for a customer to buy again, so that needs no warning.
  const ofBuyer = buyer.warnings.filter(({ code }) => code !== "ALREADY_EXISTS");
  return success({ ...buyer.value, entitlement: bought.value }, [...ofBuyer, ...bought.warnings]);
}

/** What a shop reports. Each call is safe to repeat. */
export class Sales {
  constructor(private readonly store: RecordStore) {}

  record(actor: Actor, sale: Sale): Promise<Result<RecordedSale>> {
    authorize(actor, "manageCustomers");
    return this.store.write(actor, (write) => recordSale(write, sale), { locks: ["customers"] });
  }

  /** With `onlyNew`, a customer who exists is an error, and is not brought up to date. */
  recordCustomer(actor: Actor, input: object, { onlyNew = false } = {}): Promise<Result<RecordedBuyer>> {
    authorize(actor, "manageCustomers");
    return this.store.write(actor, (write) => recordBuyer(write, input, { onlyNew }), { locks: ["customers"] });
  }
}
