import { and, gt, isNotNull, isNull, lte, or } from "drizzle-orm";
import { entitlements } from "../platform/db/tables/access.js";
import type { Condition } from "../platform/records/conditions.js";

export type EntitlementStatus = "active" | "pending" | "expired" | "revoked";

interface Term {
  startsAt: Date | null;
  expiresAt: Date | null;
  revokedAt: Date | null;
}

export function entitlementStatus({ startsAt, expiresAt, revokedAt }: Term, now: number): EntitlementStatus {
  if (revokedAt) return "revoked";
  if (startsAt && startsAt.getTime() > now) return "pending";
  return expiresAt && expiresAt.getTime() <= now ? "expired" : "active";
}

/** The same, as a filter. */
export function entitlementStatusCondition(status: EntitlementStatus, now: Date): Condition {
  const { startsAt, expiresAt, revokedAt } = entitlements;
  if (status === "revoked") return isNotNull(revokedAt);
  const period = {
    pending: gt(startsAt, now),
    expired: lte(expiresAt, now),
    active: and(or(isNull(startsAt), lte(startsAt, now)), or(isNull(expiresAt), gt(expiresAt, now))),
  };
  return and(isNull(revokedAt), period[status]);
}
