import type { CookieSerializeOptions } from "@fastify/cookie";
import type { FastifyReply, FastifyRequest } from "fastify";
import type { Services } from "../services.js";
import { fieldsOf } from "./form-fields.js";
import { sendPrivatePage } from "./send-page.js";

export const SESSION_COOKIE = "slipway_session";
/** Ties the sign-in form to one browser, so that no other site can sign a person in to an account that isn't theirs. */
export const SIGN_IN_COOKIE = "slipway_sign_in";

export function accountPath({ links }: Services): string {
  return `${links.basePath}/account`;
}

export function cookieOptions(services: Services): CookieSerializeOptions {
  return {
    path: accountPath(services),
    httpOnly: true,
    sameSite: "lax",
    secure: services.links.base.startsWith("https:"),
  };
}

/** Whether a form was posted from one of these pages, by the browser that holds the cookie. */
export function isOwnForm({ accountSecrets }: Services, request: FastifyRequest, cookie: string): boolean {
  const isFromHere = (request.headers["sec-fetch-site"] ?? "same-origin") === "same-origin";
  return isFromHere && accountSecrets.acceptsCsrfToken(request.cookies[cookie], fieldsOf(request.body).csrf);
}

export async function sendSignedOut(
  { pageRenderer, signIns }: Services,
  reply: FastifyReply,
  reason: "no-session" | "signed-out" | "spent-link" | "stale-form",
) {
  const isSignedIn = Boolean(await signIns.customerOf("session", reply.request.cookies[SESSION_COOKIE]));
  const page = await pageRenderer.render({ template: "account/signed-out", data: { reason, isSignedIn } });
  return sendPrivatePage(reply.code(reason === "signed-out" ? 200 : 403), page, "account");
}
