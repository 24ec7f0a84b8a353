import type { DownloadOutcome, DownloadReason } from "../generated/graphql";

const sourceNames = new Map([
  ["default", "Your shop"],
  ["ars", "ARS"],
  ["manual", "By hand"],
]);

export const sourceName = (source: string) => sourceNames.get(source) ?? source;

export const keyLabel = ({ label, primary }: { label: string | null; primary: boolean }) =>
  label ?? (primary ? "Primary" : "No label");

export const reasons: Record<DownloadReason, string> = {
  BROKEN_LINK: "Broken link",
  EXPIRED_LINK: "Old link",
  REPLACED_KEY: "Replaced key",
  LIMITED_KEY: "Key for another level",
  NOT_STARTED: "Not started yet",
  ENDED: "Entitlement ended",
  REVOKED: "Refunded or revoked",
};

export const outcomes: Record<DownloadOutcome, string> = {
  ALLOWED: "Allowed",
  MISSING_KEY: "Missing key",
  UNKNOWN_KEY: "Unknown key",
  DISABLED_KEY: "Disabled key",
  BLOCKED_CUSTOMER: "Blocked customer",
  EXPIRED: "Expired",
  NOT_ENTITLED: "Not entitled",
  SITE_LIMIT: "Site limit",
  THROTTLED: "Throttled",
};
