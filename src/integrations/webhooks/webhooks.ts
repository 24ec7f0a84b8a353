import { randomBytes } from "node:crypto";
import { and, eq, isNull, sql, type SQL } from "drizzle-orm";
import type { Logger } from "pino";
import type { Db } from "../../platform/db/database.js";
import { jobs } from "../../platform/db/tables/jobs.js";
import { webhookDeliveries, webhooks } from "../../platform/db/tables/webhooks.js";
import type { JobContext } from "../../platform/jobs/job-kind.js";
import type { JobRunner } from "../../platform/jobs/job-runner.js";
import { parseId } from "../../platform/records/field-schemas.js";
import { authorize, systemActor, type Actor } from "../../platform/records/permissions.js";
import type { ReadDependencies } from "../../platform/records/record-reader.js";
import { RecordService } from "../../platform/records/record-service.js";
import { failure, success, type Result } from "../../platform/records/result.js";
import { DAY_MS, HOUR_MS, MINUTE_MS } from "../../runtime/clock.js";
import type { HttpClient } from "../../runtime/http-client.js";
import type { AllowedHost } from "../../runtime/private-hosts.js";
import {
  addDeliveries,
  addDeliveryJobs,
  DELIVERY_JOB,
  newMessage,
  removeOldDeliveries,
  type Delivery,
} from "./deliveries.js";
import { overlappingSecrets, sendSigned, type Answer, type Webhook } from "./signed-request.js";
import { webhookKind } from "./webhook-kind.js";

const MAX_OLDER_SECRETS = 8;

/** A little over three days in all. */
const RETRY_DELAYS_MS = [
  5000,
  ...[1, 5, 30].map((minutes) => minutes * MINUTE_MS),
  ...[2, 5, 10, 14, 20, 24].map((hours) => hours * HOUR_MS),
];
const TEST_EVENT = "webhook.test";
const GONE = 410;

interface Dependencies extends ReadDependencies {
  outgoing: HttpClient;
  allowedPrivateHosts: readonly AllowedHost[];
  jobRunner: Pick<JobRunner, "add" | "wake">;
  logger: Logger;
}

type WithSecret = Result<{ webhook: Webhook; secret: string }>;

const newSecret = () => `whsec_${randomBytes(32).toString("base64")}`;
const showingSecret = (saved: Result<Webhook>): WithSecret =>
  saved.ok ? success({ webhook: saved.value, secret: saved.value.secret }) : saved;

async function findDelivery(db: Db, condition: SQL) {
  const [found] = await db
    .select({ delivery: webhookDeliveries, webhook: webhooks })
    .from(webhookDeliveries)
    .innerJoin(webhooks, eq(webhooks.id, webhookDeliveries.webhookId))
    .where(condition);
  return found;
}

/** Keeps the webhooks, and sends them their events. */
export class Webhooks extends RecordService<Webhook> {
  constructor(private readonly parts: Dependencies) {
    super(parts, webhookKind(parts.allowedPrivateHosts));
  }

  start(): void {
    const { store, jobRunner } = this.parts;
    store.subscribers.push(async (write, events) => {
      if ((await addDeliveries(write, events)) > 0) write.afterCommit(() => jobRunner.wake());
    });
    jobRunner.add(
      {
        name: DELIVERY_JOB,
        callsOut: true,
        retryDelaysMs: RETRY_DELAYS_MS,
        // A delivery ends its own job with its last try. The tries beyond that are for crashes.
        maxTries: RETRY_DELAYS_MS.length + 3,
        run: (_payload, context) => this.deliver(context),
      },
      { name: "old-webhook-deliveries", everyMs: HOUR_MS, run: () => removeOldDeliveries(store.db, store.clock()) },
    );
  }

  add(actor: Actor, input: object): Promise<WithSecret> {
    return this.write(actor, async (write) =>
      showingSecret(await write.save(this.kind, { before: null, input, derived: { secret: newSecret() } })),
    );
  }

  /** The old secret signs too for a day, so that the receiver misses nothing while it is changed over. */
  rotateSecret(actor: Actor, id: string): Promise<WithSecret> {
    return this.change(actor, id, async (write, before) => {
      const formerSecretEndsAt = new Date(write.now.getTime() + DAY_MS);
      // After a lost answer nobody has seen the present secret, and the receiver still has the one before it.
      const olderSecrets = overlappingSecrets(before, write.now).slice(0, MAX_OLDER_SECRETS);
      const derived = { secret: newSecret(), formerSecret: before.secret, formerSecretEndsAt, olderSecrets };
      return showingSecret(await write.save(this.kind, { before, input: {}, derived }, "rotateSecret"));
    });
  }

  /** Tries once, past the queue and even when the webhook is off, and waits for the answer. */
  async sendTest(actor: Actor, id: string): Promise<Result<Delivery>> {
    const made = await this.change(actor, id, async (write, webhook) => {
      const message = newMessage(TEST_EVENT, { webhookId: String(webhook.id) }, write.now);
      const row = { webhookId: webhook.id, ...message };
      const [delivery] = await write.tx.insert(webhookDeliveries).values(row).returning();
      write.audit({ action: "webhook.test", recordId: webhook.id, label: this.kind.label?.(webhook) });
      return success({ webhook, delivery: delivery as Delivery });
    });
    if (!made.ok) return made;
    const answer = await sendSigned(this.parts.outgoing, made.value, new Date(this.store.clock()));
    return success(await this.noteAnswer(made.value.delivery, answer, true));
  }

  /** Sends the same event under the same id. One that waits for its next try gets it now. */
  resend(actor: Actor, id: string): Promise<Result<Delivery>> {
    authorize(actor, this.kind.write);
    const isThis = eq(webhookDeliveries.id, parseId(id));
    return this.write(actor, async (write) => {
      const { tx, now } = write;
      const found = await findDelivery(tx, isThis);
      if (!found) return failure("NOT_FOUND", "id", "No delivery has this id. It may have been deleted.");
      const { delivery, webhook } = found;
      if (!webhook.enabled) return failure("INVALID_STATE", "id", "This webhook is turned off. Turn it on first.");
      write.audit({ action: "webhookDelivery.resend", recordId: delivery.id, label: delivery.type });
      write.afterCommit(() => this.parts.jobRunner.wake());
      if (delivery.jobId) {
        await tx
          .update(jobs)
          .set({ runAt: now })
          .where(and(eq(jobs.id, delivery.jobId), isNull(jobs.claim)));
        return success(delivery);
      }
      const [jobId = null] = await addDeliveryJobs(write, [delivery]);
      await tx.update(webhookDeliveries).set({ jobId, deliveredAt: null }).where(isThis);
      return success({ ...delivery, jobId, deliveredAt: null });
    });
  }

  private async deliver({ id, failures, signal }: JobContext): Promise<void> {
    const { store, outgoing, logger } = this.parts;
    const found = await findDelivery(store.db, eq(webhookDeliveries.jobId, id));
    if (!found?.webhook.enabled) return;
    const { delivery, webhook } = found;
    const answer = await sendSigned(outgoing, found, new Date(store.clock()), signal);
    // What the old URL says is no reason to give up, if the webhook has been given a new one meanwhile.
    const hasItsUrl = and(eq(webhooks.id, webhook.id), eq(webhooks.url, webhook.url));
    const isGone = answer.responseStatus === GONE && (await store.db.$count(webhooks, hasItsUrl)) > 0;
    const isLastTry = isGone || delivery.type === TEST_EVENT || failures >= RETRY_DELAYS_MS.length;
    await this.noteAnswer(delivery, answer, isLastTry);
    if (!answer.error) return;
    if (!isLastTry) throw new Error(answer.error);
    // With its revision, so that a webhook that has been given a new URL meanwhile stays on.
    if (isGone) await this.update(systemActor("webhooks"), webhook.id, { enabled: false }, webhook.revision);
    const outcome = isGone ? "A webhook is turned off, as its receiver asks" : "A webhook's delivery was given up";
    logger.error({ webhookId: webhook.id, deliveryId: delivery.id }, `${outcome}: ${answer.error}`);
  }

  private async noteAnswer(delivery: Delivery, answer: Answer, isLastTry: boolean): Promise<Delivery> {
    const now = new Date(this.store.clock());
    const end = answer.error ? isLastTry && { jobId: null } : { jobId: null, deliveredAt: now };
    const [noted = delivery] = await this.store.db
      .update(webhookDeliveries)
      .set({ ...answer, ...end, lastTriedAt: now, tries: sql`${webhookDeliveries.tries} + 1` })
      .where(eq(webhookDeliveries.id, delivery.id))
      .returning();
    return noted;
  }
}
