import type { FastifyReply, FastifyRequest } from "fastify";
import { sendPrivatePage } from "./send-page.js";
import type { Links } from "../../../delivery/links.js";
import type { AccountSecrets } from "../../../delivery/pages/account/account-secrets.js";
import type { SignIns } from "../../../delivery/pages/account/sign-ins.js";
import type { PageRenderer } from "../../../delivery/pages/page-renderer.js";
import { fieldsOf } from "../query.js";

export const SESSION_COOKIE = "slipway_session";
/** Ties the sign-in form to one browser, so that no other website can sign a person in to an account that isn't theirs. */
export const SIGN_IN_COOKIE = "slipway_sign_in";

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
