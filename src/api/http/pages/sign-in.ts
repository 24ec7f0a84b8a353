import { randomUUID } from "node:crypto";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import { tooManyRefusals } from "../authentication.js";
import type { Services } from "../services.js";
import {
  accountPath,
  cookieOptions,
  isOwnForm,
  sendSignedOut,
  SESSION_COOKIE,
  SIGN_IN_COOKIE,
} from "./account-cookies.js";
import { fieldsOf } from "./form-fields.js";
import { sendPrivatePage } from "./send-page.js";

export function signInRoutes(app: FastifyInstance, services: Services): void {
  const { signIns, accountSecrets, pageRenderer, refusalLimiter } = services;
  const options = cookieOptions(services);

  function refuseLink(request: FastifyRequest, reply: FastifyReply) {
    const wait = refusalLimiter.count(request.ip);
    if (wait > 0) throw tooManyRefusals(services, wait);
    return sendSignedOut(services, reply, "spent-link");
  }

  // Opening the link only shows a button, because mail scanners open every link.
  app.get("/account/sign-in", async (request, reply) => {
    const { token } = fieldsOf(request.query);
    const customer = await signIns.customerOf("sign-in", token);
    if (!customer) return refuseLink(request, reply);
    const browser = request.cookies[SIGN_IN_COOKIE] || randomUUID();
    const data = { email: customer.email, token, csrf: accountSecrets.csrfTokenOf(browser) };
    return sendPrivatePage(
      reply.setCookie(SIGN_IN_COOKIE, browser, options),
      await pageRenderer.render({ template: "account/sign-in", data }),
      "account",
    );
  });

  app.post("/account/sign-in", async (request, reply) => {
    if (!isOwnForm(services, request, SIGN_IN_COOKIE)) return sendSignedOut(services, reply, "stale-form");
    const session = await signIns.redeem(fieldsOf(request.body).token);
    if (!session) return refuseLink(request, reply);
    const former = request.cookies[SESSION_COOKIE];
    if (former) await signIns.signOut(former);
    return reply
      .setCookie(SESSION_COOKIE, session, options)
      .header("cache-control", "private, no-store")
      .redirect(accountPath(services), 303);
  });

  app.post("/account/sign-out", async (request, reply) => {
    const session = request.cookies[SESSION_COOKIE];
    if (!session) return sendSignedOut(services, reply, "no-session");
    if (!isOwnForm(services, request, SESSION_COOKIE)) return sendSignedOut(services, reply, "stale-form");
    await signIns.signOut(session);
    return sendSignedOut(services, reply.clearCookie(SESSION_COOKIE, options), "signed-out");
  });
}
