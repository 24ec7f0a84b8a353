import type { DownloadOutcome } from "../generated/graphql";

export const outcomes: Record<DownloadOutcome, string> = {
  ALLOWED: "Allowed",
  MISSING_KEY: "Missing key",
  UNKNOWN_KEY: "Unknown key",
  DISABLED_KEY: "Disabled key",
  BLOCKED_CUSTOMER: "Blocked customer",
  EXPIRED: "Expired",
  NOT_ENTITLED: "Not entitled",
  THROTTLED: "Throttled",
};
