import { boolean, index, integer, jsonb, pgTable, text } from "drizzle-orm/pg-core";
import { customers } from "./access.js";
import { moment, recordColumns, recordId, textList, wideInteger } from "./columns.js";
import { jobs } from "./jobs.js";

export const webhooks = pgTable("webhooks", {
  ...recordColumns(),
  url: text().notNull(),
  description: text(),
  events: textList(),
  enabled: boolean().notNull().default(true),
  secret: text().notNull(),
  /** Signs too for a while after a rotation. */
  formerSecret: text(),
  formerSecretEndsAt: moment(),
  /** Those before the former one whose day hadn't ended yet, each with that end in milliseconds. */
  olderSecrets: jsonb().$type<{ secret: string; until: number }[]>().notNull().default([]),
});

/** One event for one webhook, with the answer to its last try. */
export const webhookDeliveries = pgTable(
  "webhook_deliveries",
  {
    id: recordId(),
    webhookId: wideInteger()
      .notNull()
      .references(() => webhooks.id, { onDelete: "cascade" }),
    /** Whom the body names, so that it goes with their erasure. */
    customerId: wideInteger().references(() => customers.id, { onDelete: "cascade" }),
    /** The job that will try it. With none, it is done or given up. */
    jobId: wideInteger().references(() => jobs.id, { onDelete: "set null" }),
    messageId: text().notNull(),
    type: text().notNull(),
    /** As text, so that every try sends the same bytes. */
    body: text().notNull(),
    createdAt: moment().notNull(),
    deliveredAt: moment(),
    tries: integer().notNull().default(0),
    lastTriedAt: moment(),
    responseStatus: integer(),
    responseBody: text(),
    error: text(),
  },
  (table) => [
    index("webhook_deliveries_webhook").on(table.webhookId, table.createdAt),
    index("webhook_deliveries_customer").on(table.customerId),
    index("webhook_deliveries_job").on(table.jobId),
  ],
);
