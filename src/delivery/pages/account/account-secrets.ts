import { randomBytes } from "node:crypto";
import { isSameSignature, sign } from "../../../runtime/signing.js";

export type Purpose = "sign-in" | "session";

const PAGE_MARK_LENGTH = 16;

/** Random secrets that carry a signature, so that a made-up one is refused without asking the database. */
export class AccountSecrets {
  constructor(private readonly signingSecret: Buffer) {}

  create(purpose: Purpose): string {
    const random = randomBytes(24).toString("hex");
    return random + this.sign(`${purpose} ${random}`);
  }

  /** The session that one browser gets for one link. It is the same each time, so a second click gets it too. */
  sessionFor(token: string, browser: string): string {
    const derived = sign(this.signingSecret, `session-of ${token} ${browser}`, "hex").slice(0, 48);
    return derived + this.sign(`session ${derived}`);
  }

  isGenuine(purpose: Purpose, secret: string): boolean {
    return isSameSignature(secret.slice(48), this.sign(`${purpose} ${secret.slice(0, 48)}`));
  }

  /**
   * What a form must send back. Another website can have the browser send the cookie, but can't work this out. Each
   * page gets another, which tells a form that was sent twice from one that was filled in twice.
   */
  csrfTokenOf(cookie: string, page = randomBytes(PAGE_MARK_LENGTH / 2).toString("hex")): string {
    return page + this.sign(`form ${page} ${cookie}`);
  }

  acceptsCsrfToken(cookie: string | undefined, token: string | undefined): boolean {
    if (!cookie || !token) return false;
    return isSameSignature(token, this.csrfTokenOf(cookie, token.slice(0, PAGE_MARK_LENGTH)));
  }

  // It is hex, because mail clients cut a link short at a final dash or underscore.
  private sign(claim: string): string {
    return sign(this.signingSecret, `account ${claim}`, "hex").slice(0, 32);
  }
}
