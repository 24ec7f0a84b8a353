import type { JWTVerifyGetKey } from "jose";
import { failure, success, type Result } from "../../platform/records/result.js";
import { quoted } from "../../runtime/text.js";
import { claimText, mismatch, type Claims } from "./claim-rules.js";
import { IssuerUnavailable } from "./issuer-keys.js";

const CLOCK_TOLERANCE_SECONDS = 10;
const LAST_SECOND = Date.UTC(9000, 0) / 1000;

const refused = (field: string | null, message: string) => failure("ACCESS_REFUSED", field, message);

/** The claims as the token gives them, which nobody has vouched for yet. */
export async function readUnverified(idToken: string): Promise<Result<Claims>> {
  const { decodeJwt } = await import("jose");
  try {
    return success(decodeJwt(idToken));
  } catch {
    return refused(null, "This is no ID token. Send the JWT that the CI service gave the job.");
  }
}

/** Checks what every ID token must have, whichever publisher it is for. It throws `IssuerUnavailable`. */
export async function verifyIdToken(
  idToken: string,
  keys: JWTVerifyGetKey,
  { issuer, audience, now }: { issuer: string; audience: string; now: Date },
): Promise<Result<{ claims: Claims; idTokenName: string; idTokenExpiresAt: Date }>> {
  const { jwtVerify, errors } = await import("jose");
  try {
    const { payload } = await jwtVerify(idToken, keys, {
      algorithms: ["RS256"],
      issuer: [issuer, `${issuer}/`],
      audience: [audience, `${audience}/`],
      requiredClaims: ["exp"],
      currentDate: now,
      clockTolerance: CLOCK_TOLERANCE_SECONDS,
    });
    const jti = claimText(payload, "jti");
    if (!jti) return mismatch(payload, "jti", "a name that no other token has");
    const idTokenExpiresAt = new Date(Math.min(payload.exp ?? 0, LAST_SECOND) * 1000);
    return success({ claims: payload, idTokenName: `${issuer} ${jti}`, idTokenExpiresAt });
  } catch (error) {
    if (error instanceof IssuerUnavailable) throw error;
    if (error instanceof errors.JOSEAlgNotAllowed) return refused("alg", "The ID token's alg must be RS256.");
    if (!(error instanceof errors.JWTClaimValidationFailed || error instanceof errors.JWTExpired))
      return refused(null, `The ID token's signature is not from a key of ${issuer}.`);
    const { claim, reason, payload } = error;
    if (reason === "missing") return refused(claim, `The ID token has no claim ${claim}.`);
    if (claim === "aud")
      return refused(
        claim,
        `The claim aud is ${quoted(String(payload.aud))}, and it must be this server's public URL, ${audience}.`,
      );
    const fault = error instanceof errors.JWTExpired ? "has expired" : "is not valid yet";
    return refused(claim, `By its claim ${claim}, the ID token ${fault}. The server's time is ${now.toISOString()}.`);
  }
}
