// Who the rows of a shop's file are about. The rule is `identifyBuyer`, as in the API.
import { identifyBuyer, type Buyer, type IdentifiedBuyer } from "../../licensing/buyer-identity.js";
import { lookUpCustomers } from "../../licensing/customer-directory.js";
import { customerKind, email, type Customer } from "../../licensing/customers.js";
import { findMovers, mayBeStranger, refuseMovedAddress } from "../../licensing/moved-addresses.js";
import { GUEST_ID, toSourceId } from "../../licensing/sources.js";
import { DEFAULT_SOURCE } from "../../platform/db/tables/access.js";
import { isStorable } from "../../platform/records/field-schemas.js";
import type { Write } from "../../platform/records/record-kind.js";
import type { MergeRow } from "./merge-row.js";
import type { MergeContext } from "./merge.js";

/** Gives text as it would be stored, or undefined if it can't be. Saving such text fails later, with the reason. */
export const storedText = (value: unknown) =>
  typeof value === "string" && isStorable(value) ? value.trim() : undefined;

interface Claim<Row> extends Omit<Buyer, "email"> {
  row: Row;
  /** The name of the field that holds the buyer's email address. */
  field: string;
  byOrder?: Customer;
  /** The row would give its customer a purchase. */
  buys?: boolean;
}

const MOVED_CURE =
  "If they are one person, give that customer this row's id or entitlement by hand. If not, give them another address.";

/** Leaves out the rows with no valid email address, and refuses those that name two customers. */
export async function identifyBuyers<Row extends MergeRow>(write: Write, claims: Claim<Row>[]) {
  const buyers = claims.flatMap((claim) => {
    const address = email.safeParse(claim.row.values[claim.field]).data;
    const externalId = claim.externalId === GUEST_ID ? undefined : claim.externalId;
    const sourceId = externalId ? toSourceId(claim.source, externalId) : undefined;
    return address === undefined ? [] : { ...claim, email: address, externalId, sourceId };
  });
  const { byEmail, bySourceId } = await lookUpCustomers(write.tx, {
    emails: buyers.map((buyer) => buyer.email),
    sourceIds: buyers.flatMap((buyer) => buyer.sourceId ?? []),
  });
  const movers = await findMovers(write.tx, [...byEmail.values()]);
  const identified = new Map<Row, IdentifiedBuyer<Customer>>();
  for (const buyer of buyers) {
    const { row, field, byOrder, sourceId = "" } = buyer;
    const matches = { byOrder, byEmail: byEmail.get(buyer.email), byId: bySourceId.get(sourceId) };
    const mover = matches.byEmail && movers.get(matches.byEmail.id);
    const found =
      mover && (buyer.buys || buyer.externalId) && mayBeStranger(buyer, mover, matches)
        ? refuseMovedAddress(mover.customerId, "email", MOVED_CURE)
        : identifyBuyer(buyer, matches);
    if (!found.ok) {
      for (const error of found.errors) row.refuseFor(field, error);
      continue;
    }
    const { customer, input } = found.value;
    if (customer && !byEmail.has(buyer.email) && input.email === undefined)
      row.warn(
        `This customer came from the source "${customer.source}", so they keep the email address that they have.`,
      );
    identified.set(row, found.value);
  }
  return identified;
}

const NEW_ADDRESS = "This is the new email address of a customer, who keeps their Download IDs.";

/**
 * Finds the customer of each row of customers, by their id in the source or else their address. Answers with the rows
 * that have no address.
 */
export async function matchCustomers({ write, plan, seen }: MergeContext, rows: MergeRow[]): Promise<MergeRow[]> {
  const { source = DEFAULT_SOURCE } = plan.options;
  const identified = await identifyBuyers(
    write,
    rows.map((row) => ({ row, field: "email", source, externalId: storedText(row.properties.externalId) })),
  );
  for (const [row, { customer, input }] of identified) {
    if (customer && seen.has(customer.id)) {
      row.refuse("TAKEN", "email", "An earlier row is about the same customer. Keep one of the two.");
      continue;
    }
    const { properties } = row;
    row.before = customer;
    if (customer) seen.add(customer.id);
    if (customer && input.email && input.email !== customer.email) row.warn(NEW_ADDRESS);
    properties.email = input.email ?? customer?.email;
    if (storedText(properties.externalId)) properties.externalId = input.externalId;
    properties.sourceIds ??= input.sourceIds;
    properties.source ??= input.source;
  }
  return rows.filter((row) => row.isValid && !identified.has(row));
}

/** Brings the customers of stored rows up to date. */
export async function updateBuyers(
  write: Write,
  buyers: (IdentifiedBuyer<Customer> & { row: MergeRow })[],
): Promise<void> {
  const changes = new Map<number, { row: MergeRow; before: Customer; input: IdentifiedBuyer<Customer>["input"] }>();
  // One buyer's orders may have several addresses. The customer keeps the present one if any order still has it.
  const confirmed = new Set(
    buyers.flatMap(({ customer, input }) => (input.email === customer?.email ? input.email : [])),
  );
  for (const { row, customer: before, input } of buyers) {
    if (!before || (confirmed.has(before.email) && input.email !== before.email)) continue;
    const isNew = ([field, value]: [string, unknown]) => value !== undefined && value !== before[field as "id"];
    if (Object.entries(input).some(isNew)) changes.set(before.id, { row, before, input });
  }
  if (changes.size === 0) return;
  const requests = [...changes.values()];
  const outcomes = await write.saveAll(customerKind, requests);
  for (const [index, { row, before }] of requests.entries()) {
    const outcome = outcomes[index];
    if (outcome?.ok === false) row.warn(`The customer stays as they were. ${outcome.errors[0]?.message}`);
    if (!outcome?.ok) continue;
    if (outcome.value.email !== before.email) row.warn(NEW_ADDRESS);
    if (row.outcome === "unchanged") row.outcome = "updated";
  }
}
