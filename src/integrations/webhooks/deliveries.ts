import { randomUUID } from "node:crypto";
import { and, eq, gt, isNotNull, isNull, lt } from "drizzle-orm";
import { chunk } from "es-toolkit";
import type { Db } from "../../platform/db/database.js";
import { insertRows } from "../../platform/db/row-sets.js";
import { jobs } from "../../platform/db/tables/jobs.js";
import { webhookDeliveries, webhooks } from "../../platform/db/tables/webhooks.js";
import { insertJobs } from "../../platform/jobs/job-table.js";
import { searchIn } from "../../platform/records/conditions.js";
import { customerIdOf, loadEventData } from "../../platform/records/event-data.js";
import type { EmittedEvents } from "../../platform/records/events.js";
import type { GuardedTable, Write } from "../../platform/records/record-kind.js";
import { DAY_MS } from "../../runtime/clock.js";

export type Delivery = typeof webhookDeliveries.$inferSelect;
export type DeliveryStatus = "pending" | "delivered" | "failed";

export const DELIVERY_JOB = "webhook";
const KEPT_DAYS = 30;
const ROWS_A_STATEMENT = 1000;

const { deliveredAt, jobId } = webhookDeliveries;
const statusConditions = {
  pending: isNotNull(jobId),
  delivered: isNotNull(deliveredAt),
  failed: and(isNull(jobId), isNull(deliveredAt)),
};

export function deliveryStatus({ deliveredAt, jobId }: Delivery): DeliveryStatus {
  return deliveredAt ? "delivered" : jobId ? "pending" : "failed";
}

export const deliveryList: GuardedTable<Delivery> = {
  noun: "delivery",
  table: webhookDeliveries,
  read: "administer",
  defaultOrder: { field: "createdAt", direction: "desc" },
  filters: {
    search: searchIn(webhookDeliveries.body, webhookDeliveries.messageId, webhookDeliveries.error),
    webhookId: webhookDeliveries.webhookId,
    type: webhookDeliveries.type,
    status: (status: DeliveryStatus) => statusConditions[status],
  },
};

/** Each webhook has a queue of its own, so it gets one request at a time and holds up no other. */
const queueOf = (webhookId: number) => `webhook:${webhookId}`;

/** Writes a job for each of these deliveries, and answers with the jobs' ids. */
export function addDeliveryJobs({ tx, now }: Write, deliveries: Pick<Delivery, "webhookId">[]): Promise<number[]> {
  const added = deliveries.map(({ webhookId }) => ({ kind: DELIVERY_JOB, queue: queueOf(webhookId), payload: {} }));
  return insertJobs(tx, added, now);
}

/** Gives up the deliveries that a webhook still waits for. */
export async function removeDeliveryJobs(tx: Db, webhookId: number): Promise<void> {
  await tx.delete(jobs).where(eq(jobs.queue, queueOf(webhookId)));
}

/** Ends the waits that a receiver's failures have caused. */
export async function hurryDeliveryJobs({ tx, now }: Write, webhookId: number): Promise<void> {
  await tx
    .update(jobs)
    .set({ runAt: now })
    .where(and(eq(jobs.queue, queueOf(webhookId)), gt(jobs.runAt, now)));
}

export function newMessage(type: string, data: object, createdAt: Date) {
  const body = JSON.stringify({ type, timestamp: createdAt.toISOString(), data });
  return { messageId: `msg_${randomUUID().replaceAll("-", "")}`, type, body, createdAt };
}

/** Writes the deliveries of a write's events with their jobs, and answers with their number. */
export async function addDeliveries(write: Write, emitted: EmittedEvents): Promise<number> {
  const { tx, now } = write;
  const { id, events, enabled } = webhooks;
  // Locked, so that none is deleted before the commit.
  const listening = await tx.select({ id, events }).from(webhooks).where(eq(enabled, true)).for("key share");
  const wanted = listening.flatMap(({ id, events }) => emitted.select(events).map((event) => ({ id, event })));
  for (const some of chunk(wanted, ROWS_A_STATEMENT)) {
    const dataOf = await loadEventData(tx, [...new Set(some.map(({ event }) => event))], write.isHistory);
    const deliveries = some.flatMap(({ id, event }) => {
      const data = dataOf.get(event);
      return data ? { webhookId: id, customerId: customerIdOf(event), ...newMessage(event.type, data, now) } : [];
    });
    const jobIds = await addDeliveryJobs(write, deliveries);
    const rows = deliveries.map((delivery, index) => ({ ...delivery, jobId: jobIds[index] }));
    const fields = ["webhookId", "customerId", "jobId", "messageId", "type", "body", "createdAt"];
    await insertRows(tx, webhookDeliveries, fields, rows);
  }
  return wanted.length;
}

export async function removeOldDeliveries(db: Db, now: number): Promise<void> {
  const isOld = lt(webhookDeliveries.createdAt, new Date(now - KEPT_DAYS * DAY_MS));
  await db.delete(webhookDeliveries).where(and(isOld, isNull(jobId)));
}
