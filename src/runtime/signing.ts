import { createHmac, timingSafeEqual } from "node:crypto";

/** An HMAC. Start the claim with a word for its purpose, so that no signature is valid for another one. */
export function sign(secret: string | Buffer, claim: string, encoding: "hex" | "base64url"): string {
  return createHmac("sha256", secret).update(claim).digest(encoding);
}

/** Compares in constant time, so that the time of an answer says nothing about the right signature. */
export function isSameSignature(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}
