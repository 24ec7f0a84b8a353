// Someone who holds a key can change their address in a shop to another person's, and wait for that person to buy.
// So an address that a customer got in that way leads nobody else's purchase to them.
import { and, eq, sql } from "drizzle-orm";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { shopBuyers } from "../platform/db/tables/shops.js";
import type { Write } from "../platform/records/record-kind.js";
import { failure, success, type Failure, type Result, type Warning } from "../platform/records/result.js";
import type { Buyer, Matches } from "./buyer-identity.js";
import { customerKind, type Customer } from "./customers.js";

/** The shop's buyer who gave a customer their present address, in place of another. */
type Mover = typeof shopBuyers.$inferSelect;

const STAND_IN = "@shop.invalid";

/** By the customer's id. A merge shows that the vendor knows who a customer is. */
export async function findMovers(db: Db, customers: Customer[]): Promise<Map<number, Mover>> {
  const emails = new Map(customers.filter((each) => each.otherEmails.length === 0).map(({ id, email }) => [id, email]));
  if (emails.size === 0) return new Map();
  const buyers = await db
    .select()
    .from(shopBuyers)
    .where(and(isAnyOf(shopBuyers.customerId, emails.keys()), sql`cardinality(${shopBuyers.emails}) > 1`));
  const movers = buyers.filter((buyer) => buyer.emails.at(-1) === emails.get(buyer.customerId));
  return new Map(movers.map((mover) => [mover.customerId, mover]));
}

/** Whether nothing but the address says that this buyer is the one who moved to it. */
export function mayBeStranger(
  { source, externalId }: Pick<Buyer, "source" | "externalId">,
  mover: Mover,
  { byId, byEmail, byOrder }: Matches<Customer>,
): boolean {
  const isNamed = [byId?.id, byOrder?.id].includes(mover.customerId) || externalId === mover.externalId;
  return !isNamed && source !== byEmail?.source;
}

export function refuseMovedAddress(customerId: number, field: string, cure: string): Failure {
  const message = `Customer ${customerId} gave this address in a shop without proving it, and may be another person. ${cure}`;
  return failure("TAKEN", field, message, { customerId: String(customerId) });
}

/** With a stand-in before it, even a buyer's first address counts as one that they moved to. */
const withStandIn = (buyerId: number, emails: string[]) =>
  emails.length === 1 && !emails[0]?.endsWith(STAND_IN) ? [`buyer-${buyerId}${STAND_IN}`, ...emails] : emails;

/** For a buyer who is shown their key by a way other than their mailbox, which may then be another person's. */
export async function distrustAddress(db: Db, { id, emails }: Mover): Promise<void> {
  if (emails.length !== 1) return;
  const isUnchanged = and(eq(shopBuyers.id, id), eq(shopBuyers.emails, emails));
  await db
    .update(shopBuyers)
    .set({ emails: withStandIn(id, emails) })
    .where(isUnchanged);
}

/** Puts the customer back on the address that they had before. */
export async function giveUpAddress(write: Write, customer: Customer, mover: Mover): Promise<Result<undefined>> {
  // They may have typed a stranger's address first, and fetched their key at the second.
  const emails = withStandIn(mover.id, mover.emails.slice(0, -1));
  const saved = await write.save(customerKind, { before: customer, input: { email: emails.at(-1) } });
  if (!saved.ok) return refuseMovedAddress(customer.id, "email", "Give that customer another address, and try again.");
  await write.tx.update(shopBuyers).set({ emails }).where(eq(shopBuyers.id, mover.id));
  const warning: Warning = {
    code: "OTHER_EMAIL",
    message: `Customer ${customer.id} gave this address in a shop without proving it, and now has their former one or a stand-in. If the two are one person, merge them.`,
    params: { customerId: String(customer.id) },
  };
  return success(undefined, [warning]);
}
