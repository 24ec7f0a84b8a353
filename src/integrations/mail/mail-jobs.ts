// How a write asks for a mail. A job holds only ids, and the mail is put together when it is sent.
import type { Write } from "../../platform/records/record-kind.js";

interface Welcome {
  customerId: number;
  /** The shop. A customer gets one welcome from each. */
  source: string;
  /** The language of the checkout, such as `de-DE`. */
  language?: string | null;
}

/** Safe to repeat. */
export function requestWelcome(write: Write, welcome: Welcome): void {
  if (!write.isHistory) write.addJob({ kind: "mail:welcome", payload: welcome });
}
