import { Arg, Args, Ctx, FieldResolver, ID, Int, ObjectType, Resolver, Root } from "type-graphql";
import { categoryKind } from "../../catalogue/categories.js";
import { itemKind, visibleUrl } from "../../catalogue/items.js";
import { releaseKind } from "../../catalogue/releases.js";
import type { Item, Release, UpdateStream } from "../../catalogue/rows.js";
import { streamFinder } from "../../catalogue/stream-membership.js";
import { updateStreamKind } from "../../catalogue/update-streams.js";
import type { Manifest } from "../../joomla/manifest.js";
import { accessLevelField } from "./access-levels.js";
import { categoryField } from "./categories.js";
import { environmentsField } from "./environments.js";
import { byCreation, filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import type { Loaders } from "./kit/loaders.js";
import { recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { SafeInt, Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { ManifestType } from "./manifests.js";
import { releaseApi, ReleaseType } from "./releases.js";
import { customFilterField, GUARD_DESCRIPTION, GuardedType } from "./shared-fields.js";
import { UpdateStreamType } from "./update-streams.js";

@ObjectType("Item", { implements: NodeType, description: "One download of a release: a stored file or a link." })
export class ItemType extends GuardedType {
  @InputOnly(() => ID, "The release that it belongs to.", "required, create only")
  releaseId!: number;

  @InputOnly(
    () => String,
    "Where a link leads: an http or https URL. It is shown to nobody before their download is allowed.",
    "optional",
  )
  url!: string | null;

  @InputOnly(
    () => ID,
    "The id that `PUT /uploads/{filename}` answered with. It makes the item that stored file or, with a `url`, gives a link its checksums and manifest.",
    "optional",
  )
  uploadId?: string;

  @NonNullField(
    () => String,
    "Its name in URLs and patterns. Its upload's, or the end of its URL's path, unless given.",
    "optional",
  )
  filename!: string;

  @NonNullField(() => Boolean, "Whether it is a stored file, and not a link.")
  stored!: boolean;

  @NullableField(
    () => ManifestType,
    "What its package says of itself. Null unless it came from an upload of a Joomla extension.",
  )
  manifest!: Manifest | null;

  @NullableField(() => String, "The name that people see.", "optional")
  title!: string | null;

  @NullableField(() => String, "Shown on its release's page.", "optional")
  description!: string | null;

  @InputOnly(() => [String], "The keys of the environments that it runs on, such as joomla/5 and php/8.1.", "optional")
  environments!: string[];

  @NullableField(() => SafeInt, "In bytes.", "optional")
  size!: number | null;

  @NullableField(() => String, "Its MD5, in hex. Joomla ignores it.", "optional")
  md5!: string | null;

  @NullableField(() => String, "Its SHA-1, in hex. Joomla ignores it.", "optional")
  sha1!: string | null;

  @NullableField(() => String, "Its SHA-256, in hex. Joomla refuses a download that doesn't match.", "optional")
  sha256!: string | null;

  @NullableField(() => String, "Its SHA-384, in hex. Joomla refuses a download that doesn't match.", "optional")
  sha384!: string | null;

  @NullableField(() => String, "Its SHA-512, in hex. Joomla refuses a download that doesn't match.", "optional")
  sha512!: string | null;

  @NonNullField(
    () => Boolean,
    "False takes it out of every feed and page, and stops its downloads. True unless given.",
    "optional",
  )
  published!: boolean;

  @NonNullField(() => Int, "Its place in its release, lowest first.", "optional")
  ordering!: number;

  @NullableField(
    () => ID,
    "The update stream that it is pinned to. A pinned item is in that one alone, whatever the patterns say.",
    "optional",
  )
  streamId!: number | null;

  @NonNullField(() => Boolean, "Whether it is kept out of all streams.", "optional")
  excludedFromStreams!: boolean;

  @NullableField(
    () => Boolean,
    "Whether the public pages show it although it is restricted. Null follows its release.",
    "optional",
  )
  showLinksWithoutAccess!: boolean | null;

  @NonNullField(
    () => Boolean,
    "Whether it is public on purpose, in an edition that stays paid. A confirmed write sets it by itself.",
    "optional",
  )
  givenAway!: boolean;

  @NonNullField(
    () => Boolean,
    "Whether its edition is free from this version on, so that later files are public without being asked about.",
    "optional",
  )
  freeFromNowOn!: boolean;

  @NonNullField(() => SafeInt, "How many downloads were allowed. It lags by up to a second.")
  downloadCount!: number;
}

const ItemFilter = filterType("ItemFilter", "Conditions on items.", {
  search: [
    String,
    "Text in the file name, the title, the description, the environments, the level's title, or the category's title and the version. Or the whole alias of a stream that has it.",
  ],
  categoryId: [ID, "Its category's id."],
  releaseId: [ID, "Its release's id."],
  filename: [String, "Exactly this file name."],
  environment: [String, "The key of one of its environments."],
  accessLevel: [String, "The alias of its access level."],
  published: [Boolean, "Whether it is published."],
  streamId: [ID, "The id of the stream that it is pinned to."],
  ...customFilterField,
});

export const itemApi = recordApi({
  kind: itemKind,
  type: ItemType,
  list: {
    name: "items",
    description: "Items, by their ordering.",
    filter: ItemFilter,
    orderBy: {
      ordering: "Its place in its release.",
      filename: "Its file name.",
      downloadCount: "How often it was downloaded.",
      ...byCreation,
    },
  },
  writer: "packageItems",
  mutations: {
    create: "Makes an item. What is left out comes from its edition, and from the first item default that fits it.",
    delete: "Deletes an item.",
  },
});

async function loadParents(item: Item, load: Loaders) {
  const [category, release] = await Promise.all([
    load.one(categoryKind, "id", item.categoryId),
    load.one(releaseKind, "id", item.releaseId),
  ]);
  return category && release && { category, release };
}

@Resolver(() => ItemType)
class ItemFields extends uses("links") {
  @FieldResolver(() => String, {
    nullable: true,
    description: "Where a link leads. Null for a stored file, and for a protected link when the token only reads.",
  })
  url(@Root() item: Item, @Ctx() { actor, load }: Context) {
    return visibleUrl(actor, item, () => loadParents(item, load));
  }

  @FieldResolver(() => Url, { description: "Where sites and people download it." })
  async downloadUrl(@Root() item: Item, @Ctx() { load }: Context) {
    const parents = await loadParents(item, load);
    return parents && this.links.item(parents.category, parents.release, item);
  }

  @FieldResolver(() => [UpdateStreamType], {
    description: "The update streams that it is in, by a pin or by their patterns.",
  })
  async updateStreams(@Root() item: Item, @Ctx() { load }: Context) {
    return streamFinder(await load.many(updateStreamKind, "categoryId", item.categoryId))(item);
  }
}

@Resolver(() => ReleaseType)
class ReleaseItems {
  @FieldResolver(() => [ItemType], { description: "Its items, by their ordering." })
  items(@Root() release: Release, @Ctx() { load }: Context) {
    return load.many(itemKind, "releaseId", release.id);
  }
}

@Resolver(() => UpdateStreamType)
class UpdateStreamItems extends uses("streamItems") {
  @FieldResolver(() => itemApi.Connection, {
    description: "The items that are pinned to it or fit its pattern, whether published or not.",
  })
  items(
    @Root() stream: UpdateStream,
    @Args(() => itemApi.Arguments) request: object,
    @Arg("pattern", () => String, {
      nullable: true,
      description: "Tries this pattern in place of the stream's own. It needs the role publish.",
    })
    pattern: string | null | undefined,
    @Ctx() { actor, load }: Context,
  ) {
    return load.heavyBatch(`items of streams ${JSON.stringify([request, pattern])}`, stream, (streams) =>
      this.streamItems.pagesInStreams(actor, streams, request, pattern ?? undefined),
    );
  }
}

export const resolvers = [
  ...itemApi.resolvers,
  ItemFields,
  ReleaseItems,
  UpdateStreamItems,
  categoryField(ItemType),
  releaseApi.asField(ItemType, { description: "The release that it belongs to." }),
  accessLevelField(ItemType, GUARD_DESCRIPTION),
  environmentsField(ItemType, "What it runs on."),
];
