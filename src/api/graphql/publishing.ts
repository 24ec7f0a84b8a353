import { Arg, ID, InputType, Int, Mutation, ObjectType, Resolver } from "type-graphql";
import type { NotesFormat } from "../../catalogue/release-notes.js";
import type { Release } from "../../catalogue/rows.js";
import type { Maturity } from "../../joomla/version.js";
import type { PublishReport } from "../../publishing/publish-report.js";
import type { Actor } from "../../platform/records/permissions.js";
import { MaturityEnum } from "./joomla-enums.js";
import { ConfirmingActor } from "./kit/context.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { Payload } from "./kit/payloads.js";
import { DateTime } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { PublishReportType } from "./publish-report.js";
import { NotesFormatEnum, ReleaseType } from "./releases.js";

@InputType({ description: "One file to publish." })
class PackageFileInput {
  @NonNullField(() => ID, "The id that `PUT /uploads/{filename}` answered with.")
  uploadId!: string;

  @NullableField(
    () => String,
    "Makes the item a link to this copy of the file. The upload gives its checksums and manifest.",
  )
  url?: string;

  @NullableField(() => String, "The SHA-256 that the file must have, in hex.")
  sha256?: string;

  @NullableField(() => String, "The alias of this file's access level, in place of the one for all files.")
  accessLevel?: string;
}

@InputType({ description: "The files of one release, and what their manifests can't say." })
class PackagePublishInput {
  @NonNullField(() => [PackageFileInput], "One to 50 files.")
  files!: PackageFileInput[];

  @NullableField(
    () => String,
    "The alias of the category, which is made if need be. That of the files' streams unless given.",
  )
  category?: string;

  @NullableField(
    () => String,
    "The alias of the update stream, which is made if need be. Found for each file unless given.",
  )
  stream?: string;

  @NullableField(() => String, "The release's version. The manifest's unless given.")
  version?: string;

  @NullableField(() => MaturityEnum, "Inferred from the version unless given.")
  maturity?: Maturity;

  @NullableField(
    () => [String],
    "Keys such as joomla/5. Unless given, those of the version before, or of an item default.",
  )
  environments?: string[];

  @NullableField(
    () => String,
    "The alias of the items' access level. Unless given, that of an item default or of the file's edition.",
  )
  accessLevel?: string;

  @NullableField(
    () => Boolean,
    "Says that the line of each file that is given the level public is free from this version on.",
  )
  freeFromNowOn?: boolean;

  @NullableField(() => String, "Release notes.")
  notes?: string;

  @NullableField(() => NotesFormatEnum, "How `notes` is written. HTML unless given.")
  notesFormat?: NotesFormat;

  @NullableField(
    () => String,
    "A whole Keep a Changelog file or Joomla changelog, of which this version's entries are taken.",
  )
  changelogText?: string;

  @NullableField(() => Int, "1 (low) to 4 (critical) for a security release.")
  securityLevel?: number;

  @NullableField(() => Int, "The percentage of sites that are offered the release. A new one has 100 unless given.")
  rollout?: number;

  @NullableField(() => Boolean, "Whether a site must have the release before it is offered anything higher.")
  required?: boolean;

  @NullableField(() => String, "The alias of an access level. The release then exists only for keys that hold it.")
  audience?: string;

  @NullableField(
    () => DateTime,
    "The release's date. One in the future schedules it. When it is published unless given.",
  )
  releasedAt?: Date;

  @NullableField(() => Boolean, "Whether customers whose entitlement has ended may download the release too.")
  availableToLapsed?: boolean;

  @NullableField(() => Boolean, "Leaves the release a draft, to which later calls can add. `releasePublish` ends it.")
  draft?: boolean;

  @NullableField(
    () => Boolean,
    "Allows other bytes or settings under a name that is published, and other details for a release that exists.",
  )
  replace?: boolean;

  @NullableField(() => Boolean, "Refuses the call for any warning.")
  strict?: boolean;

  @NullableField(() => Boolean, "Answers with the report, and changes nothing.")
  dryRun?: boolean;
}

@ObjectType({ description: "The answer of `packagePublish`." })
class PackagePublishPayload extends Payload {
  @NullableField(() => ReleaseType, "The release. Null on failure, and after a dry run.")
  release!: Release | null;

  @NullableField(() => PublishReportType, "What was read and decided. Null when the files could not be read.")
  report!: PublishReport | null;
}

@Resolver()
class PublishingResolver extends uses("publishService") {
  @Mutation(() => PackagePublishPayload, {
    description:
      "Reads uploaded packages, and makes their release, items, streams and category in one transaction. The same bytes again change nothing.",
  })
  packagePublish(
    @Arg("input", () => PackagePublishInput, { description: "What to publish." }) input: object,
    @ConfirmingActor() actor: Actor,
  ) {
    return this.publishService.publish(actor, input);
  }
}

export const resolvers = [PublishingResolver];
