import { domainToASCII } from "node:url";
import { eq, inArray, or } from "drizzle-orm";
import { z } from "zod";
import { customers } from "../platform/db/tables/access.js";
import { sites } from "../platform/db/tables/sites.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { textSearch, type Condition, type FilterContext } from "../platform/records/conditions.js";
import type { RecordKind } from "../platform/records/record-kind.js";
import { readSiteHost } from "./site-host.js";

export type Site = typeof sites.$inferSelect;

function matchesSearch(search: string, { db }: FilterContext): Condition {
  if (!search.trim()) return undefined;
  const owners = db
    .select({ id: customers.id })
    .from(customers)
    .where(textSearch([customers.email], search));
  const hostPart = readSiteHost(search) ?? domainToASCII(search);
  return or(textSearch([sites.host], search), textSearch([sites.host], hostPart), inArray(sites.customerId, owners));
}

/** Downloads make sites and keep them up to date. A caller can only delete one. */
export const siteKind: RecordKind<Site> = {
  name: "site",
  noun: "site",
  table: sites,
  read: "manageCustomers",
  write: "manageCustomers",
  locks: ["traffic"],
  schema: z.strictObject({}),
  cacheTags: ({ customerId }) => [cacheTags.customer(customerId)],
  defaultOrder: { field: "firstSeenAt", direction: "asc" },
  filters: {
    search: matchesSearch,
    host: (text: string) => eq(sites.host, readSiteHost(text) ?? ""),
    customerId: sites.customerId,
    downloadIdId: sites.downloadIdId,
    joomla: sites.joomla,
  },
};
