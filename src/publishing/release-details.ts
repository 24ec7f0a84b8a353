import { isDeepStrictEqual } from "node:util";
import type { Release } from "../catalogue/rows.js";

const NAMES = { notes: "notes", changelog: "changelog", maturity: "maturity", securityLevel: "security level" };

/** What the editions of one version share. */
export type ReleaseDetails = Partial<Pick<Release, keyof typeof NAMES>>;

const isBlank = (value: unknown) => !value || (Array.isArray(value) && value.length === 0);

/**
 * The names of the details that a call would overwrite. Before any site has seen the release, the jobs of a matrix may
 * come in any order, so each may fill in what is still blank.
 */
export function overwrittenDetails(release: Release, given: ReleaseDetails, hasFiles: boolean): string[] {
  const mayFillIn = release.status === "draft" || !hasFiles;
  return (Object.keys(NAMES) as (keyof ReleaseDetails)[])
    .filter((field) => given[field] !== undefined && !isDeepStrictEqual(given[field] || null, release[field] || null))
    .filter((field) => !(mayFillIn && isBlank(release[field])) && (hasFiles || field !== "maturity"))
    .map((field) => NAMES[field]);
}
