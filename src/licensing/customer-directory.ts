import { or, sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import type { Db } from "../platform/db/database.js";
import { isAnyOf } from "../platform/db/row-sets.js";
import { customers } from "../platform/db/tables/access.js";
import { allIdsOf, DEFAULT_SOURCE, idsIn } from "./sources.js";

type Customer = typeof customers.$inferSelect;

/** One index lookup for each value. An overlap of two lists would compare every pair, in every row. */
function isHolder(column: PgColumn, values: string[]): SQL {
  return sql`${customers.id} = any(array(
    select holder.id from jsonb_array_elements_text(${JSON.stringify(values)}::jsonb) as wanted (value),
    lateral (select ${customers.id} from ${customers} where ${column} @> array[wanted.value] offset 0) as holder))`;
}

/** A customer's own address, and those that were merged into them. All are in lower case. */
export function emailsOf({ email, otherEmails }: Customer): string[] {
  return [email, ...otherEmails];
}

/** True of the customers who have one of these ids, each given as `source:id`. */
export function hasAnyId(sourceIds: string[]): SQL | undefined {
  const externalIds = idsIn({ externalId: null, sourceIds }, DEFAULT_SOURCE);
  return or(isAnyOf(customers.externalId, externalIds), isHolder(customers.sourceIds, sourceIds));
}

/** True of the customers who have one of these addresses, as their own or through a merge. */
export function hasAnyEmail(emails: string[]): SQL | undefined {
  return or(isAnyOf(customers.email, emails), isHolder(customers.otherEmails, emails));
}

/** Every address of the customers who have one of these. */
export async function findHeldEmails(db: Db, emails: string[]): Promise<Set<string>> {
  const holders = emails.length > 0 ? await db.select().from(customers).where(hasAnyEmail(emails)) : [];
  return new Set(holders.flatMap(emailsOf));
}

export interface CustomerDirectory {
  byEmail: Map<string, Customer>;
  /** By `source:id`. */
  bySourceId: Map<string, Customer>;
}

/** Finds the customers of a whole batch in one statement. */
export async function lookUpCustomers(
  db: Db,
  { emails = [], sourceIds = [] }: { emails?: string[]; sourceIds?: string[] },
): Promise<CustomerDirectory> {
  const found = await db
    .select()
    .from(customers)
    .where(or(hasAnyEmail(emails), hasAnyId(sourceIds)));
  const by = (namesOf: (customer: Customer) => string[]) =>
    new Map(found.flatMap((customer) => namesOf(customer).map((name) => [name, customer] as const)));
  return { byEmail: by(emailsOf), bySourceId: by(allIdsOf) };
}
