import { randomUUID } from "node:crypto";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { countRefusal } from "../authentication.js";
import { sendPrivatePage } from "./send-page.js";
import { routes } from "../../../delivery/routes.js";
import type { RefusalLimiter } from "../../../platform/auth/refusal-limiter.js";
import { fieldsOf } from "../query.js";
import type { Links } from "../../../delivery/links.js";
import type { AccountSecrets } from "../../../delivery/pages/account/account-secrets.js";
import type { SignIns } from "../../../delivery/pages/account/sign-ins.js";
import type { PageRenderer } from "../../../delivery/pages/page-renderer.js";

export const SESSION_COOKIE = "slipway_session";
/** Ties the sign-in form to one browser, so that no other website can sign a person in to an account that isn't theirs. */
const SIGN_IN_COOKIE = "slipway_sign_in";

export interface Sessions {
  signIns: SignIns;
  accountSecrets: AccountSecrets;
  pageRenderer: PageRenderer;
  links: Links;
}

/** Whether a form was posted from one of these pages, by the browser that holds the cookie. */
export function isOwnForm({ accountSecrets }: Sessions, request: FastifyRequest, cookie: string): boolean {
  const isFromHere = (request.headers["sec-fetch-site"] ?? "same-origin") === "same-origin";
  return isFromHere && accountSecrets.acceptsCsrfToken(request.cookies[cookie], fieldsOf(request.body).csrf);
}

export async function sendSignedOut(
  { pageRenderer, signIns }: Sessions,
  reply: FastifyReply,
  reason: "no-session" | "signed-out" | "spent-link" | "stale-form",
) {
  const isSignedIn = Boolean(await signIns.findCustomer("session", reply.request.cookies[SESSION_COOKIE]));
  const page = await pageRenderer.render({ template: "account/signed-out", data: { reason, isSignedIn } });
  return sendPrivatePage(reply.code(reason === "signed-out" ? 200 : 403), page, "account");
}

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
