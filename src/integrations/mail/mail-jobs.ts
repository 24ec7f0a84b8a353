// How a write asks for a mail. A job holds no address and no link: the mail is put together when it is sent.
import type { sentMails } from "../../platform/db/tables/mail.js";
import type { EmittedEvents } from "../../platform/records/events.js";
import type { Write } from "../../platform/records/record-kind.js";

export type MailKind = typeof sentMails.$inferSelect.kind;

/** Each kind has a queue of its own, so that a day's reminders keep nobody waiting for a link. */
export const mailJob = (kind: MailKind) => `mail:${kind}`;

export interface Welcome {
  customerId: number;
  /** The shop. A customer gets one welcome from each. */
  source: string;
  /** The language of the checkout, such as `de-DE`. */
  language?: string | null;
}

export interface LinkRequest {
  /** Null for an address that is no customer's. */
  customerId: number | null;
  language: string;
}

export interface Reminder {
  customerId: number;
  /** Each entitlement's end, by its id. */
  ends: Record<number, string | null>;
}

/** Safe to repeat. */
export function requestWelcome(write: Write, welcome: Welcome): void {
  if (!write.isHistory) write.addJob({ kind: mailJob("welcome"), payload: welcome });
}

/** One for each customer, however many of their entitlements end together. */
export function requestReminders(write: Write, events: EmittedEvents): void {
  const endsOf = new Map<number, Reminder["ends"]>();
  for (const { type, payload } of events.select(["entitlement.expiring"])) {
    if (type !== "entitlement.expiring") continue;
    endsOf.set(payload.customerId, { ...endsOf.get(payload.customerId), [payload.entitlementId]: payload.expiresAt });
  }
  for (const [customerId, ends] of endsOf) write.addJob({ kind: mailJob("reminder"), payload: { customerId, ends } });
}
