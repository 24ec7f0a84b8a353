// What a shop changes in an entitlement that it made, without undoing what the vendor has done to it since.
import type { Entitlement } from "../../licensing/entitlements.js";
import type { GrantState } from "../../platform/db/tables/shops.js";

const toDate = (time: number | null | undefined) => (typeof time === "number" ? new Date(time) : null);

export const endsLater = (a: number | null, b: number | null) => (a ?? Infinity) > (b ?? Infinity);

export function toInput({ accessLevel, expiresAt, maxSites, renews, revoked }: GrantState) {
  return {
    accessLevel,
    maxSites,
    renews,
    expiresAt: toDate(expiresAt),
    revokedAt: toDate(revoked?.at),
    revokedReason: revoked?.reason ?? null,
  };
}

const STAYS_REVOKED = "The entitlement was revoked by hand, and stays so.";
const keeps = (what: string) => `The entitlement keeps the ${what} that it was given by hand.`;

/** `written` is what the shop last made of the entitlement, and `wanted` is what its facts come to now. */
export function findChanges(held: Entitlement, written: GrantState, wanted: GrantState) {
  const input: Partial<ReturnType<typeof toInput>> = {};
  const notes: string[] = [];
  const all = toInput(wanted);
  const isRenewal = endsLater(wanted.expiresAt, written.expiresAt);
  if (held.revokedAt && held.revokedReason !== written.revoked?.reason && held.revokedReason !== "missing")
    return { input, notes: isRenewal ? [STAYS_REVOKED] : [] };

  if (wanted.accessLevel !== written.accessLevel) {
    if (held.accessLevel === written.accessLevel) input.accessLevel = wanted.accessLevel;
    else if (held.accessLevel !== wanted.accessLevel) notes.push(keeps("level"));
  }
  if (wanted.maxSites !== written.maxSites) {
    if (held.maxSites === written.maxSites) input.maxSites = wanted.maxSites;
    else if (held.maxSites !== wanted.maxSites) notes.push(keeps("number of sites"));
  }
  const end = held.expiresAt?.getTime() ?? null;
  if (wanted.expiresAt !== written.expiresAt) {
    if (end === written.expiresAt || (isRenewal && endsLater(wanted.expiresAt, end))) input.expiresAt = all.expiresAt;
    else if (end !== wanted.expiresAt) notes.push(keeps("end"));
  }
  if (wanted.renews !== written.renews) input.renews = wanted.renews;
  const isRevocationNew =
    wanted.revoked?.at !== written.revoked?.at || wanted.revoked?.reason !== written.revoked?.reason;
  if (isRevocationNew || (isRenewal && held.revokedAt))
    Object.assign(input, { revokedAt: all.revokedAt, revokedReason: all.revokedReason });
  return { input, notes };
}
