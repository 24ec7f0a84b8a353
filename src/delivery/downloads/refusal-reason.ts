import { entitlementStatus } from "../../licensing/entitlement-status.js";
import type { DownloadRefusal, KeyLookup } from "../../licensing/grant.js";
import type { LevelBundles } from "../../licensing/level-bundles.js";

/** Finer than a refusal's code, because one code can have causes with different cures. */
export type RefusalReason =
  | Exclude<DownloadRefusal, "expired">
  | "broken-link"
  | "expired-link"
  | "replaced-key"
  | "limited-key"
  | "not-started"
  | "ended";

export interface Explanation {
  reason: RefusalReason;
  /** When the subscription ended, or when it starts. */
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
  const { limit, entitlements } = keyLookup;
  if (limit !== null && !bundles.get(limit)?.has(level)) return { reason: "limited-key", limit };

  const held = entitlements.filter(({ accessLevel }) => bundles.get(accessLevel)?.has(level));
  const times = (status: string, field: "startsAt" | "expiresAt") =>
    held.flatMap((each) => (entitlementStatus(each, now) === status ? (each[field]?.getTime() ?? []) : []));
  // Someone who has renewed already must not be asked to renew.
  const starts = times("pending", "startsAt");
  if (starts.length > 0) return { reason: "not-started", date: new Date(Math.min(...starts)) };
  const ends = times("expired", "expiresAt");
  return ends.length > 0 ? { reason: "ended", date: new Date(Math.max(...ends)) } : { reason: "not-entitled" };
}
