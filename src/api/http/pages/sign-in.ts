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
import type { Submissions } from "../../../delivery/pages/account/submissions.js";
import type { Languages } from "../../../delivery/pages/languages/languages.js";
import type { MailSettings } from "../../../integrations/mail/mail-settings.js";
import { SESSION_COOKIE, type Viewers } from "./viewers.js";

/** Ties the sign-in form to one browser, so that no other website can sign a person in to an account that isn't theirs. */
const SIGN_IN_COOKIE = "slipway_sign_in";

export interface Sessions {
  signIns: SignIns;
  accountSecrets: AccountSecrets;
  pageRenderer: PageRenderer;
  submissions: Submissions;
  languages: Languages;
  viewers: Viewers;
  links: Links;
  mailSettings: MailSettings;
}

const isFromHere = ({ headers }: FastifyRequest) => (headers["sec-fetch-site"] ?? "same-origin") === "same-origin";

/** Whether a form was posted from one of these pages, by the browser that holds the cookie. */
export function isOwnForm({ accountSecrets }: Sessions, request: FastifyRequest, cookie: string): boolean {
  return isFromHere(request) && accountSecrets.acceptsCsrfToken(request.cookies[cookie], fieldsOf(request.body).csrf);
}

export async function sendSignedOut(
  { pageRenderer, viewers, mailSettings }: Sessions,
  reply: FastifyReply,
  reason: "no-session" | "signed-out" | "spent-link" | "stale-form",
) {
  const viewer = await viewers.of(reply);
  const mailsLinks = !viewer.customer && reason !== "stale-form" && (await mailSettings.sends("lostDownloadId"));
  const data = { reason, isSignedIn: Boolean(viewer.customer), mailsLinks, formId: randomUUID() };
  const page = await pageRenderer.render({ template: "account/signed-out", data }, viewer);
  return sendPrivatePage(reply.code(reason === "signed-out" ? 200 : 403), page, "account");
}

export function signInRoutes(app: FastifyInstance, sessions: Sessions, refusalLimiter: RefusalLimiter): void {
  const { signIns, accountSecrets, pageRenderer, languages, viewers, links } = sessions;
  const everywhere = viewers.cookieOptions;
  const inAccount = { ...everywhere, path: links.accountPath };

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
    const page = await pageRenderer.render({ template: "account/sign-in", data }, await viewers.asStranger(reply));
    return sendPrivatePage(reply.setCookie(SIGN_IN_COOKIE, browser, inAccount), page, "account");
  });

  app.post(`${routes.account}/sign-in`, async (request, reply) => {
    if (!isOwnForm(sessions, request, SIGN_IN_COOKIE)) return sendSignedOut(sessions, reply, "stale-form");
    const signedIn = await signIns.redeem(fieldsOf(request.body).token ?? "", request.cookies[SIGN_IN_COOKIE] ?? "");
    if (!signedIn) return refuseLink(request, reply);
    const { session, customer } = signedIn;
    if (!customer.language && (await languages.enabled()).length > 1)
      await signIns.keepLanguage(customer, (await viewers.translatorOf(request)).language);
    const former = request.cookies[SESSION_COOKIE];
    if (former && former !== session) {
      await signIns.signOut(former);
      // Slipway 0.1.0 set the cookie for this path, where it would hide the new one.
      reply.clearCookie(SESSION_COOKIE, inAccount);
    }
    return reply
      .setCookie(SESSION_COOKIE, session, everywhere)
      .header("cache-control", "private, no-store")
      .redirect(links.accountPath, 303);
  });

  app.post(`${routes.account}/sign-out`, async (request, reply) => {
    const session = request.cookies[SESSION_COOKIE];
    // The first of two clicks has taken the cookie. Another website's form comes without it too, and ends nothing.
    const isRepeat = isFromHere(request) && fieldsOf(request.body).csrf;
    if (!session) return sendSignedOut(sessions, reply, isRepeat ? "signed-out" : "no-session");
    if (!isOwnForm(sessions, request, SESSION_COOKIE)) return sendSignedOut(sessions, reply, "stale-form");
    await signIns.signOut(session);
    return sendSignedOut(sessions, reply.clearCookie(SESSION_COOKIE, everywhere), "signed-out");
  });
}
