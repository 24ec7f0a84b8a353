// What the editions of one version share, though each may be published in a call of its own.
import type { Release } from "../catalogue/rows.js";
import { loadCurrentAliases, PUBLIC } from "../licensing/level-references.js";
import type { Db } from "../platform/db/database.js";
import { isSameValue } from "../platform/records/field-schemas.js";

const NAMES = {
  notes: "notes",
  changelog: "changelog",
  maturity: "maturity",
  securityLevel: "security level",
  rollout: "rollout",
  required: "being required",
  audience: "audience",
  releasedAt: "date",
  availableToLapsed: "being available to lapsed customers",
};

type ReleaseDetails = Partial<Pick<Release, keyof typeof NAMES>>;

function isBlank(field: keyof ReleaseDetails, value: unknown): boolean {
  return field === "rollout" ? value === 100 : !value || (Array.isArray(value) && value.length === 0);
}

/**
 * The names of the details that a call would overwrite. Parallel CI jobs may add to a draft in any order, so each
 * may fill in what is still blank.
 */
export async function overwrittenDetails(tx: Db, release: Release, details: ReleaseDetails, hasFiles: boolean) {
  const audience = details.audience && ((await loadCurrentAliases(tx)).get(details.audience) ?? details.audience);
  const given = { ...details, audience: audience === PUBLIC ? null : audience };
  const mayFillIn = release.status === "draft" || !hasFiles;
  return (Object.keys(NAMES) as (keyof ReleaseDetails)[])
    .filter((field) => given[field] !== undefined && !isSameValue(given[field] || null, release[field] || null))
    .filter((field) => !(mayFillIn && isBlank(field, release[field])) && (hasFiles || field !== "maturity"))
    .map((field) => NAMES[field]);
}
