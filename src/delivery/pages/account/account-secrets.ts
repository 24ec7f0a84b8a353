import { createHash, createHmac, randomBytes, timingSafeEqual } from "node:crypto";

export type Purpose = "sign-in" | "session";

export function hashOf(secret: string): string {
  return createHash("sha256").update(secret).digest("base64url");
}

function isSame(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(hashOf(given)), Buffer.from(hashOf(expected)));
}

/** Random secrets that carry a signature, so that a made-up one is refused without asking the database. */
export class AccountSecrets {
  constructor(private readonly signingSecret: Buffer) {}

  create(purpose: Purpose): string {
    const random = randomBytes(24).toString("hex");
    return random + this.sign(`${purpose} ${random}`);
  }

  isGenuine(purpose: Purpose, secret: string): boolean {
    return isSame(secret.slice(48), this.sign(`${purpose} ${secret.slice(0, 48)}`));
  }

  /** What a form must send back. Another site can have the browser send the cookie, but can't work this out. */
  csrfTokenOf(cookie: string): string {
    return this.sign(`form ${cookie}`);
  }

  acceptsCsrfToken(cookie: string | undefined, token: string | undefined): boolean {
    return Boolean(cookie && token && isSame(token, this.csrfTokenOf(cookie)));
  }

  // Hex, because mail clients cut a link short at a final dash or underscore.
  private sign(claim: string): string {
    return createHmac("sha256", this.signingSecret).update(`account ${claim}`).digest("hex").slice(0, 32);
  }
}
