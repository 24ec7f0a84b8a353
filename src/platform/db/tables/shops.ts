import { sql } from "drizzle-orm";
import { boolean, index, jsonb, pgTable, primaryKey, text, uniqueIndex } from "drizzle-orm/pg-core";
import { customerId, entitlements } from "./access.js";
import { moment, recordColumns, recordId, textList, wideInteger } from "./columns.js";

export const shopKinds = ["stripe", "paddle", "woocommerce", "joomla"] as const;

/** What one of a shop's prices, products or groups gives. */
export interface ShopProduct {
  externalId: string;
  /** Null for something that opens no download, such as a T-shirt. */
  accessLevel: string | null;
  days: number | null;
  forLife: boolean;
  maxSites: number | null;
}

export const shops = pgTable("shops", {
  ...recordColumns(),
  alias: text().notNull().unique(),
  formerAliases: textList(),
  kind: text({ enum: shopKinds }).notNull(),
  /** The source of its customers and entitlements. It stays when the shop is renamed. */
  source: text().notNull().unique(),
  /** The source in which its buyers' ids were recorded before it was connected. */
  earlierSource: text(),
  testMode: boolean().notNull().default(false),
  secret: text(),
  formerSecret: text(),
  formerSecretExpiresAt: moment(),
  /** Those before the former one whose overlap hadn't ended yet, each with that end in milliseconds. None outlasts it. */
  olderSecrets: jsonb().$type<{ secret: string; until: number }[]>().notNull().default([]),
  products: jsonb().$type<ShopProduct[]>().notNull().default([]),
});

const shopId = () =>
  wideInteger()
    .notNull()
    .references(() => shops.id, { onDelete: "cascade" });

export const shopEventStatuses = ["pending", "applied", "ignored", "waiting", "unmapped", "failed"] as const;

/** What a shop has sent. It holds the facts that were read from the request, and never the request itself. */
export const shopEvents = pgTable(
  "shop_events",
  {
    id: recordId(),
    shopId: shopId(),
    externalId: text().notNull(),
    type: text().notNull(),
    receivedAt: moment().notNull(),
    status: text({ enum: shopEventStatuses }).notNull(),
    note: text(),
    /** What was wrong with the request itself, which no later event mends. */
    problem: text(),
    unmappedProducts: jsonb().$type<{ externalId: string; title?: string }[]>().notNull().default([]),
    facts: jsonb().$type<object[]>().notNull(),
    refs: textList(),
  },
  (table) => [
    uniqueIndex("shop_events_once").on(table.shopId, table.externalId),
    index("shop_events_received").on(table.receivedAt, table.id),
    index("shop_events_refs").using("gin", table.refs).with({ fastupdate: false }),
    index("shop_events_open")
      .on(table.shopId)
      .where(sql`${table.status} in ('waiting', 'unmapped', 'failed')`),
  ],
);

/** What events have proved. It outlives them, since a refund may come years after its payment. */
export const shopFacts = pgTable(
  "shop_facts",
  {
    id: recordId(),
    shopId: shopId(),
    key: text().notNull(),
    fact: jsonb().$type<object>().notNull(),
    refs: textList(),
    receivedAt: moment().notNull(),
  },
  (table) => [
    uniqueIndex("shop_facts_once").on(table.shopId, table.key),
    index("shop_facts_refs").using("gin", table.refs).with({ fastupdate: false }),
  ],
);

/** Which customer each of a shop's buyers is. */
export const shopBuyers = pgTable(
  "shop_buyers",
  {
    id: recordId(),
    shopId: shopId(),
    externalId: text().notNull(),
    customerId: customerId(),
    /** An email address or a name is only what the buyer typed, so a match by it proves nothing about them. */
    matchedBy: text({ enum: ["created", "id", "name", "email"] }).notNull(),
    /** The addresses that the shop has given a customer whom it created, the present one last. The first may be a stand-in. */
    emails: textList(),
    /** The name that the shop last gave. */
    name: text(),
    /** While the shop has the buyer blocked: whether it blocked the customer, or found them so. */
    block: text({ enum: ["set", "found"] }),
    /** When a site's user registered, as the site writes it. It tells apart two users who have had one id. */
    registered: text(),
  },
  (table) => [
    uniqueIndex("shop_buyers_once").on(table.shopId, table.externalId),
    index("shop_buyers_customer").on(table.customerId),
  ],
);

/** An entitlement as a shop's facts would have it. Times are in milliseconds. */
export interface GrantState {
  accessLevel: string;
  expiresAt: number | null;
  maxSites: number | null;
  renews: boolean;
  revoked: { at: number; reason: "refund" | "missing" } | null;
}

/** The entitlements that a shop has made, and so the only ones that it may change. */
export const shopGrants = pgTable(
  "shop_grants",
  {
    id: recordId(),
    shopId: shopId(),
    purchase: text().notNull(),
    /** Null once someone has deleted it. */
    entitlementId: wideInteger().references(() => entitlements.id, { onDelete: "set null" }),
    /** What the shop last made of it. Where the entitlement differs, someone has edited it. */
    written: jsonb().$type<GrantState>().notNull(),
    /** The end of other access that was running when it was bought, and that its days are added to. */
    addsTo: moment(),
  },
  (table) => [
    index("shop_grants_purchase").on(table.shopId, table.purchase),
    index("shop_grants_entitlement").on(table.entitlementId),
  ],
);

/** Hashes of an erased customer's ids and addresses, by which a repeat of their events is dropped. */
export const shopErasures = pgTable(
  "shop_erasures",
  { shopId: shopId(), digest: text().notNull(), erasedAt: moment().notNull() },
  (table) => [primaryKey({ columns: [table.shopId, table.digest] })],
);

/** The same for shops that are connected after the erasure. */
export const earlierErasures = pgTable("earlier_erasures", {
  digest: text().primaryKey(),
  erasedAt: moment().notNull(),
});
