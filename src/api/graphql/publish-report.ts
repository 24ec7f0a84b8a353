import { Int, ObjectType } from "type-graphql";
import { valueSources, type ValueSource } from "../../catalogue/new-item-inheritance.js";
import type { Release } from "../../catalogue/rows.js";
import type { Manifest } from "../../joomla/manifest.js";
import type { Maturity } from "../../joomla/version.js";
import {
  fileEffects,
  streamSources,
  type FileReport,
  type PublishReport,
  type StreamReport,
  type StreamSource,
} from "../../publishing/publish-report.js";
import { MaturityEnum } from "./joomla-enums.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { DateTime, SafeInt, Url } from "./kit/scalars.js";
import { ManifestType } from "./manifests.js";
import { ReleaseStatus } from "./releases.js";

const PublishEffect = enumOf("PublishEffect", "What publishing does with a file.", fileEffects);
const StreamSourceEnum = enumOf("StreamSource", "Why a file goes into its update stream.", streamSources);
const ValueSourceEnum = enumOf("ValueSource", "Where a file's environments or access level come from.", valueSources);

@ObjectType({ description: "The update stream that a file goes into." })
class PublishedStream implements StreamReport {
  @NonNullField(() => String, "Its alias.")
  alias!: string;

  @NonNullField(() => StreamSourceEnum, "Why it is this one.")
  source!: StreamSource;

  @NonNullField(() => Url, "The feed that Joomla reads.")
  xmlUrl!: string;

  @NonNullField(
    () => String,
    "The `<updateservers>` element for the extension's manifest, with a `<dlid>` if the file is paid.",
  )
  manifestSnippet!: string;
}

@ObjectType({ description: "What publishing makes of one file. A refusal leaves null what was not settled yet." })
class PublishedFile implements FileReport {
  @NonNullField(() => String, "The item's file name.")
  filename!: string;

  @NonNullField(() => SafeInt, "In bytes.")
  size!: number;

  @NonNullField(() => String, "Its SHA-256, in hex.")
  sha256!: string;

  @NullableField(() => ManifestType, "Null for a file that is no Joomla extension.")
  manifest!: Manifest | null;

  @NullableField(() => PublishEffect, "Whether it is new to the release.")
  effect?: FileReport["effect"];

  @NullableField(() => PublishedStream, "Null when it is in no stream.")
  stream?: StreamReport;

  @NonNullField(() => [String], "The keys of the environments that it runs on.")
  environments!: string[];

  @NullableField(() => ValueSourceEnum, "Where its environments come from.")
  environmentsSource?: ValueSource;

  @NullableField(() => String, "The alias of the item's access level.")
  accessLevel?: string;

  @NullableField(() => ValueSourceEnum, "Where its access level comes from.")
  accessLevelSource?: ValueSource;

  @NullableField(() => String, "The version that a source of EARLIER_VERSION means.")
  inheritedFrom?: string;

  @NullableField(
    () => Boolean,
    "Whether anyone may download it: its category and release are public too, and there is no audience.",
  )
  public?: boolean;

  @NullableField(() => Url, "Where sites and people download it.")
  downloadUrl?: string;
}

@ObjectType("PublishReport", { description: "What publishing did or, after a dry run or a refusal, would have done." })
export class PublishReportType implements PublishReport {
  @NullableField(() => String, "The alias of the release's category.")
  category?: string;

  @NonNullField(() => Boolean, "Whether the category is made for this release.")
  categoryCreated!: boolean;

  @NullableField(() => String, "The release's version.")
  version?: string;

  @NullableField(() => MaturityEnum, "The release's maturity.")
  maturity?: Maturity;

  @NullableField(() => ReleaseStatus, "The release's status after the call.")
  status?: Release["status"];

  @NullableField(() => Int, "The percentage of sites that are offered the release.")
  rollout?: number;

  @NullableField(() => Boolean, "Whether a site must have the release before any higher one.")
  required?: boolean;

  @NullableField(() => String, "The alias of the access level for whose keys alone the release exists.")
  audience?: string | null;

  @NullableField(() => Boolean, "Whether customers whose entitlement has ended may download the release too.")
  availableToLapsed?: boolean;

  @NullableField(() => DateTime, "The release's date, if that is still to come. No site sees it before then.")
  scheduledFor?: Date | null;

  @NonNullField(() => Boolean, "False when the call repeats an earlier one.")
  changed!: boolean;

  @NonNullField(() => [String], "The versions that a bleeding-edge category deletes to make room.")
  prunedVersions!: string[];

  @NonNullField(() => [PublishedFile], "The files, in the order of the call.")
  files!: FileReport[];
}
