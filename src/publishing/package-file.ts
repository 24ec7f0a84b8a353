import { storedItemFields } from "../catalogue/files/uploads.js";
import type { Manifest } from "../joomla/manifest.js";
import { refusal, type Problem } from "../joomla/package/problem.js";
import type { PackageReading } from "../joomla/package/read-package.js";
import type { UserError, Warning } from "../platform/records/result.js";
import type { Digests } from "../platform/storage/digests.js";

/** A file in storage, under the name that sites will download it by. */
export interface StoredFile extends Digests {
  filename: string;
}

export interface PackageFile extends StoredFile, PackageReading {}

/** The size and checksums that a caller expects a file to have. */
export type DeclaredDigests = { [Field in keyof Digests]?: Digests[Field] | null };

export const digestFields = ["size", "md5", "sha1", "sha256", "sha384", "sha512"] as const;

/** The derived fields that make an item this file or, with a URL, a link to a copy of it. */
export function itemFieldsOf(file: PackageFile, url?: string | null) {
  return { ...storedItemFields(file), stored: !url, manifest: file.manifest };
}

export function checksumProblems(file: Digests, declared: DeclaredDigests): Problem[] {
  return digestFields.flatMap((field) => {
    const claim = String(declared[field] ?? "")
      .trim()
      .toLowerCase();
    if (claim === "" || claim === String(file[field])) return [];
    const shown = claim.replace(/[^\w]/g, "?").slice(0, 128);
    const message = `Its ${field} is ${file[field]}, and not ${shown} as declared. Check that this is the build you mean.`;
    return refusal("CHECKSUM_MISMATCH", message);
  });
}

/** The problems of the file itself. A missing manifest matters only in some streams, so the catalogue checks that. */
export function ownProblems(file: PackageFile, declared: DeclaredDigests): Problem[] {
  return [...checksumProblems(file, declared), ...file.problems.filter(({ code }) => code !== "NO_MANIFEST")];
}

export const NOT_OFFERED_AGAIN =
  "Sites that have the old bytes won't be offered the new, since Joomla offers no version twice.";

interface Subject {
  filename: string;
  manifest: Manifest | null;
}

export function warningOf({ filename, manifest }: Subject, { code, message, line }: Problem): Warning {
  // The message of a malformed manifest says where by itself.
  const place = line !== null && manifest && code !== "MANIFEST_MALFORMED" ? `, line ${line} of its manifest` : "";
  return { code, message: `${filename}${place}: ${message}`, params: { filename, line } };
}

export function errorOf(subject: Subject, problem: Problem, field: string[]): UserError {
  return { ...warningOf(subject, problem), code: problem.code, field };
}
