import type { FastifyInstance } from "fastify";
import { LRUCache } from "lru-cache";
import { routes } from "../../../delivery/routes.js";
import type { Mail } from "../../../integrations/mail/mail.js";
import { RefusalLimiter } from "../../../platform/auth/refusal-limiter.js";
import { MINUTE_MS, type Clock } from "../../../runtime/clock.js";
import { digestOf } from "../../../runtime/signing.js";
import { fieldsOf } from "../query.js";
import { sendPrivatePage } from "./send-page.js";
import { sendSignedOut, type Sessions } from "./sign-in.js";

const REQUESTS_FROM_AN_ADDRESS = 10;
const FORMS_KEPT = 1000;
const WINDOW_MS = 15 * MINUTE_MS;

/** The form that mails a customer a sign-in link. */
export function lostDownloadIdRoute(app: FastifyInstance, sessions: Sessions, mail: Mail, clock: Clock): void {
  const { pageRenderer, viewers, mailSettings } = sessions;
  const limiter = new RefusalLimiter(REQUESTS_FROM_AN_ADDRESS, clock, WINDOW_MS);
  // A form that comes again, as by a double click, sends no second mail and uses up no try.
  const taken = new LRUCache<string, ReturnType<Mail["requestLink"]>>({ max: FORMS_KEPT, ttl: MINUTE_MS });

  app.post(`${routes.account}/lost-download-id`, async (request, reply) => {
    if (!(await mailSettings.sends("lostDownloadId"))) return reply.callNotFound();
    // Another website could get past the limit by having its own visitors post the form.
    if (request.headers["sec-fetch-site"] === "cross-site") return sendSignedOut(sessions, reply, "stale-form");
    const viewer = await viewers.of(reply);
    async function answer(status: number, outcome: string, data: object = {}) {
      const page = await pageRenderer.render(
        { template: "account/lost-download-id", data: { ...data, outcome } },
        viewer,
      );
      return sendPrivatePage(reply.code(status), page, "account");
    }

    const { email, formId } = fieldsOf(request.body);
    const form = digestOf(`${formId} ${email}`);
    const earlier = taken.get(form);
    const wait = earlier ? 0 : limiter.count(request.ip);
    if (wait > 0) {
      reply.header("retry-after", wait);
      return answer(429, "too-many", { minutes: Math.ceil(wait / 60) });
    }
    const asking = earlier ?? mail.requestLink(email, viewer.translator.language);
    if (formId && !earlier) {
      taken.set(form, asking);
      asking.catch(() => taken.delete(form));
    }
    return (await asking).ok ? answer(200, "sent") : answer(422, "no-address", { email, formId });
  });
}
