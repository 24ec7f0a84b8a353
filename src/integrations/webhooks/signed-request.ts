import type { webhooks } from "../../platform/db/tables/webhooks.js";
import { NoAnswer, type HttpClient, type HttpResponse } from "../../runtime/http-client.js";
import type { Delivery } from "./deliveries.js";

export type Webhook = typeof webhooks.$inferSelect;

/** `error` is null when the receiver has taken the event. It holds nothing of the answer's body, so it may be logged. */
export type Answer = Pick<Delivery, "responseStatus" | "responseBody" | "error">;

const ANSWER_BYTES_KEPT = 2000;

/** The replaced secrets that still sign, oldest first. */
export function overlappingSecrets({ olderSecrets, formerSecret, formerSecretEndsAt }: Webhook, now: Date) {
  const former = formerSecret ? [{ secret: formerSecret, until: formerSecretEndsAt?.getTime() ?? 0 }] : [];
  return [...olderSecrets, ...former].filter(({ until }) => until > now.getTime());
}

async function signedHeaders(webhook: Webhook, { messageId, body }: Delivery, now: Date) {
  const { Webhook: Signer } = await import("standardwebhooks");
  const secrets = [webhook, ...overlappingSecrets(webhook, now)].map(({ secret }) => secret);
  return {
    "content-type": "application/json",
    "user-agent": "Slipway",
    "webhook-id": messageId,
    "webhook-timestamp": String(Math.floor(now.getTime() / 1000)),
    "webhook-signature": secrets.map((each) => new Signer(each).sign(messageId, now, body)).join(" "),
  };
}

async function startOf(body: HttpResponse["body"]): Promise<string> {
  let start = Buffer.alloc(0);
  try {
    for await (const bytes of body as AsyncIterable<Buffer>) {
      start = Buffer.concat([start, bytes]);
      if (start.length >= ANSWER_BYTES_KEPT) break;
    }
  } catch {
    // The status has decided already, so a body that breaks off changes nothing.
  }
  return start.toString("utf8", 0, ANSWER_BYTES_KEPT).replaceAll("\0", "");
}

function problemOf(status: number, origin: string): string | null {
  if (status < 300) return null;
  if (status < 400) return `${origin} answered ${status}, and no redirect is followed. Give the webhook the final URL.`;
  return `${origin} answered ${status}.`;
}

/** Makes one try, as Standard Webhooks describes it. */
export async function sendSigned(
  outgoing: HttpClient,
  { webhook, delivery }: { webhook: Webhook; delivery: Delivery },
  now: Date,
  signal?: AbortSignal,
): Promise<Answer> {
  const headers = await signedHeaders(webhook, delivery, now);
  try {
    const { statusCode, body } = await outgoing.send(webhook.url, {
      method: "POST",
      headers,
      body: delivery.body,
      signal,
    });
    const error = problemOf(statusCode, new URL(webhook.url).origin);
    return { responseStatus: statusCode, responseBody: await startOf(body), error };
  } catch (error) {
    if (!(error instanceof NoAnswer) || signal?.aborted) throw error;
    return { responseStatus: null, responseBody: null, error: error.message };
  }
}
