import { and } from "drizzle-orm";
import { z } from "zod";
import { withCure } from "../platform/records/cures.js";
import type { Db } from "../platform/db/database.js";
import { customers } from "../platform/db/tables/access.js";
import { equals, ifPresent } from "../platform/records/conditions.js";
import { externalId, id } from "../platform/records/field-schemas.js";
import { failure, success, type Result } from "../platform/records/result.js";
import { validate } from "../platform/records/validate.js";
import { allOf } from "../runtime/text.js";
import { hasAnyEmail, hasAnyId } from "./customer-directory.js";
import { email, type Customer } from "./customers.js";
import { ARS_SOURCE, DEFAULT_SOURCE, GUEST_ID, source, toSourceId } from "./sources.js";

/** The ways in which a shop can name a customer, so that it need not keep our ids. */
export interface CustomerReference {
  customerId?: string | number | null;
  customerEmail?: string | null;
  customerExternalId?: string | null;
  customerSource?: string | null;
}

const schema = z.object({
  customerId: id.nullish(),
  customerEmail: email.nullish(),
  customerExternalId: externalId.nullish(),
  customerSource: source.nullish(),
});

/** Takes the fields that name a customer out of an input. */
export function splitReference<Input extends CustomerReference>(input: Input) {
  const { customerId, customerEmail, customerExternalId, customerSource, ...rest } = input;
  return { reference: { customerId, customerEmail, customerExternalId, customerSource }, rest };
}

export async function findCustomer(db: Db, reference: CustomerReference): Promise<Result<Customer>> {
  const parsed = validate(schema, reference);
  if (!parsed.ok) return parsed;
  const { customerId, customerEmail, customerSource } = parsed.value;
  const isGuest = parsed.value.customerExternalId === GUEST_ID;
  if (isGuest && !customerId && !customerEmail)
    return failure("INVALID", "customerExternalId", "Shops give every guest the id 0. Name a guest by customerEmail.");
  const customerExternalId = isGuest ? undefined : parsed.value.customerExternalId;
  const hasIdIn = (source: string) => ifPresent(customerExternalId, (id) => hasAnyId([toSourceId(source, id)]));
  const conditions = Object.entries({
    customerId: equals(customers.id, customerId),
    customerEmail: ifPresent(customerEmail, (address) => hasAnyEmail([address])),
    customerExternalId: hasIdIn(customerSource ?? DEFAULT_SOURCE),
  }).filter(([, condition]) => condition);
  if (conditions.length === 0)
    return failure("REQUIRED", "customerId", "Name the customer by customerId, customerEmail or customerExternalId.");
  const [customer] = await db
    .select()
    .from(customers)
    .where(and(...conditions.map(([, condition]) => condition)));
  if (customer) return success(customer);

  for (const [field, condition] of conditions) {
    if ((await db.$count(customers, condition)) > 0) continue;
    const isInArs = field === "customerExternalId" && (await db.$count(customers, hasIdIn(ARS_SOURCE))) > 0;
    const advice = withCure(
      `No customer has this ${field}.`,
      "createCustomer",
      isInArs ? `For the Joomla user from ARS, add customerSource: "${ARS_SOURCE}".` : "Call customerCreate first.",
    );
    return failure("NOT_FOUND", field, advice);
  }
  const fields = conditions.map(([field]) => field);
  const message = `${allOf(fields)} name different customers, so nothing was changed.`;
  return failure("NOT_FOUND", fields[0] ?? null, message);
}
