import { and, eq } from "drizzle-orm";
import { alias } from "drizzle-orm/pg-core";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { customers, entitlements } from "../platform/db/tables/access.js";
import { emailsOf, hasAnyEmail, hasAnyId } from "./customer-directory.js";
import { allIdsOf } from "./sources.js";

/** Finds the customers who share an address, an id or an order with one of these. No index can refuse all such twins. */
export async function findLinkedCustomers(db: Db, customerIds: number[]): Promise<number[]> {
  const given = await db.select().from(customers).where(isAnyOf(customers.id, customerIds));
  const byName = (sameName: ReturnType<typeof hasAnyId>) =>
    db.select({ id: customers.id }).from(customers).where(sameName);
  const other = alias(entitlements, "other");
  const isSameOrder = and(eq(other.externalId, entitlements.externalId), eq(other.source, entitlements.source));
  const linked = [
    ...(await byName(hasAnyEmail(given.flatMap(emailsOf)))),
    ...(await byName(hasAnyId(given.flatMap(allIdsOf)))),
    ...(await db
      .select({ id: other.customerId })
      .from(entitlements)
      .innerJoin(other, isSameOrder)
      .where(isAnyOf(entitlements.customerId, customerIds))),
  ];
  return linked.map(({ id }) => id);
}
