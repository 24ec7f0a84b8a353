import { Args, ArgsType, Ctx, ID, Int, Query, Resolver } from "type-graphql";
import { DEFAULT_DAYS } from "../../delivery/sites/versions-in-use.js";
import type { Context } from "./kit/context.js";
import { NonNullField, NullableField, objectType } from "./kit/fields.js";
import { SafeInt } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { updateStreamApi } from "./update-streams.js";

@ArgsType()
class VersionsInUseArguments {
  @NullableField(() => Int, `How many days to look back, with today. ${DEFAULT_DAYS} unless given.`)
  days?: number;

  @NullableField(() => ID, "Only this category.")
  categoryId?: string;
}

const VersionShare = objectType("VersionShare", "How much one version is used.", {
  version: NullableField(() => String, "Null stands for all versions that are none of your releases."),
  sites: NonNullField(() => Int, "How many known sites run it."),
  updateChecks: NonNullField(() => SafeInt, "How many update checks named it, also from sites with no key."),
});

const StreamVersions = objectType("StreamVersions", "What the sites of one update stream run.", {
  extension: NonNullField(() => [VersionShare], "The versions of the extension, highest first."),
  joomla: NonNullField(() => [VersionShare], "The versions of Joomla, major and minor, highest first."),
});

@Resolver()
class VersionsInUseResolver extends uses("versionsInUse") {
  @Query(() => [StreamVersions], {
    name: "versionsInUse",
    description: "Which versions of each extension, and of Joomla, sites say that they run.",
  })
  list(@Args(() => VersionsInUseArguments) request: VersionsInUseArguments, @Ctx() { actor, load }: Context) {
    return load.heavy(() => this.versionsInUse.list(actor, request));
  }
}

export const resolvers = [
  VersionsInUseResolver,
  updateStreamApi.asField(StreamVersions, { description: "The update stream.", from: "streamId" }),
];
