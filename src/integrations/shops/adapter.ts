import { createHmac } from "node:crypto";
import type { IncomingHttpHeaders } from "node:http";
import { z } from "zod";
import { email } from "../../licensing/customers.js";
import { requiredText } from "../../platform/records/field-schemas.js";
import { isSameSignature } from "../../runtime/signing.js";
import { shortened } from "../../runtime/text.js";
import type { BuyerFact, Fact } from "./facts.js";

export interface ShopRequest {
  headers: IncomingHttpHeaders;
  /** The bytes as they were sent. */
  body: Buffer;
}

export type Verdict = "valid" | "wrong-signature" | "wrong-time";

export interface Reading {
  /** Tells a repeat. With none, the body does. */
  id?: string;
  type: string;
  /** With none, the event is ignored. */
  facts: Fact[];
  isTest?: boolean;
  /** Why the vendor must look at the event, whatever its facts come to. */
  problem?: string;
}

/** All that is particular to one kind of shop. It is pure. */
export interface ShopAdapter {
  /** True where the vendor gives the secret to the shop, so that Slipway can make one. */
  acceptsAnySecret: boolean;
  /** Where a new shop looks for its buyers' ids, unless the vendor says otherwise. */
  earlierSource: string | null;
  /** A request that only tests the address. It needs no signature, and nothing is stored. */
  isPing?(request: ShopRequest): boolean;
  verify(request: ShopRequest, secrets: string[], now: number): Verdict;
  /** Takes the parsed JSON of a verified request. It throws zod's error for a shape that it doesn't know. */
  read(body: unknown): Reading;
}

const MAX_CLOCK_GAP_SECONDS = 300;

/** Whether any of the signatures is an HMAC-SHA256 of the bytes under any of the secrets. */
export function isSigned(bytes: Buffer, signatures: string[], secrets: string[], encoding: "hex" | "base64"): boolean {
  return secrets
    .map((secret) => createHmac("sha256", secret).update(bytes).digest(encoding))
    .some((expected) => signatures.some((given) => isSameSignature(given, expected)));
}

interface TimedScheme {
  header: string;
  /** What stands between the header's `name=value` pairs. */
  separator: string;
  timeName: string;
  signatureName: string;
  /** What stands between the time and the body in the signed bytes. */
  joiner: string;
}

/** Verifies a header such as `t=1700000000,v1=<hex>`, which signs a time in seconds and the body. */
export function timedVerifier(scheme: TimedScheme): ShopAdapter["verify"] {
  return ({ headers, body }, secrets, now) => {
    const pairs = String(headers[scheme.header] ?? "")
      .split(scheme.separator)
      .map((pair) => pair.trim().split("="));
    const valuesOf = (wanted: string) => pairs.flatMap(([name, value = ""]) => (name === wanted ? value : []));
    const [time = ""] = valuesOf(scheme.timeName);
    const signed = Buffer.concat([Buffer.from(time + scheme.joiner), body]);
    if (!isSigned(signed, valuesOf(scheme.signatureName), secrets, "hex")) return "wrong-signature";
    return Math.abs(now / 1000 - Number(time)) <= MAX_CLOCK_GAP_SECONDS ? "valid" : "wrong-time";
  };
}

/** An id in a shop. */
export const shopId = requiredText(200);

/** Free text from a shop, which is mended and never refused, since a sale must not fail for a name. */
export const looseText = z
  .string()
  .transform((value) => shortened(value.replace(/[\p{Cc}\p{Cs}]/gu, " ").trim(), 200) || undefined)
  .optional()
  .catch(undefined);

/** No fact where the shop has no usable address. The buyer's purchases then wait for one. */
export function buyerFacts(fact: Omit<BuyerFact, "type" | "email">, address: unknown): BuyerFact[] {
  const parsed = email.safeParse(address);
  return parsed.success ? [{ type: "buyer", ...fact, email: parsed.data }] : [];
}
