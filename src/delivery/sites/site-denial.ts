import type { GuardedFile } from "../../catalogue/rules/free-file.js";
import type { SiteUsage } from "../../licensing/site-places.js";

/** A level has no place left for a site. */
export interface SiteDenial extends SiteUsage {
  refusal: "site-limit";
  reason: "site-limit";
  guard: keyof GuardedFile;
  accessLevel: string;
}
