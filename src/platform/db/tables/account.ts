import { index, pgTable, text } from "drizzle-orm/pg-core";
import { customerId } from "./access.js";
import { moment } from "./columns.js";

const secretColumns = () => ({
  secretHash: text().primaryKey(),
  customerId: customerId(),
  expiresAt: moment().notNull(),
});

/** A row goes when its link is used. */
export const signInLinks = pgTable("sign_in_links", secretColumns(), (table) => [
  index("sign_in_links_customer").on(table.customerId),
]);

export const accountSessions = pgTable(
  "account_sessions",
  {
    ...secretColumns(),
    /** The hash of the last form that was sent, and where it led once it was accepted. */
    lastForm: text(),
    lastLocation: text(),
    /** What that form did, until a page has said so. */
    notice: text(),
  },
  (table) => [index("account_sessions_customer").on(table.customerId)],
);
