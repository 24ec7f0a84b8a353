import { Args, Ctx, FieldResolver, ID, InputType, ObjectType, Resolver, Root } from "type-graphql";
import type { Category, UpdateStream } from "../../catalogue/rows.js";
import { manifestSnippet } from "../../delivery/feeds/manifest-snippet.js";
import type { Client, ExtensionType } from "../../joomla/identity.js";
import { categoryField, CategoryType } from "./categories.js";
import { ClientEnum, ExtensionTypeEnum } from "./joomla-enums.js";
import { byCreation, listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { recordMutations, recordPayload, recordQueries } from "./kit/record-resolvers.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { Url } from "./kit/scalars.js";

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

@InputType({ description: "Conditions on update streams." })
class UpdateStreamFilter {
  @NullableField(() => String, "Text in the name, the alias or the element.")
  search?: string;

  @NullableField(() => ID, "Its category's id.")
  categoryId?: string;

  @NullableField(() => ExtensionTypeEnum, "Its type.")
  type?: ExtensionType;

  @NullableField(() => String, "Exactly this element.")
  element?: string;

  @NullableField(() => Boolean, "Whether it is enabled.")
  enabled?: boolean;

  @NullableField(() => Boolean, "Whether it is in the collections.")
  listed?: boolean;
}

const list = listOf({
  name: "UpdateStream",
  type: UpdateStreamType,
  filter: UpdateStreamFilter,
  orderBy: { alias: "Its alias.", name: "Its name.", element: "Its element.", ...byCreation },
});

@Resolver(() => UpdateStreamType)
class UpdateStreamLinks {
  @FieldResolver(() => Url, { description: "The feed that Joomla reads." })
  xmlUrl(@Root() stream: UpdateStream, @Ctx() { links }: Context) {
    return links.stream(stream, "xml");
  }

  @FieldResolver(() => Url, { description: "The latest release as INI." })
  iniUrl(@Root() stream: UpdateStream, @Ctx() { links }: Context) {
    return links.stream(stream, "ini");
  }

  @FieldResolver(() => Url, { description: "The history as JSON." })
  jsonUrl(@Root() stream: UpdateStream, @Ctx() { links }: Context) {
    return links.stream(stream, "json");
  }

  @FieldResolver(() => Url, { description: "The changelog that Joomla shows." })
  changelogUrl(@Root() stream: UpdateStream, @Ctx() { links }: Context) {
    return links.changelog(stream);
  }

  @FieldResolver(() => Url, { description: "The D/L link, which downloads the latest item." })
  downloadUrl(@Root() stream: UpdateStream, @Ctx() { links }: Context) {
    return links.latestDownload(stream);
  }

  @FieldResolver(() => String, {
    description: "The `<updateservers>` element for the extension's manifest, with a `<dlid>` if the stream is paid.",
  })
  async manifestSnippet(@Root() stream: UpdateStream, @Ctx() { links, load, updateStreams }: Context) {
    const isPaid = await load.batch("paid streams", stream, (streams) => updateStreams.arePaid(streams));
    return manifestSnippet(stream, links, isPaid);
  }
}

@Resolver(() => CategoryType)
class CategoryStreams {
  @FieldResolver(() => list.Connection, { description: "Its update streams, by alias." })
  updateStreams(
    @Root() category: Category,
    @Args(() => list.Arguments) request: object,
    @Ctx() { load, updateStreams }: Context,
  ) {
    return load.page(updateStreams, "categoryId", category.id, request);
  }
}

const subject = {
  name: "updateStream",
  noun: "update stream",
  type: UpdateStreamType,
  service: (context: Context) => context.updateStreams,
};

export const UpdateStreamPayload = recordPayload("updateStream", "update stream", UpdateStreamType);

export const updateStreamResolvers = [
  UpdateStreamLinks,
  CategoryStreams,
  categoryField(UpdateStreamType),
  recordQueries({
    ...subject,
    plural: "updateStreams",
    listDescription: "Update streams, by alias.",
    list,
    lookup: {
      arguments: { alias: "Its alias, or a former one." },
      find: ({ actor, updateStreams }, { alias = "" }) => updateStreams.byAlias(actor, alias),
    },
  }),
  recordMutations({
    ...subject,
    payload: UpdateStreamPayload,
    descriptions: {
      create: "Makes an update stream.",
      delete: "Deletes an update stream. Sites that read it get no more updates.",
    },
    cascade: "Deletes it although items are pinned to it. Those stay, and are kept out of all streams.",
  }),
];
