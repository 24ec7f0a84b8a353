import { createHash, randomBytes } from "node:crypto";
import { isSameSignature, sign } from "../../../runtime/signing.js";

export type Purpose = "sign-in" | "session";

export function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("base64url");
}

/** Random secrets that carry a signature, so that a made-up one is refused without asking the database. */
export class AccountSecrets {
  constructor(private readonly signingSecret: Buffer) {}

  create(purpose: Purpose): string {
    const random = randomBytes(24).toString("hex");
    return random + this.sign(`${purpose} ${random}`);
  }

  isGenuine(purpose: Purpose, secret: string): boolean {
    return isSameSignature(secret.slice(48), this.sign(`${purpose} ${secret.slice(0, 48)}`));
  }

  /** What a form must send back. Another website can have the browser send the cookie, but can't work this out. */
  csrfTokenOf(cookie: string): string {
    return this.sign(`form ${cookie}`);
  }

  acceptsCsrfToken(cookie: string | undefined, token: string | undefined): boolean {
    return Boolean(cookie && token && isSameSignature(token, this.csrfTokenOf(cookie)));
  }

  // It is hex, because mail clients cut a link short at a final dash or underscore.
  private sign(claim: string): string {
    return sign(this.signingSecret, `account ${claim}`, "hex").slice(0, 32);
  }
}
