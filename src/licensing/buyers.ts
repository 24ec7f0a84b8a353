import type { Write } from "../platform/records/record-kind.js";
import { success, type Result, type Warning } from "../platform/records/result.js";
import { validate, withoutNulls } from "../platform/records/validate.js";
import { identifyBuyer } from "./buyer-identity.js";
import { lookUpCustomers } from "./customer-directory.js";
import { customerKind, customerSchema, type Customer } from "./customers.js";
import { findMovers, giveUpAddress, mayBeStranger } from "./moved-addresses.js";
import { DEFAULT_SOURCE, GUEST_ID, toSourceId } from "./sources.js";

const ALREADY_A_CUSTOMER: Warning = {
  code: "ALREADY_EXISTS",
  message: "This customer exists, and keeps their Download IDs.",
};

export interface RecordedBuyer {
  customer: Customer;
  mayShowKey: boolean;
}

interface BuyerOptions {
  onlyNew?: boolean;
  /** For a sale: the customers who hold its order. */
  orderHolders?: Customer[];
}

/** Finds or makes the customer whom a source speaks of, and brings them up to date as far as that source may. */
export async function recordBuyer(
  write: Write,
  given: object,
  { onlyNew, orderHolders }: BuyerOptions,
): Promise<Result<RecordedBuyer>> {
  const parsed = validate(customerSchema, withoutNulls(given));
  if (!parsed.ok) return parsed;
  const { source = DEFAULT_SOURCE, email, name, blocked, custom, sourceIds, otherEmails } = parsed.value;
  const externalId = parsed.value.externalId === GUEST_ID ? undefined : parsed.value.externalId;
  const sourceId = toSourceId(source, externalId ?? "");
  const known = await lookUpCustomers(write.tx, { emails: [email], sourceIds: [sourceId] });
  const byId = known.bySourceId.get(sourceId);
  let byEmail = known.byEmail.get(email);
  const byOrder = orderHolders?.find(({ id }) => id === (byId ?? byEmail)?.id) ?? orderHolders?.[0];
  const warnings: Warning[] = [];
  if (byEmail && !onlyNew && (orderHolders || externalId || sourceIds || otherEmails)) {
    const mover = (await findMovers(write.tx, [byEmail])).get(byEmail.id);
    if (mover && mayBeStranger({ source, externalId }, mover, { byId, byEmail, byOrder })) {
      const freed = await giveUpAddress(write, byEmail, mover);
      if (!freed.ok) return freed;
      warnings.push(...freed.warnings);
      byEmail = undefined;
    }
  }
  const identity = identifyBuyer({ source, email, externalId, name }, onlyNew ? {} : { byId, byEmail, byOrder });
  if (!identity.ok) return identity;

  const { customer: before, input, mayShowKey } = identity.value;
  // The buyer may have a new address, or a second person may have been sold a seat under the same order.
  if (before && !byId && !byEmail) {
    const message =
      "This order belongs to a customer with another email address, who keeps it. To let their address follow the shop's, send their external id with every sale.";
    return success({ customer: before, mayShowKey: false }, [...warnings, { code: "OTHER_EMAIL", message }]);
  }
  const update = {
    ...input,
    sourceIds: [...(input.sourceIds ?? before?.sourceIds ?? []), ...(sourceIds ?? [])],
    otherEmails: [...(before?.otherEmails ?? []), ...(otherEmails ?? [])],
    // A repeated call must not lift a block that was set since the first.
    blocked: blocked || undefined,
    custom: mayShowKey ? custom : undefined,
  };
  const saved = await write.save(customerKind, { before, input: update });
  if (!saved.ok) return saved;
  return success({ customer: saved.value, mayShowKey }, [
    ...warnings,
    ...(before && mayShowKey ? [ALREADY_A_CUSTOMER] : identity.warnings),
    ...saved.warnings,
  ]);
}
