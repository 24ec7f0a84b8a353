// A site that is restored from an older backup gives the ids of its lost users to new ones.
import { and, eq } from "drizzle-orm";
import { emailsOf } from "../../../licensing/customer-directory.js";
import type { Db } from "../../../platform/db/database.js";
import { isAnyOf } from "../../../platform/db/row-sets.js";
import { customers } from "../../../platform/db/tables/access.js";
import { shopBuyers } from "../../../platform/db/tables/shops.js";
import { buyerRef, ofType, type Fact } from "../facts.js";
import type { Finding } from "../findings.js";
import type { Buyer } from "../shop-customers.js";

export const registeredAtAnotherTime = (buyer: Buyer, registered: string | undefined) =>
  Boolean(buyer.registered && registered && buyer.registered !== registered);

/** Leaves out the users who aren't the person that their id was linked to. They would otherwise get that customer's account. */
export async function withoutReusedIds(tx: Db, shopId: number, facts: Fact[]) {
  const members = new Map(ofType(facts, "member").map((member) => [member.buyer, member]));
  const findings: Finding[] = [];
  if (members.size === 0) return { facts, findings };
  const linked = await tx
    .select({ buyer: shopBuyers, customer: customers })
    .from(shopBuyers)
    .innerJoin(customers, eq(customers.id, shopBuyers.customerId))
    .where(and(eq(shopBuyers.shopId, shopId), isAnyOf(shopBuyers.externalId, members.keys())));

  const reused = new Set<string>();
  for (const { buyer, customer } of linked) {
    const { registered, email = "" } = members.get(buyer.externalId) ?? {};
    if (!registeredAtAnotherTime(buyer, registered) || emailsOf(customer).includes(email)) continue;
    reused.add(buyer.externalId);
    const note = `User ${buyer.externalId} has another address and registration date than the customer with that id, as happens after a site is restored. Delete that customer, and replay this event.`;
    findings.push({ ref: buyerRef(buyer.externalId), status: "failed", note });
  }
  return { facts: facts.filter((fact) => fact.type !== "member" || !reused.has(fact.buyer)), findings };
}
