import { Arg, FieldResolver, ID, InputType, Int, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import type { UpdateStream } from "../../catalogue/rows.js";
import { describeIdentity } from "../../joomla/identity.js";
import type { Actor } from "../../platform/records/permissions.js";
import { ConfirmingActor } from "./kit/context.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { Day, Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

@InputType({ description: "Says that a version, and every lower one, was out by a date." })
class ReleasedByInput {
  @NonNullField(() => String, "Such as 1.2.3.")
  version!: string;

  @NonNullField(() => Day, "The day, in UTC.")
  date!: Date;
}

@InputType({ description: "Hand-kept XML files to import." })
class JoomlaFeedImportInput {
  @NonNullField(() => [ID], "Uploads of `updates`, `changelogs` and `extensionset` files, in any order.")
  uploadIds!: string[];

  @NullableField(
    () => String,
    "The alias of the category for them all, made if missing. Without it each extension has its own.",
  )
  category?: string;

  @NullableField(
    () => String,
    "The alias of the stream for them all, made if missing. It settles which edition they are.",
  )
  stream?: string;

  @NullableField(() => String, "The alias of the new items' access level. Without it they take their edition's.")
  accessLevel?: string;

  @NullableField(
    () => Boolean,
    "Whether links get a site's key. Unless it is given, those that end in no archive's name do.",
  )
  passKey?: boolean;

  @NullableField(() => [ReleasedByInput], "Dates for the history. A new version that has none is dated today.")
  releasedBy?: ReleasedByInput[];

  @NullableField(() => Boolean, "Reports as usual, and changes nothing.")
  dryRun?: boolean;
}

@ObjectType({ description: "How many records of each kind an import of hand-kept XML wrote." })
class JoomlaFeedImportCounts {
  @NonNullField(() => Int, "Categories.")
  categories!: number;

  @NonNullField(() => Int, "Update streams.")
  updateStreams!: number;

  @NonNullField(() => Int, "Releases.")
  releases!: number;

  @NonNullField(() => Int, "Items.")
  items!: number;
}

@ObjectType({ description: "An update stream that an import made or added to. After a dry run it may not exist." })
class JoomlaFeedImportStream {
  @NonNullField(() => String, "Its alias.")
  alias!: string;
}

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

@ObjectType({ description: "What an import of hand-kept XML did." })
class JoomlaFeedImportReport {
  @NonNullField(() => [JoomlaFeedImportStream], "The stream of each extension in the files.")
  streams!: JoomlaFeedImportStream[];

  @NonNullField(() => JoomlaFeedImportCounts, "The new records.")
  created!: JoomlaFeedImportCounts;

  @NonNullField(() => JoomlaFeedImportCounts, "The records that existed, and were changed.")
  updated!: JoomlaFeedImportCounts;
}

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
    @Arg("input", () => JoomlaFeedImportInput, { description: "The files." }) input: object,
    @ConfirmingActor() actor: Actor,
  ) {
    return toPayload("report", await this.feedImport.run(actor, input));
  }
}

export const resolvers = [FeedImportResolver, ImportedStreamFields];
