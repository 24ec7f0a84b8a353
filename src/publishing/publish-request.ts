import { z } from "zod";
import { levelAlias } from "../licensing/level-references.js";
import { environmentKeys } from "../catalogue/environments.js";
import { releaseKind, rollout, version } from "../catalogue/releases.js";
import { notesFormats } from "../platform/db/tables/catalogue.js";
import { maturities } from "../joomla/version.js";
import { alias, moment, webUrl } from "../platform/records/field-schemas.js";
import type { ItemWithRelease } from "./earlier-items.js";
import type { DeclaredDigests, PackageFile } from "./package-file.js";
import type { FileReport } from "./publish-report.js";

const MAX_FILES = 50;

const flag = z.boolean().nullish().transform(Boolean);
const optional = <Schema extends z.ZodType>(schema: Schema) =>
  schema.nullish().transform((value) => value ?? undefined);

export const publishRequest = z.strictObject({
  files: z
    .array(
      z.strictObject({
        uploadId: z.string(),
        url: optional(webUrl),
        sha256: optional(z.string()),
        accessLevel: optional(levelAlias),
      }),
    )
    .min(1)
    .max(MAX_FILES),
  category: optional(alias),
  stream: optional(alias),
  version: optional(version),
  maturity: optional(z.enum(maturities)),
  environments: optional(environmentKeys).transform((keys) => (keys?.length ? keys : undefined)),
  accessLevel: optional(levelAlias),
  notes: optional(releaseKind.schema.shape.notes as z.ZodType<string | null | undefined>).transform(
    (text) => text || undefined,
  ),
  notesFormat: optional(z.enum(notesFormats)),
  changelogText: optional(z.string()),
  securityLevel: optional(z.number()),
  rollout: optional(rollout),
  required: optional(z.boolean()),
  audience: optional(levelAlias),
  releasedAt: optional(moment),
  availableToLapsed: optional(z.boolean()),
  freeFromNowOn: flag,
  draft: flag,
  replace: flag,
  strict: flag,
  dryRun: flag,
});

export type PublishRequest = z.output<typeof publishRequest>;

/** One file of a request, with its manifest and its problems. */
export interface RequestedFile extends PackageFile {
  /** Its place in the request. */
  index: number;
  url: string | null;
  /** The level that the request gives for this file, or else for all files. */
  accessLevel: string | undefined;
  declared: DeclaredDigests;
  report: FileReport;
}

/** A file whose release's version is known. */
export interface FileToPublish extends RequestedFile {
  version: string;
  series: string;
  /** The existing items of its series, in the categories that the token may see. */
  history: ItemWithRelease[];
  /** The alias of the stream that the caller named for it. */
  givenStream: string | undefined;
}
