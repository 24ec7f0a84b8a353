// What one row does to the entitlement that it is about.
import type { Entitlement } from "../../licensing/entitlements.js";
import { isRevokedForGood, renewalOf, type Purchase } from "../../licensing/purchases.js";
import { DAY_MS } from "../../runtime/clock.js";
import type { MergeRow } from "./merge-row.js";
import type { StagedPurchase } from "./purchase-rows.js";

const OUTDATED =
  "The entitlement ends later than this row says, and keeps its end. To shorten it, edit it or match on id.";

function revoke(row: MergeRow, held: Entitlement, revokedReason: "refund" | "missing", now: Date): void {
  for (const property of Object.keys(row.properties)) row.properties[property] = undefined;
  Object.assign(row.properties, { revokedAt: held.revokedAt ?? now, revokedReason });
}

/** A row that grants nothing revokes the entitlement that it once granted, unless that has been paid for since. */
export function applyUnpaid(row: MergeRow, held: Entitlement, { paymentState }: StagedPurchase, now: Date): void {
  const { expiresAt } = row.properties;
  const [end, heldEnd] = [expiresAt instanceof Date ? expiresAt.getTime() : undefined, held.expiresAt?.getTime()];
  const areBothKnown = end !== undefined && heldEnd !== undefined;
  const isRenewedSince = areBothKnown && heldEnd > end;
  // An end from the API may have a time where the file has only the day, so one day's difference is the same period.
  const isOtherPeriod = areBothKnown && Math.abs(heldEnd - end) > DAY_MS;
  // Some shops move the end to the day of the refund, so an earlier end counts unless a sale has come since.
  const isPaidApart = isOtherPeriod && !(isRenewedSince && held.fromImport);
  if (paymentState === "refunded" && !isPaidApart && !isRevokedForGood(held)) return revoke(row, held, "refund", now);
  const isRunning = (heldEnd ?? Infinity) > now.getTime();
  const isUndone = {
    disabled: held.fromImport || !isRenewedSince,
    cancelled: heldEnd === undefined,
    // A row for another period is a renewal that failed, or an old export.
    unpaid: held.fromImport && isRunning && (!areBothKnown || end === heldEnd),
    paid: false,
    refunded: false,
  }[paymentState];
  if (isUndone && !held.revokedAt) return revoke(row, held, "missing", now);
  row.outcome = "skipped";
  const runsOutByItself = paymentState === "cancelled" || (areBothKnown && heldEnd < end);
  if (held.revokedAt || !isRunning) return;
  if (paymentState === "refunded")
    row.warn(
      "The refund is for another period than the entitlement's, which keeps its access. If that is unpaid too, revoke it.",
    );
  else if (!runsOutByItself)
    row.warn("The entitlement keeps its access, as it may have been paid since this export. If it wasn't, revoke it.");
}

/** Answers false where the row is older than what is stored. */
export function applyPaid(row: MergeRow, held: Entitlement, { refundedUntil }: StagedPurchase, now: Date): boolean {
  const { properties, values } = row;
  const { startsAt, expiresAt } = properties as Partial<Purchase>;
  // An explicit NULL in revoked_at lifts a revocation, unless the purchase was refunded.
  if (properties.revokedAt === null && held.revokedReason === "refund") properties.revokedAt = undefined;
  if (properties.revokedAt === undefined) properties.revokedReason = undefined;
  const { outcome, input } = renewalOf(properties.revokedAt === null ? { ...held, revokedAt: null } : held, {
    expiresAt,
  });

  const isCutBack =
    expiresAt instanceof Date &&
    (held.expiresAt === null
      ? values.status === "cancelled" || values.status === "expired"
      : held.expiresAt.getTime() <= (refundedUntil ?? 0));
  const isOutdated = outcome === "outdated" && !isCutBack;
  properties.expiresAt = outcome === "outdated" && isCutBack ? expiresAt : input.expiresAt;
  if (properties.revokedAt === undefined) properties.revokedAt = input.revokedAt;
  // A renewal's own start would take away the period that is running.
  const hasBegun = !held.startsAt || held.startsAt <= now;
  if (startsAt && hasBegun && startsAt > (held.startsAt ?? now)) properties.startsAt = undefined;
  if (startsAt && held.expiresAt && !held.startsAt && startsAt >= held.expiresAt) properties.startsAt = undefined;

  if (isOutdated) {
    Object.assign(properties, { startsAt: undefined, maxSites: undefined, fromImport: held.fromImport });
    row.warn(OUTDATED);
  }
  if (outcome === "revoked" && !properties.revokedAt) {
    const message =
      held.revokedReason === "refund"
        ? "This entitlement was refunded, and stays revoked."
        : "This entitlement was revoked by hand, and stays so. NULL in revoked_at restores it.";
    row.warn(message, "REVOKED");
  }
  return !isOutdated;
}
