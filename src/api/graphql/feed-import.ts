import { Arg, FieldResolver, Int, Mutation, Resolver, Root } from "type-graphql";
import type { UpdateStream } from "../../catalogue/rows.js";
import { describeIdentity } from "../../joomla/identity.js";
import type { Actor } from "../../platform/records/permissions.js";
import { feedImportRequest } from "../../transfer/joomla-feed/feed-import.js";
import { ConfirmingActor } from "./kit/context.js";
import { NonNullField, objectType } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { Url } from "./kit/scalars.js";
import { apiTypeOf } from "./kit/schema-types.js";
import { uses } from "./kit/services.js";

const JoomlaFeedImportCounts = objectType(
  "JoomlaFeedImportCounts",
  "How many records of each kind an import of hand-kept XML wrote.",
  {
    categories: NonNullField(() => Int, "Categories."),
    updateStreams: NonNullField(() => Int, "Update streams."),
    releases: NonNullField(() => Int, "Releases."),
    items: NonNullField(() => Int, "Items."),
  },
);

const JoomlaFeedImportStream = objectType(
  "JoomlaFeedImportStream",
  "An update stream that an import made or added to. After a dry run it may not exist.",
  {
    alias: NonNullField(() => String, "Its alias."),
  },
);

@Resolver(() => JoomlaFeedImportStream)
class ImportedStreamFields extends uses("links") {
  @FieldResolver(() => String, { description: "Its extension, for people, such as `plugin system/example`." })
  extension(@Root() stream: UpdateStream) {
    return describeIdentity(stream);
  }

  @FieldResolver(() => Url, { description: "The feed that takes the file's place." })
  xmlUrl(@Root() stream: UpdateStream) {
    return this.links.stream(stream, "xml");
  }
}

const JoomlaFeedImportReport = objectType("JoomlaFeedImportReport", "What an import of hand-kept XML did.", {
  streams: NonNullField(() => [JoomlaFeedImportStream], "The stream of each extension in the files."),
  created: NonNullField(() => JoomlaFeedImportCounts, "The new records."),
  updated: NonNullField(() => JoomlaFeedImportCounts, "The records that existed, and were changed."),
});

const FeedImportInput = apiTypeOf(feedImportRequest);

const ImportPayload = payloadOf(
  "JoomlaFeedImportPayload",
  "report",
  () => JoomlaFeedImportReport,
  "What was imported.",
);

@Resolver()
class FeedImportResolver extends uses("feedImport") {
  @Mutation(() => ImportPayload, {
    description:
      "Makes categories, streams, releases and link items from hand-kept XML. The warnings name all that was mended or left out. Repeating it is safe.",
  })
  async joomlaFeedImport(
    @Arg("input", () => FeedImportInput, { description: "The files." }) input: object,
    @ConfirmingActor() actor: Actor,
  ) {
    return toPayload("report", await this.feedImport.run(actor, input));
  }
}

export const resolvers = [FeedImportResolver, ImportedStreamFields];
