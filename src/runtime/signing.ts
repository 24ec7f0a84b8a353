import { createHmac, hash, timingSafeEqual } from "node:crypto";

/** A SHA-256 in base64url, for what is recognised but not kept. Stored rows have these, so the form can't change. */
export const digestOf = (value: string | Buffer) => hash("sha256", value, "base64url");

/** An HMAC. Start the claim with a word for its purpose, so that no signature is valid for another one. */
export function sign(secret: string | Buffer, claim: string, encoding: "hex" | "base64url"): string {
  return createHmac("sha256", secret).update(claim).digest(encoding);
}

/** Compares in constant time, so that the time of an answer says nothing about the right signature. */
export function isSameSignature(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}
