// When two messages are about the same purchase, and what the later one changes. The API, imports and shops all ask here.
import type { entitlements } from "../platform/db/tables/access.js";
import { ARS_SOURCE } from "./sources.js";

type Held = Pick<
  typeof entitlements.$inferSelect,
  "accessLevel" | "source" | "externalId" | "startsAt" | "expiresAt" | "revokedAt" | "revokedReason"
>;

/** What a source says that a customer has bought. A date that is undefined wasn't given, and null is "none". */
export interface Purchase {
  accessLevel: string;
  source: string;
  externalId?: string | null;
  startsAt?: Date | null;
  expiresAt?: Date | null;
}

const endOf = ({ expiresAt }: { expiresAt?: Date | null }) => expiresAt?.getTime() ?? Infinity;
const startOf = ({ startsAt }: { startsAt?: Date | null }) => startsAt?.getTime() ?? -Infinity;

/** Revoked by a refund or by hand, which no repeated sale or row undoes. */
export function isRevokedForGood({ revokedAt, revokedReason }: Pick<Held, "revokedAt" | "revokedReason">): boolean {
  return revokedAt !== null && revokedReason !== "missing";
}

/**
 * The one of a customer's entitlements that a purchase repeats or renews. It has the same source, level and external
 * id. With no external id, it has the same dates too, or else the same start, where a start is given.
 */
export function findSamePurchase<Row extends Held>(held: readonly Row[], purchase: Purchase): Row | undefined {
  const externalId = purchase.externalId || null;
  const alike = held.filter(
    (row) =>
      row.accessLevel === purchase.accessLevel && row.source === purchase.source && row.externalId === externalId,
  );
  if (externalId !== null) return alike[0];
  const sameStart = (row: Row) => startOf(row) === startOf(purchase);
  return (
    alike.find((row) => sameStart(row) && endOf(row) === endOf(purchase)) ??
    alike
      .filter((row) => !isRevokedForGood(row) && (purchase.startsAt === undefined || sameStart(row)))
      // With no dates at all, it is a purchase for life, and no renewal of one that ends.
      .filter((row) => purchase.expiresAt !== undefined || row.expiresAt === null)
      .toSorted((a, b) => Number(endOf(b) > endOf(a)) - Number(endOf(b) < endOf(a)))[0]
  );
}

export interface Renewal {
  /** `outdated` says that the purchase ends before the entitlement does. */
  outcome: "renewed" | "restored" | "unchanged" | "outdated" | "revoked";
  /** What to save. */
  input: { expiresAt?: Date | null; revokedAt?: null };
}

/** Only a later end is taken, so that an old message or export never undoes a renewal. */
export function renewalOf(held: Held, { expiresAt }: Pick<Purchase, "expiresAt">): Renewal {
  if (isRevokedForGood(held)) return { outcome: "revoked", input: {} };
  const end = expiresAt === undefined ? endOf(held) : endOf({ expiresAt });
  const later = end > endOf(held) ? { expiresAt } : {};
  if (held.revokedAt) return { outcome: "restored", input: { ...later, revokedAt: null } };
  return { outcome: end > endOf(held) ? "renewed" : end < endOf(held) ? "outdated" : "unchanged", input: later };
}

/**
 * Finds an entitlement from ARS, which has no end because Joomla knows none. A row with no external id takes it over.
 */
export function findUndatedFromArs<Row extends Held>(held: readonly Row[], purchase: Purchase): Row | undefined {
  if (purchase.externalId) return undefined;
  return held.find(
    (row) => row.source === ARS_SOURCE && row.accessLevel === purchase.accessLevel && !row.expiresAt && !row.revokedAt,
  );
}
