import { domainToUnicode } from "node:url";
import { and, desc, eq, lt, ne } from "drizzle-orm";
import { z } from "zod";
import type { SignIns } from "../../delivery/pages/account/sign-ins.js";
import { hasAnyEmail } from "../../licensing/customer-directory.js";
import { email, type Customer } from "../../licensing/customers.js";
import { customers } from "../../platform/db/tables/access.js";
import { sentMails } from "../../platform/db/tables/mail.js";
import type { JobKind } from "../../platform/jobs/job-kind.js";
import type { JobRunner } from "../../platform/jobs/job-runner.js";
import { authorize, systemActor, type Actor } from "../../platform/records/permissions.js";
import type { Write } from "../../platform/records/record-kind.js";
import type { RecordStore } from "../../platform/records/record-store.js";
import { failure, Refusal, success, type Result } from "../../platform/records/result.js";
import { validate } from "../../platform/records/validate.js";
import { DAY_MS, HOUR_MS } from "../../runtime/clock.js";
import type { Letters } from "./letters.js";
import {
  mailJob,
  requestReminders,
  type LinkRequest,
  type MailKind,
  type Reminder,
  type Welcome,
} from "./mail-jobs.js";
import type { MailSettings } from "./mail-settings.js";
import { loadLapsing } from "./reminders.js";
import type { Letter, Smtp } from "./smtp.js";

const WELCOME_LINK_HOURS = 24;
const ASKED_LINK_HOURS = 1;
const LINKS_TO_A_MAILBOX = [
  { within: HOUR_MS, most: 3 },
  { within: DAY_MS, most: 10 },
];
const TRIES_FOR_A_DAY = 32;
const REMEMBERED_MS = 30 * DAY_MS;
const MAILER = systemActor("mail");

type SentMail = typeof sentMails.$inferSelect;

interface Dependencies {
  store: RecordStore;
  jobRunner: Pick<JobRunner, "add">;
  mailSettings: MailSettings;
  letters: Letters;
  signIns: SignIns;
  /** Undefined on a server that sends no mail. */
  smtp: Smtp | undefined;
}

/** Sends customers their mail. Each kind goes one at a time, so what has been sent can't change under a check. */
export class Mail {
  constructor(private readonly dependencies: Dependencies) {}

  start(): void {
    const { store, jobRunner, smtp } = this.dependencies;
    if (smtp) store.subscribers.push(requestReminders);
    const job = (kind: MailKind, run: JobKind["run"], maxTries?: number) =>
      jobRunner.add({ name: mailJob(kind), callsOut: true, run, maxTries });
    job("welcome", (welcome: Welcome) => this.sendWelcome(welcome), TRIES_FOR_A_DAY);
    job("lost-download-id", (request: LinkRequest) => this.sendLink(request));
    job("reminder", (reminder: Reminder) => this.sendReminder(reminder), TRIES_FOR_A_DAY);
    jobRunner.add({ name: "old-sent-mails", everyMs: DAY_MS, run: () => this.forgetOld() });
  }

  /** It does the same work whoever's the address is, so that neither the answer nor its time tells. */
  async requestLink(typed: string | undefined, language: string): Promise<Result<null>> {
    const address = validate(email, typed);
    if (!address.ok) return address;
    // A browser sends an international domain in its ASCII form.
    const spellings = [address.value, address.value.replace(/[^@]+$/, domainToUnicode)];
    const request = async (write: Write) => {
      const [found] = await write.tx.select({ id: customers.id }).from(customers).where(hasAnyEmail(spellings));
      const payload: LinkRequest = { customerId: found?.id ?? null, language };
      write.addJob({ kind: mailJob("lost-download-id"), payload });
      return success(null);
    };
    return this.dependencies.store.write(MAILER, request, { locks: [] });
  }

  /** Waits for the mail server, so that an admin sees its answer. */
  async sendTest(actor: Actor, to: string): Promise<Result<true>> {
    authorize(actor, "administer");
    const { smtp } = this.dependencies;
    if (!smtp) return failure("INVALID_STATE", null, "No mail is set up. Set SLIPWAY_SMTP_URL and SLIPWAY_MAIL_FROM.");
    const given = validate(z.object({ to: email }), { to });
    if (!given.ok) return given;
    return smtp.send(given.value.to, { subject: "A test from Slipway", text: "Your server can send mail.\n" }).then(
      () => success(true),
      (error: Error) => failure("INVALID_STATE", null, error.message),
    );
  }

  private async sendWelcome({ customerId, source, language }: Welcome): Promise<void> {
    const { mailSettings, letters } = this.dependencies;
    const { customer, sent } = await this.findRecipient(customerId);
    if (!customer || !(await mailSettings.sends("welcome"))) return;
    if (sent.some(({ kind, topic }) => kind === "welcome" && topic === source)) return;
    const letter = await letters.write("welcome", customer, {
      languages: [customer.language, language],
      signInUrl: await this.signInUrl(customer, WELCOME_LINK_HOURS),
      values: { hours: WELCOME_LINK_HOURS },
    });
    await this.send(customer, letter, { kind: "welcome", topic: source, language: language ?? null });
  }

  private async sendLink({ customerId, language }: LinkRequest): Promise<void> {
    const { mailSettings, letters, store } = this.dependencies;
    const { customer, sent } = await this.findRecipient(customerId ?? 0);
    if (!customer || !(await mailSettings.sends("lostDownloadId"))) return;
    const ages = sent.flatMap(({ kind, sentAt }) => (kind === "lost-download-id" ? store.clock() - +sentAt : []));
    if (LINKS_TO_A_MAILBOX.some(({ within, most }) => ages.filter((age) => age < within).length >= most)) return;
    const letter = await letters.write("lost-download-id", customer, {
      languages: [language],
      signInUrl: await this.signInUrl(customer, ASKED_LINK_HOURS),
      values: { hours: ASKED_LINK_HOURS },
    });
    await this.send(customer, letter, { kind: "lost-download-id", topic: null, language });
  }

  private async sendReminder(reminder: Reminder): Promise<void> {
    const { mailSettings, letters, store } = this.dependencies;
    const { customer, sent } = await this.findRecipient(reminder.customerId);
    if (!customer || !(await mailSettings.sends("reminder"))) return;
    const topic = JSON.stringify(reminder.ends);
    const entitlements = await loadLapsing(store.db, reminder, new Date(store.clock()));
    if (entitlements.length === 0 || sent.some((mail) => mail.topic === topic)) return;
    const letter = await letters.write("reminder", customer, {
      // Not the language of a request for a link, which anyone can make.
      languages: [customer.language, sent.find(({ kind }) => kind === "welcome")?.language],
      values: { entitlements, count: entitlements.length },
    });
    await this.send(customer, letter, { kind: "reminder", topic, language: null });
  }

  /** There is no customer if they are blocked or gone. Their mails come with the newest first. */
  private async findRecipient(id: number): Promise<{ customer?: Customer; sent: SentMail[] }> {
    const { db } = this.dependencies.store;
    const [customer] = await db
      .select()
      .from(customers)
      .where(and(eq(customers.id, id), eq(customers.blocked, false)));
    if (!customer) return { sent: [] };
    return {
      customer,
      sent: await db.select().from(sentMails).where(eq(sentMails.customerId, id)).orderBy(desc(sentMails.id)),
    };
  }

  private async signInUrl({ id: customerId }: Customer, hours: number): Promise<string> {
    const request = { customerId, expiresInSeconds: hours * 3600 };
    const link = await this.dependencies.signIns.createLink(MAILER, request);
    if (!link.ok) throw new Refusal(link);
    return link.value.url;
  }

  private async send(customer: Customer, letter: Letter, note: Pick<SentMail, "kind" | "topic" | "language">) {
    const { smtp, store } = this.dependencies;
    await smtp?.send(customer.email, letter).catch((error: Error) => {
      // The id lets an admin find whose address to mend.
      error.message = `Customer ${customer.id}: ${error.message}`;
      throw error;
    });
    await store.db.insert(sentMails).values({ ...note, customerId: customer.id, sentAt: new Date(store.clock()) });
  }

  private async forgetOld(): Promise<void> {
    const { db, clock } = this.dependencies.store;
    await db
      .delete(sentMails)
      .where(and(ne(sentMails.kind, "welcome"), lt(sentMails.sentAt, new Date(clock() - REMEMBERED_MS))));
  }
}
