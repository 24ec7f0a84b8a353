import { FieldResolver, Int, ObjectType, Resolver, Root, type ClassType } from "type-graphql";
import { categoryKind } from "../../catalogue/categories.js";
import type { Category } from "../../catalogue/rows.js";
import { accessLevelField } from "./access-levels.js";
import { byCreation, filterType } from "./kit/connections.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { aliasLookup, recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { customFilterField, GUARD_DESCRIPTION, GuardedType } from "./shared-fields.js";

@ObjectType("Category", { implements: NodeType, description: "One product, with its releases and update streams." })
export class CategoryType extends GuardedType {
  @NonNullField(() => String, "The name that people see.", "required")
  title!: string;

  @NonNullField(() => String, "Its name in URLs: a-z, 0-9 and -. Made from the title unless given.", "optional")
  alias!: string;

  @NonNullField(() => [String], "Aliases that it had before. They keep answering, and stay reserved.")
  formerAliases!: string[];

  @NullableField(() => String, "Shown on its page.", "optional")
  description!: string | null;

  @NonNullField(
    () => Boolean,
    "False empties its feeds and hides its pages and downloads. True unless given.",
    "optional",
  )
  published!: boolean;

  @NonNullField(
    () => Boolean,
    "False marks it on the pages as no longer supported. Feeds are not affected. True unless given.",
    "optional",
  )
  supported!: boolean;

  @NonNullField(() => Int, "Its place among the categories, lowest first.", "optional")
  ordering!: number;

  @NonNullField(
    () => Boolean,
    "Whether the public pages show what is restricted in it. False unless given.",
    "optional",
  )
  showLinksWithoutAccess!: boolean;

  @NonNullField(
    () => Boolean,
    "Whether it holds development builds, which `keepReleases` and `keepDays` may delete.",
    "optional",
  )
  bleedingEdge!: boolean;

  @NullableField(() => Int, "A bleeding-edge category keeps only this many of its newest releases.", "optional")
  keepReleases!: number | null;

  @NullableField(() => Int, "A bleeding-edge category keeps releases for only this many days.", "optional")
  keepDays!: number | null;
}

const CategoryFilter = filterType("CategoryFilter", "Conditions on categories.", {
  search: [String, "Text in the title, the alias or the description."],
  published: [Boolean, "Whether it is published."],
  supported: [Boolean, "Whether it is supported."],
  accessLevel: [String, "The alias of its access level."],
  ...customFilterField,
});

export const categoryApi = recordApi({
  kind: categoryKind,
  type: CategoryType,
  list: {
    name: "categories",
    description: "Categories, by their ordering.",
    filter: CategoryFilter,
    orderBy: {
      ordering: "Its place among the categories.",
      title: "Its title.",
      alias: "Its alias.",
      ...byCreation,
    },
  },
  lookup: aliasLookup,
  mutations: {
    create: "Makes a category.",
    delete: "Deletes a category. Its URLs stop answering.",
    cascade: "Also deletes its releases, items, update streams and item defaults.",
  },
});

@Resolver(() => CategoryType)
class CategoryFields extends uses("links") {
  @FieldResolver(() => Url, { description: "Its public page." })
  pageUrl(@Root() category: Category) {
    return this.links.categoryPage(category);
  }
}

/** Gives a type the field `category`, from the id that its row holds. */
export function categoryField(owner: ClassType) {
  return categoryApi.asField(owner, { description: "The category that it belongs to." });
}

export const resolvers = [...categoryApi.resolvers, CategoryFields, accessLevelField(CategoryType, GUARD_DESCRIPTION)];
