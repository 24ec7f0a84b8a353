import { boolean, index, pgTable, text } from "drizzle-orm/pg-core";
import { customerId } from "./access.js";
import { moment, recordColumns, recordId } from "./columns.js";

/** One row at most. */
export const mailSettings = pgTable("mail_settings", {
  ...recordColumns(),
  welcome: boolean().notNull().default(true),
  lostDownloadId: boolean().notNull().default(true),
  reminder: boolean().notNull().default(true),
});

/** What has gone out, so that nothing is sent twice or too often. It holds neither address nor text. */
export const sentMails = pgTable(
  "sent_mails",
  {
    id: recordId(),
    customerId: customerId(),
    kind: text({ enum: ["welcome", "lost-download-id", "reminder"] }).notNull(),
    /** Of one kind, a customer gets one mail for each topic. */
    topic: text(),
    /** What the visitor or the shop asked for. */
    language: text(),
    sentAt: moment().notNull(),
  },
  (table) => [index("sent_mails_customer").on(table.customerId)],
);
