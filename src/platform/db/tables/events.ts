import { boolean, pgTable } from "drizzle-orm/pg-core";
import { entitlements } from "./access.js";
import { moment, wideInteger } from "./columns.js";

/** The last end of an entitlement that was announced as near or as past, so that each is announced once. */
export const announcedEnds = pgTable("announced_ends", {
  entitlementId: wideInteger()
    .primaryKey()
    .references(() => entitlements.id, { onDelete: "cascade" }),
  endsAt: moment().notNull(),
  hasPassed: boolean().notNull(),
});
