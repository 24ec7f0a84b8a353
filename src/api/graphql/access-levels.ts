import { Ctx, FieldResolver, ObjectType, Resolver, Root, type ClassType } from "type-graphql";
import { accessLevelKind, type AccessLevel } from "../../licensing/access-levels.js";
import { byCreation, filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { InputOnly, NonNullField } from "./kit/fields.js";
import { aliasLookup, recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";

@ObjectType("AccessLevel", {
  implements: NodeType,
  description: "Who may download something. `public` is everyone, and `registered` is any valid Download ID.",
})
export class AccessLevelType extends RecordType {
  @NonNullField(() => String, "Its name in inputs, flags and imports: a-z, 0-9 and -.", "required")
  alias!: string;

  @NonNullField(() => [String], "The aliases that it had, which inputs and imports may still use.")
  formerAliases!: string[];

  @NonNullField(() => String, "The name that people see.", "required")
  title!: string;

  @InputOnly(() => [String], "The aliases of the levels that this one opens too, which makes it a bundle.", "optional")
  includes!: string[];
}

const AccessLevelFilter = filterType("AccessLevelFilter", "Conditions on access levels.", {
  search: [String, "Text in the alias or the title."],
  includes: [String, "The alias of a level that it includes directly."],
});

const accessLevelApi = recordApi({
  kind: accessLevelKind,
  type: AccessLevelType,
  list: {
    name: "accessLevels",
    description: "Access levels, by alias.",
    filter: AccessLevelFilter,
    orderBy: { alias: "Its alias.", title: "Its title.", ...byCreation },
  },
  lookup: aliasLookup,
  mutations: {
    create: "Makes an access level.",
    delete: "Deletes an access level that guards nothing.",
    cascade: "Also deletes its entitlements, and disables the Download IDs that are limited to it.",
  },
});

@Resolver(() => AccessLevelType)
class AccessLevelFields {
  @FieldResolver(() => [AccessLevelType], {
    description: "The levels that this one opens too, which makes it a bundle.",
  })
  includes(@Root() level: AccessLevel, @Ctx() { load }: Context) {
    return load.each(accessLevelKind, "alias", level.includes);
  }
}

/** Gives a type the field `accessLevel`, from the alias that its row holds. */
export function accessLevelField(owner: ClassType, description: string, { nullable = false } = {}) {
  return accessLevelApi.asField(owner, { description, nullable, from: "accessLevel", by: "alias" });
}

export const resolvers = [...accessLevelApi.resolvers, AccessLevelFields];
