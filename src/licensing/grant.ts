import type { refusals } from "../platform/db/tables/downloads.js";
import { entitlementStatus } from "./entitlement-status.js";
import type { LevelBundles } from "./level-bundles.js";
import { PUBLIC, REGISTERED } from "./level-references.js";

export type DownloadRefusal = (typeof refusals)[number];

interface HeldEntitlement {
  accessLevel: string;
  startsAt: Date | null;
  expiresAt: Date | null;
  revokedAt: Date | null;
  keepsPastReleases: boolean;
  maxSites: number | null;
}

/** All that decides what one key, or one customer's signed link, opens. */
export interface Grant {
  customerId: number;
  /** Null for a signed link. */
  downloadIdId: number | null;
  enabled: boolean;
  /** Whether another key has taken its place. */
  replaced?: boolean;
  blocked: boolean;
  /** The one level that an add-on ID is limited to. */
  limit: string | null;
  entitlements: HeldEntitlement[];
  /** These open nothing. They only explain a refusal. */
  revoked?: { accessLevel: string; revokedAt: Date }[];
}

/** What a request's key turned out to be: its grant, or why there is none. */
export type KeyLookup = Grant | "missing-key" | "unknown-key" | "broken-link" | "expired";

/** Whether a key is on record and enabled, and its customer isn't blocked. It may still open nothing. */
export function isWorking(keyLookup: KeyLookup): keyLookup is Grant & { enabled: true; blocked: false } {
  return typeof keyLookup !== "string" && keyLookup.enabled && !keyLookup.blocked;
}

/** What a release says about entitlements that have ended. */
interface GuardedRelease {
  releasedAt: Date | null;
  availableToLapsed: boolean;
}

/** Why a key can't pass one access level on the way to a release, or null when it can. */
export function refusalAt(
  level: string,
  keyLookup: KeyLookup,
  release: GuardedRelease,
  bundles: LevelBundles,
  now: number,
): DownloadRefusal | null {
  if (level === PUBLIC) return null;
  if (typeof keyLookup === "string") return keyLookup === "broken-link" ? "unknown-key" : keyLookup;
  if (!keyLookup.enabled) return "disabled-key";
  if (keyLookup.blocked) return "blocked-customer";
  if (level === REGISTERED) return null;
  if (keyLookup.limit !== null && !bundles.get(keyLookup.limit)?.has(level)) return "not-entitled";

  let refusal: DownloadRefusal = "not-entitled";
  for (const entitlement of keyLookup.entitlements) {
    if (!bundles.get(entitlement.accessLevel)?.has(level)) continue;
    if (opensRelease(entitlement, release, now)) return null;
    if (entitlementStatus(entitlement, now) === "expired") refusal = "expired";
  }
  return refusal;
}

/** Whether an entitlement counts for a release just now, whatever its level. */
export function opensRelease(entitlement: HeldEntitlement, release: GuardedRelease, now: number): boolean {
  const status = entitlementStatus(entitlement, now);
  return status === "active" || (status === "expired" && outlastsEnd(entitlement, release));
}

function outlastsEnd(
  { keepsPastReleases, expiresAt }: HeldEntitlement,
  { releasedAt, availableToLapsed }: GuardedRelease,
): boolean {
  return (
    availableToLapsed || (keepsPastReleases && releasedAt !== null && expiresAt !== null && releasedAt < expiresAt)
  );
}
