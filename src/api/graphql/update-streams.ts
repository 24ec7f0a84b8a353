import { Arg, Ctx, FieldResolver, ID, ObjectType, Resolver, Root } from "type-graphql";
import type { UpdateStream } from "../../catalogue/rows.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import { feedExtensions, feedFormats } from "../../delivery/feeds/formats.js";
import { manifestSnippet } from "../../delivery/feeds/manifest-snippet.js";
import type { Client, ExtensionType } from "../../joomla/identity.js";
import { categoryField, CategoryType } from "./categories.js";
import { ClientEnum, ExtensionTypeEnum } from "./joomla-enums.js";
import { byCreation, filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { aliasLookup, recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

@ObjectType("UpdateStream", {
  implements: NodeType,
  description:
    "The feed of one extension. Joomla offers an update only when type, element, folder and client all equal the installed extension's.",
})
export class UpdateStreamType extends RecordType {
  @InputOnly(() => ID, "The category whose items it picks from.", "required, create only")
  categoryId!: number;

  @NonNullField(() => String, "The name that Joomla shows for the update. 100 characters at most.", "required")
  name!: string;

  @NonNullField(() => String, "Its name in URLs: a-z, 0-9 and -. Made from the name unless given.", "optional")
  alias!: string;

  @NonNullField(() => [String], "Aliases that it had before. They keep answering, and stay reserved.")
  formerAliases!: string[];

  @NonNullField(() => ExtensionTypeEnum, "The extension's type. Software that isn't for Joomla uses FILE.", "required")
  type!: ExtensionType;

  @NonNullField(
    () => String,
    "The extension's name in Joomla, such as com_example. Only a FILE may leave it out, and then has its alias.",
    "optional",
  )
  element!: string;

  @NullableField(() => String, "A plugin's group, such as system. No other type has one.", "optional")
  folder!: string | null;

  @NonNullField(
    () => ClientEnum,
    "Chosen only for a module or a template, and SITE unless given. Joomla fixes it for the other types.",
    "optional",
  )
  client!: Client;

  @NullableField(
    () => String,
    "A shell pattern that picks items by file name, or by a link's whole URL when it has a `/`. With none, only pinned items are in the stream.",
    "optional",
  )
  pattern!: string | null;

  @NonNullField(() => Boolean, "A disabled stream answers 404. True unless given.", "optional")
  enabled!: boolean;

  @NonNullField(
    () => Boolean,
    "Whether it is in the collections. Of the streams that share an identity only one is: the first, unless changed.",
    "optional",
  )
  listed!: boolean;
}

const UpdateStreamFilter = filterType("UpdateStreamFilter", "Conditions on update streams.", {
  search: [String, "Text in the name, the alias, the folder and element, the pattern or the category's title."],
  categoryId: [ID, "Its category's id."],
  type: [ExtensionTypeEnum, "Its type."],
  element: [String, "Exactly this element."],
  enabled: [Boolean, "Whether it is enabled."],
  listed: [Boolean, "Whether it is in the collections."],
});

export const updateStreamApi = recordApi({
  kind: updateStreamKind,
  type: UpdateStreamType,
  list: {
    name: "updateStreams",
    description: "Update streams, by alias.",
    filter: UpdateStreamFilter,
    orderBy: { alias: "Its alias.", name: "Its name.", element: "Its element.", ...byCreation },
  },
  lookup: aliasLookup,
  mutations: {
    create: "Makes an update stream.",
    delete: "Deletes an update stream. Sites that read it get no more updates.",
    cascade: "Deletes it although items are pinned to it. Those stay, and are kept out of all streams.",
  },
});

const feedUrlResolvers = feedExtensions.map((extension) => {
  @Resolver(() => UpdateStreamType)
  class FeedUrl extends uses("links") {
    @FieldResolver(() => Url, { description: feedFormats[extension].description })
    [`${extension}Url`](@Root() stream: UpdateStream) {
      return this.links.stream(stream, extension);
    }
  }
  return FeedUrl;
});

@Resolver(() => UpdateStreamType)
class UpdateStreamLinks extends uses("links", "streamItems") {
  @FieldResolver(() => Url, { description: "The changelog that Joomla shows." })
  changelogUrl(@Root() stream: UpdateStream) {
    return this.links.changelog(stream);
  }

  @FieldResolver(() => Url, { description: "The D/L link, which downloads the latest item." })
  downloadUrl(@Root() stream: UpdateStream) {
    return this.links.latestDownload(stream);
  }

  @FieldResolver(() => String, {
    description: "The `<updateservers>` element for the extension's manifest, with a `<dlid>` if the stream is paid.",
  })
  async manifestSnippet(
    @Root() stream: UpdateStream,
    @Ctx() { load }: Context,
    @Arg("installed", () => String, {
      nullable: true,
      description:
        "The manifest's own version, or your build's placeholder for it. The URL then tells the server which version a site has.",
    })
    installed?: string | null,
  ) {
    const isPaid = await load.heavyBatch("paid streams", stream, (streams) => this.streamItems.arePaid(streams));
    return manifestSnippet(stream, this.links, isPaid, installed);
  }
}

export const resolvers = [
  ...updateStreamApi.resolvers,
  ...feedUrlResolvers,
  UpdateStreamLinks,
  updateStreamApi.asListField(CategoryType, "categoryId", "Its update streams, by alias."),
  categoryField(UpdateStreamType),
];
