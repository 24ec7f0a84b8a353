import { or } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { customers } from "../platform/db/tables/access.js";
import {
  asWords,
  refersToAny,
  textSearch,
  type Condition,
  type FilterContext,
} from "../platform/records/conditions.js";

/** The filter `search` of a customer's records. It finds them by their own text, or by their customer's. */
export function searchWithCustomer(
  customerId: PgColumn,
  ownText: (text: string, context: FilterContext) => Condition | Promise<Condition>,
) {
  return async (text: string, context: FilterContext): Promise<Condition> => {
    if (!text.trim()) return undefined;
    const otherEmails = asWords(customers.otherEmails);
    const isNamed = textSearch([customers.email, customers.name, otherEmails], text);
    return or(await ownText(text, context), await refersToAny(context.db, customerId, customers, isNamed));
  };
}
