import { Arg, Ctx, InputType, Int, ObjectType, Query, Resolver } from "type-graphql";
import type { DownloadRefusal } from "../../licensing/grant.js";
import type { Guard } from "../../delivery/downloads/decision.js";
import { skipReasons, type Skip } from "../../delivery/downloads/skip-reasons.js";
import type { UpdateCheck } from "../../delivery/downloads/update-check.js";
import type { Maturity } from "../../joomla/version.js";
import { DownloadOutcome } from "./downloads.js";
import { MaturityEnum } from "./joomla-enums.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { SafeInt, Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

const SkipReason = enumOf("SkipReason", "Why a site is not offered a release.", skipReasons);
const GuardEnum = enumOf<Guard>("Guard", "The records whose access levels a download must pass.", {
  category: "The category.",
  release: "The release.",
  item: "The item.",
});

@InputType({ description: "A site that asks for updates. What is left out is taken to fit." })
class UpdateCheckInput {
  @NonNullField(() => String, "The alias of the update stream that it reads.")
  stream!: string;

  @NonNullField(() => String, "Its Joomla version, such as 5.2.1.")
  joomla!: string;

  @NullableField(() => String, "Its PHP version.")
  php?: string;

  @NullableField(() => String, "Its database, such as mariadb/10.6.")
  database?: string;

  @NullableField(() => String, "The version of the extension that it has, and names in its feed's URL.")
  installed?: string;

  @NullableField(() => String, "The host that it names in its feed's URL, such as example.com.")
  site?: string;

  @NullableField(() => MaturityEnum, "Its minimum stability. STABLE unless given, as in Joomla.")
  minMaturity?: Maturity;

  @NullableField(() => String, "Its Download ID.")
  dlid?: string;
}

@ObjectType({ description: "The update that a site is offered." })
class OfferedUpdate {
  @NonNullField(() => String, "The release's version.")
  version!: string;

  @NonNullField(() => MaturityEnum, "The release's maturity.")
  maturity!: Maturity;

  @NonNullField(() => String, "The item's file name.")
  filename!: string;

  @NonNullField(() => Url, "Where the site downloads it.")
  downloadUrl!: string;
}

@ObjectType({ description: "A newer release that a site is not offered." })
class SkippedRelease {
  @NonNullField(() => String, "The release's version.")
  version!: string;

  @NonNullField(() => SkipReason, "Why, for programs.")
  reason!: Skip["reason"];

  @NonNullField(() => String, "Why, for people.")
  message!: string;
}

@ObjectType({ description: "What will happen when a site downloads its update." })
class DownloadCheck {
  @NonNullField(() => Boolean, "Whether it will be allowed.")
  allowed!: boolean;

  @NullableField(() => DownloadOutcome, "Why it will be refused.")
  refusal?: DownloadRefusal;

  @NullableField(() => GuardEnum, "The record whose access level refuses it.")
  guard?: Guard;

  @NullableField(() => String, "The alias of the access level that refuses it.")
  accessLevel?: string;

  @NullableField(
    () => Int,
    "How many of the customer's places are taken. Null for a free file, or a key that is refused.",
  )
  sitesUsed?: number;

  @NullableField(() => SafeInt, "How many places the customer has. Null for any number.")
  maxSites?: number | null;

  @NonNullField(() => String, "The same, for people.")
  message!: string;
}

@ObjectType("UpdateCheck", { description: "What Joomla will make of a stream on one site." })
class UpdateCheckType implements UpdateCheck {
  @NullableField(() => OfferedUpdate, "Null when there is nothing newer for this site.")
  offered!: OfferedUpdate | null;

  @NonNullField(
    () => [SkippedRelease],
    "Each release above the offered one, or else above the installed one, highest first.",
  )
  skipped!: SkippedRelease[];

  @NullableField(() => DownloadCheck, "Null when nothing is offered.")
  download!: DownloadCheck | null;
}

@Resolver()
class UpdateCheckResolver extends uses("updateChecker") {
  @Query(() => UpdateCheckType, {
    description:
      "Says what a site will be offered, why each newer release is skipped, and whether its key will work. Nothing is logged or counted.",
  })
  updateCheck(
    @Arg("input", () => UpdateCheckInput, { description: "The site." }) input: object,
    @Ctx() { actor, load }: Context,
  ) {
    return load.heavy(() => this.updateChecker.check(actor, input));
  }
}

export const resolvers = [UpdateCheckResolver];
