import { domainToASCII } from "node:url";
import { eq, inArray, or, sql } from "drizzle-orm";
import { z } from "zod";
import { downloadIds } from "../platform/db/tables/access.js";
import { updateStreams } from "../platform/db/tables/catalogue.js";
import { sites, siteStreams } from "../platform/db/tables/sites.js";
import { cacheTags } from "../platform/records/cache-tags.js";
import { textSearch } from "../platform/records/conditions.js";
import type { RecordKind } from "../platform/records/record-kind.js";
import { searchWithCustomer } from "./customer-search.js";
import { readSiteHost } from "./site-host.js";

export type Site = typeof sites.$inferSelect;

const matchesSearch = searchWithCustomer(sites.customerId, (search, { db }) => {
  const hostPart = readSiteHost(search) ?? domainToASCII(search);
  const keys = db
    .select({ id: downloadIds.id })
    .from(downloadIds)
    .where(textSearch([downloadIds.label], search));
  const running = db
    .select({ id: siteStreams.siteId })
    .from(siteStreams)
    .innerJoin(updateStreams, eq(updateStreams.id, siteStreams.streamId))
    .where(textSearch([sql`concat_ws(' ', ${updateStreams.name}, ${siteStreams.version})`], search));
  return or(
    textSearch([sites.host, sites.joomla], search),
    textSearch([sites.host], hostPart),
    inArray(sites.downloadIdId, keys),
    inArray(sites.id, running),
  );
});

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
