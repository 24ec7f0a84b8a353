// What the editions of one version share, though each may be published in a call of its own.
import { isDeepStrictEqual } from "node:util";
import { and, desc, eq, lt } from "drizzle-orm";
import type { Release } from "../catalogue/rows.js";
import { loadCurrentAliases, PUBLIC } from "../licensing/level-references.js";
import type { Db } from "../platform/db/database.js";
import { releases } from "../platform/db/tables/catalogue.js";
import type { Warning } from "../platform/records/result.js";

const NAMES = {
  notes: "notes",
  changelog: "changelog",
  maturity: "maturity",
  securityLevel: "security level",
  rollout: "rollout",
  required: "being required",
  audience: "audience",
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
    .filter((field) => given[field] !== undefined && !isDeepStrictEqual(given[field] || null, release[field] || null))
    .filter((field) => !(mayFillIn && isBlank(field, release[field])) && (hasFiles || field !== "maturity"))
    .map((field) => NAMES[field]);
}

/** A release inherits no audience, and a forgotten one opens a closed beta's successor to all who take betas. */
export async function forgottenAudience(tx: Db, release: Release): Promise<Warning | undefined> {
  if (release.maturity === "stable") return undefined;
  const [previous] = await tx
    .select({ version: releases.version, audience: releases.audience })
    .from(releases)
    .where(and(eq(releases.categoryId, release.categoryId), lt(releases.versionKey, release.versionKey)))
    .orderBy(desc(releases.versionKey))
    .limit(1);
  if (!previous?.audience) return undefined;
  return {
    code: "OPEN_AFTER_CLOSED",
    message: `${release.version} is for everyone, though ${previous.version} is only for ${previous.audience}. Give it that audience, or public if you mean it.`,
    params: { version: release.version, audience: previous.audience },
  };
}
