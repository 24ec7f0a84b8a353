import { Args, Ctx, FieldResolver, ID, InputType, Int, ObjectType, Resolver, Root } from "type-graphql";
import type { Category } from "../../catalogue/rows.js";
import { accessLevelField } from "./access-levels.js";
import { categoryField, CategoryType } from "./categories.js";
import { environmentsField } from "./environments.js";
import { byCreation, listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { recordMutations, recordPayload, recordQueries } from "./kit/record-resolvers.js";
import { NodeType, RecordType } from "./kit/record-types.js";

@ObjectType("ItemDefault", {
  implements: NodeType,
  description: "What a new item gets when its name fits a pattern. The first that fits is used.",
})
class ItemDefaultType extends RecordType {
  @InputOnly(() => ID, "The category whose new items it applies to.", "required, create only")
  categoryId!: number;

  @NonNullField(
    () => String,
    "A shell pattern for the file name, or for a link's whole URL when it has a `/`.",
    "required",
  )
  pattern!: string;

  @NullableField(() => String, "The new item's title.", "optional")
  title!: string | null;

  @NullableField(() => String, "The new item's description.", "optional")
  description!: string | null;

  @InputOnly(
    () => [String],
    "The keys of the new item's environments, where its line has no earlier version.",
    "optional",
  )
  environments!: string[];

  @InputOnly(() => String, "The alias of the new item's access level.", "optional")
  accessLevel!: string | null;

  @NullableField(() => Boolean, "Whether the public pages show the new item although it is restricted.", "optional")
  showLinksWithoutAccess!: boolean | null;

  @NullableField(() => String, "Where a person without access to the new item is sent.", "optional")
  noAccessUrl!: string | null;

  @NonNullField(() => Int, "The order in which a category's defaults are tried, lowest first.", "optional")
  ordering!: number;
}

@InputType({ description: "Conditions on item defaults." })
class ItemDefaultFilter {
  @NullableField(() => String, "Text in the pattern, the title or the description.")
  search?: string;

  @NullableField(() => ID, "Its category's id.")
  categoryId?: string;

  @NullableField(() => String, "The key of one of its environments.")
  environment?: string;
}

const list = listOf({
  name: "ItemDefault",
  type: ItemDefaultType,
  filter: ItemDefaultFilter,
  orderBy: { ordering: "The order in which they are tried.", pattern: "Its pattern.", ...byCreation },
});

@Resolver(() => CategoryType)
class CategoryItemDefaults {
  @FieldResolver(() => list.Connection, { description: "Its item defaults, in the order in which they are tried." })
  itemDefaults(
    @Root() category: Category,
    @Args(() => list.Arguments) request: object,
    @Ctx() { load, itemDefaults }: Context,
  ) {
    return load.page(itemDefaults, "categoryId", category.id, request);
  }
}

const subject = {
  name: "itemDefault",
  noun: "item default",
  type: ItemDefaultType,
  service: (context: Context) => context.itemDefaults,
};

export const itemDefaultResolvers = [
  CategoryItemDefaults,
  categoryField(ItemDefaultType),
  accessLevelField(ItemDefaultType, "The new item's access level.", { nullable: true }),
  environmentsField(ItemDefaultType, "The new item's environments."),
  recordQueries({
    ...subject,
    plural: "itemDefaults",
    listDescription: "Item defaults, in the order in which they are tried.",
    list,
  }),
  recordMutations({
    ...subject,
    payload: recordPayload("itemDefault", "item default", ItemDefaultType),
    descriptions: {
      create: "Makes an item default. Items that exist are not changed.",
      delete: "Deletes an item default.",
    },
  }),
];
