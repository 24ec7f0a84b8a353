import { Args, ArgsType, Ctx, ID, ObjectType, Query, Resolver } from "type-graphql";
import type { CountedOutcome } from "../../delivery/downloads/tallies.js";
import { DownloadOutcome } from "./downloads.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { Day, SafeInt } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { releaseApi } from "./releases.js";
import { updateStreamApi } from "./update-streams.js";

const DownloadDimension = enumOf(
  "DownloadDimension",
  "What downloads can be counted by.",
  { day: "The day, in UTC.", releaseId: "The release.", outcome: "The outcome." },
  { releaseId: "RELEASE" },
);

const UpdateCheckDimension = enumOf(
  "UpdateCheckDimension",
  "What update checks can be counted by.",
  { day: "The day, in UTC.", streamId: "The update stream.", joomla: "The site's Joomla version." },
  { streamId: "STREAM" },
);

@ArgsType()
abstract class Period {
  @NullableField(() => Day, "The first day. 29 days before `to` unless given.")
  from?: Date;

  @NullableField(() => Day, "The last day. Today unless given.")
  to?: Date;

  @NullableField(() => ID, "Only this category.")
  categoryId?: string;
}

@ArgsType()
class DownloadStatisticsArguments extends Period {
  @NonNullField(() => [DownloadDimension], "One row for each combination of these. With none, the total.")
  groupBy!: (typeof DownloadDimension)[string][];
}

@ArgsType()
class UpdateCheckStatisticsArguments extends Period {
  @NonNullField(() => [UpdateCheckDimension], "One row for each combination of these. With none, the total.")
  groupBy!: (typeof UpdateCheckDimension)[string][];
}

@ObjectType({ description: "A number of downloads. What the rows aren't grouped by is null." })
class DownloadCount {
  @NullableField(() => Day, "The day, in UTC.")
  day?: string;

  @NullableField(() => DownloadOutcome, "The outcome.")
  outcome?: CountedOutcome;

  @NonNullField(() => SafeInt, "How many requests there were.")
  count!: number;
}

@ObjectType({ description: "A number of requests for a stream's feed. What the rows aren't grouped by is null." })
class UpdateCheckCount {
  @NullableField(() => Day, "The day, in UTC.")
  day?: string;

  @NullableField(
    () => String,
    "Major and minor, from the User-Agent, such as 5.3. Empty for a client that isn't Joomla.",
  )
  joomla?: string;

  @NonNullField(() => SafeInt, "How many requests there were.")
  count!: number;
}

@Resolver()
class StatisticsResolver extends uses("statistics") {
  @Query(() => [DownloadCount], {
    description:
      "Downloads, allowed and refused, by day, release and outcome. The log's retention doesn't change them.",
  })
  downloadStatistics(
    @Args(() => DownloadStatisticsArguments) request: DownloadStatisticsArguments,
    @Ctx() { actor }: Context,
  ) {
    return this.statistics.downloads(actor, request);
  }

  @Query(() => [UpdateCheckCount], {
    description:
      "Requests for streams' feeds, by day, stream and Joomla version. Those that a CDN answers are not seen.",
  })
  updateCheckStatistics(
    @Args(() => UpdateCheckStatisticsArguments) request: UpdateCheckStatisticsArguments,
    @Ctx() { actor }: Context,
  ) {
    return this.statistics.updateChecks(actor, request);
  }
}

export const resolvers = [
  StatisticsResolver,
  releaseApi.asField(DownloadCount, { description: "The release, unless it was deleted.", nullable: true }),
  updateStreamApi.asField(UpdateCheckCount, {
    description: "The update stream, unless it was deleted.",
    nullable: true,
    from: "streamId",
  }),
];
