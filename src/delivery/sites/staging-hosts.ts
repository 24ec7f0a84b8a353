import { getSubdomain } from "tldts";
import { textFits } from "../../catalogue/shell-pattern.js";
import type { Settings } from "../../catalogue/vendor-settings.js";

/** An address, a name with no dot, or a name that only a private network can have. */
const LOCAL = /^[^.]+$|^[\d.]+$|\.(?:localhost|test|local|internal)$/;
const STAGING = /^(?:staging|dev)\./;

/** Whether a host, as `readSiteHost` gives it, is a copy for development or tests, and so takes no place. */
export function isStagingHost(host: string, patterns: readonly string[]): boolean {
  if (LOCAL.test(host)) return true;
  // dev.to and staging.co.uk are domains of their own.
  if (STAGING.test(host) && getSubdomain(host, { allowPrivateDomains: true })) return true;
  return patterns.some((pattern) => textFits(pattern, host));
}

/** When the patterns that a host fitted were removed, latest first. */
export function stagingEndsOf(host: string, former: Settings["formerStagingHosts"]): number[] {
  return former.flatMap(({ pattern, until }) => (textFits(pattern, host) ? until : [])).reverse();
}
