import { ID, Int, ObjectType } from "type-graphql";
import { itemDefaultKind } from "../../catalogue/item-defaults.js";
import { accessLevelField } from "./access-levels.js";
import { categoryField, CategoryType } from "./categories.js";
import { environmentsField } from "./environments.js";
import { byCreation, filterType } from "./kit/connections.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { recordApi } from "./kit/record-api.js";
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

const ItemDefaultFilter = filterType("ItemDefaultFilter", "Conditions on item defaults.", {
  search: [String, "Text in the pattern, the title, the description, the environments or the level's title."],
  categoryId: [ID, "Its category's id."],
  environment: [String, "The key of one of its environments."],
});

const itemDefaultApi = recordApi({
  kind: itemDefaultKind,
  type: ItemDefaultType,
  list: {
    name: "itemDefaults",
    description: "Item defaults, in the order in which they are tried.",
    filter: ItemDefaultFilter,
    orderBy: { ordering: "The order in which they are tried.", pattern: "Its pattern.", ...byCreation },
  },
  mutations: { create: "Makes an item default. Items that exist are not changed.", delete: "Deletes an item default." },
});

export const resolvers = [
  ...itemDefaultApi.resolvers,
  itemDefaultApi.asListField(CategoryType, "categoryId", "Its item defaults, in the order in which they are tried."),
  categoryField(ItemDefaultType),
  accessLevelField(ItemDefaultType, "The new item's access level.", { nullable: true }),
  environmentsField(ItemDefaultType, "The new item's environments."),
];
