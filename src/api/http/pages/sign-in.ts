import { randomUUID } from "node:crypto";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { countRefusal } from "../authentication.js";
import { isOwnForm, sendSignedOut, SESSION_COOKIE, SIGN_IN_COOKIE, type Sessions } from "./account-cookies.js";
import { sendPrivatePage } from "./send-page.js";
import { routes } from "../../../delivery/routes.js";
import type { RefusalLimiter } from "../../../platform/auth/refusal-limiter.js";
import { fieldsOf } from "../query.js";

export function signInRoutes(app: FastifyInstance, sessions: Sessions, refusalLimiter: RefusalLimiter): void {
  const { signIns, accountSecrets, pageRenderer, links } = sessions;
  const secure = links.base.startsWith("https:");
  const options = { path: links.accountPath, httpOnly: true, sameSite: "lax", secure } as const;

  function refuseLink(request: FastifyRequest, reply: FastifyReply) {
    countRefusal(refusalLimiter, request);
    return sendSignedOut(sessions, reply, "spent-link");
  }

  // Opening the link only shows a button, because mail scanners open every link.
  app.get(`${routes.account}/sign-in`, async (request, reply) => {
    const { token } = fieldsOf(request.query);
    const customer = await signIns.findCustomer("sign-in", token);
    if (!customer) return refuseLink(request, reply);
    const browser = request.cookies[SIGN_IN_COOKIE] || randomUUID();
    const data = { email: customer.email, token, csrf: accountSecrets.csrfTokenOf(browser) };
    const page = await pageRenderer.render({ template: "account/sign-in", data });
    return sendPrivatePage(reply.setCookie(SIGN_IN_COOKIE, browser, options), page, "account");
  });

  app.post(`${routes.account}/sign-in`, async (request, reply) => {
    if (!isOwnForm(sessions, request, SIGN_IN_COOKIE)) return sendSignedOut(sessions, reply, "stale-form");
    const session = await signIns.redeem(fieldsOf(request.body).token);
    if (!session) return refuseLink(request, reply);
    const former = request.cookies[SESSION_COOKIE];
    if (former) await signIns.signOut(former);
    return reply
      .setCookie(SESSION_COOKIE, session, options)
      .header("cache-control", "private, no-store")
      .redirect(links.accountPath, 303);
  });

  app.post(`${routes.account}/sign-out`, async (request, reply) => {
    const session = request.cookies[SESSION_COOKIE];
    if (!session) return sendSignedOut(sessions, reply, "no-session");
    if (!isOwnForm(sessions, request, SESSION_COOKIE)) return sendSignedOut(sessions, reply, "stale-form");
    await signIns.signOut(session);
    return sendSignedOut(sessions, reply.clearCookie(SESSION_COOKIE, options), "signed-out");
  });
}
