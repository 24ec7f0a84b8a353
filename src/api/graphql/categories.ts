import { Ctx, FieldResolver, InputType, Int, ObjectType, Resolver, Root, type ClassType } from "type-graphql";
import type { Category } from "../../catalogue/rows.js";
import { accessLevelField } from "./access-levels.js";
import { byCreation, listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { recordMutations, recordPayload, recordQueries } from "./kit/record-resolvers.js";
import { NodeType } from "./kit/record-types.js";
import { Url } from "./kit/scalars.js";
import { CustomisableFilter, GUARD_DESCRIPTION, GuardedType } from "./shared-fields.js";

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

@InputType({ description: "Conditions on categories." })
class CategoryFilter extends CustomisableFilter {
  @NullableField(() => String, "Text in the title, the alias or the description.")
  search?: string;

  @NullableField(() => Boolean, "Whether it is published.")
  published?: boolean;

  @NullableField(() => Boolean, "Whether it is supported.")
  supported?: boolean;

  @NullableField(() => String, "The alias of its access level.")
  accessLevel?: string;
}

@Resolver(() => CategoryType)
class CategoryFields {
  @FieldResolver(() => Url, { description: "Its public page." })
  pageUrl(@Root() category: Category, @Ctx() { links }: Context) {
    return links.categoryPage(category);
  }
}

/** Gives a type the field `category`, from the id that its row holds. */
export function categoryField(owner: ClassType): ClassType {
  @Resolver(() => owner)
  class CategoryField {
    @FieldResolver(() => CategoryType, { description: "The category that it belongs to." })
    category(@Root() row: { categoryId: number }, @Ctx() { load, categories }: Context) {
      return load.one(categories, "id", row.categoryId);
    }
  }
  return CategoryField;
}

const subject = {
  name: "category",
  noun: "category",
  type: CategoryType,
  service: (context: Context) => context.categories,
};
const orderBy = {
  ordering: "Its place among the categories.",
  title: "Its title.",
  alias: "Its alias.",
  ...byCreation,
};

export const CategoryPayload = recordPayload("category", "category", CategoryType);

export const categoryResolvers = [
  CategoryFields,
  accessLevelField(CategoryType, GUARD_DESCRIPTION),
  recordQueries({
    ...subject,
    plural: "categories",
    listDescription: "Categories, by their ordering.",
    list: listOf({ name: "Category", type: CategoryType, filter: CategoryFilter, orderBy }),
    lookup: {
      arguments: { alias: "Its alias, or a former one." },
      find: ({ actor, categories }, { alias = "" }) => categories.byAlias(actor, alias),
    },
  }),
  recordMutations({
    ...subject,
    payload: CategoryPayload,
    descriptions: { create: "Makes a category.", delete: "Deletes a category. Its URLs stop answering." },
    cascade: "Also deletes its releases, items, update streams and item defaults.",
  }),
];
