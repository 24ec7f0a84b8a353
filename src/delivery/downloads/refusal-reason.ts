import { entitlementStatus } from "../../licensing/entitlement-status.js";
import type { DownloadRefusal, KeyLookup } from "../../licensing/grant.js";
import type { LevelBundles } from "../../licensing/level-bundles.js";
import type { FinerReason } from "../../platform/db/tables/downloads.js";

/** Finer than a refusal's code, because one code can have causes with different cures. */
export type RefusalReason = Exclude<DownloadRefusal, "expired"> | FinerReason;

export interface Explanation {
  reason: RefusalReason;
  /** When the subscription ended or was revoked, or when it starts. */
  date?: Date;
  /** The level that an add-on ID is limited to. */
  limit?: string;
}

/** Why a key met `refusal` at the access level `level`. */
export function explainRefusal(
  refusal: DownloadRefusal,
  level: string,
  keyLookup: KeyLookup,
  bundles: LevelBundles,
  now: number,
): Explanation {
  if (typeof keyLookup === "string") return { reason: keyLookup === "expired" ? "expired-link" : keyLookup };
  if (refusal === "disabled-key" && keyLookup.replaced) return { reason: "replaced-key" };
  if (refusal !== "expired" && refusal !== "not-entitled") return { reason: refusal };
  const { limit, entitlements, revoked = [] } = keyLookup;
  if (limit !== null && !bundles.get(limit)?.has(level)) return { reason: "limited-key", limit };

  const coversLevel = ({ accessLevel }: { accessLevel: string }) => bundles.get(accessLevel)?.has(level);
  const held = entitlements.filter(coversLevel);
  const times = (status: string, field: "startsAt" | "expiresAt") =>
    held.flatMap((each) => (entitlementStatus(each, now) === status ? (each[field]?.getTime() ?? []) : []));
  // Someone who has renewed already must not be asked to renew.
  const starts = times("pending", "startsAt");
  if (starts.length > 0) return { reason: "not-started", date: new Date(Math.min(...starts)) };
  const ends = times("expired", "expiresAt");
  if (ends.length > 0) return { reason: "ended", date: new Date(Math.max(...ends)) };
  const revocations = revoked.filter(coversLevel).map(({ revokedAt }) => revokedAt.getTime());
  return revocations.length > 0
    ? { reason: "revoked", date: new Date(Math.max(...revocations)) }
    : { reason: "not-entitled" };
}
