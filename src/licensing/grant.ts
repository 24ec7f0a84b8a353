import type { refusals } from "../platform/db/tables/downloads.js";
import { entitlementStatus } from "./entitlement-status.js";
import type { LevelBundles } from "./level-bundles.js";
import { PUBLIC, REGISTERED } from "./level-references.js";

export type Refusal = (typeof refusals)[number];

export interface HeldEntitlement {
  accessLevel: string;
  startsAt: Date | null;
  expiresAt: Date | null;
  revokedAt: Date | null;
  keepsPastReleases: boolean;
}

/** All that decides what one key, or one customer's signed link, opens. */
export interface Grant {
  customerId: number;
  /** Null for a signed link. */
  downloadIdId: number | null;
  enabled: boolean;
  blocked: boolean;
  /** The one level that an add-on ID is limited to. */
  limit: string | null;
  entitlements: HeldEntitlement[];
}

/** Who is asking: a grant, or why there is none. */
export type Bearer = Grant | "missing-key" | "unknown-key" | "expired";

/** What a release says about entitlements that have ended. */
interface GuardedRelease {
  releasedAt: Date | null;
  availableToLapsed: boolean;
}

/** Why the bearer can't pass one access level on the way to a release, or null when they can. */
export function refusalAt(
  level: string,
  bearer: Bearer,
  release: GuardedRelease,
  bundles: LevelBundles,
  now: number,
): Refusal | null {
  if (level === PUBLIC) return null;
  if (typeof bearer === "string") return bearer;
  if (!bearer.enabled) return "disabled-key";
  if (bearer.blocked) return "blocked-customer";
  if (level === REGISTERED) return null;
  if (bearer.limit !== null && !bundles.get(bearer.limit)?.has(level)) return "not-entitled";

  let refusal: Refusal = "not-entitled";
  for (const entitlement of bearer.entitlements) {
    if (!bundles.get(entitlement.accessLevel)?.has(level)) continue;
    const status = entitlementStatus(entitlement, now);
    if (status === "active" || (status === "expired" && outlastsEnd(entitlement, release))) return null;
    if (status === "expired") refusal = "expired";
  }
  return refusal;
}

function outlastsEnd(
  { keepsPastReleases, expiresAt }: HeldEntitlement,
  { releasedAt, availableToLapsed }: GuardedRelease,
): boolean {
  return (
    availableToLapsed || (keepsPastReleases && releasedAt !== null && expiresAt !== null && releasedAt < expiresAt)
  );
}
