import { Ctx, FieldResolver, InputType, ObjectType, Resolver, Root, type ClassType } from "type-graphql";
import type { AccessLevel } from "../../licensing/access-levels.js";
import { byCreation, listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { recordMutations, recordPayload, recordQueries } from "./kit/record-resolvers.js";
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

@InputType({ description: "Conditions on access levels." })
class AccessLevelFilter {
  @NullableField(() => String, "Text in the alias or the title.")
  search?: string;

  @NullableField(() => String, "The alias of a level that it includes directly.")
  includes?: string;
}

@Resolver(() => AccessLevelType)
class AccessLevelFields {
  @FieldResolver(() => [AccessLevelType], {
    description: "The levels that this one opens too, which makes it a bundle.",
  })
  includes(@Root() level: AccessLevel, @Ctx() { load, accessLevels }: Context) {
    return load.each(accessLevels, "alias", level.includes);
  }
}

/** Gives a type the field `accessLevel`, from the alias that its row holds. */
export function accessLevelField(owner: ClassType, description: string, { nullable = false } = {}): ClassType {
  @Resolver(() => owner)
  class AccessLevelField {
    @FieldResolver(() => AccessLevelType, { description, nullable })
    accessLevel(@Root() row: { accessLevel: string | null }, @Ctx() { load, accessLevels }: Context) {
      return load.one(accessLevels, "alias", row.accessLevel);
    }
  }
  return AccessLevelField;
}

const subject = {
  name: "accessLevel",
  noun: "access level",
  type: AccessLevelType,
  service: (context: Context) => context.accessLevels,
};

export const accessLevelResolvers = [
  AccessLevelFields,
  recordQueries({
    ...subject,
    plural: "accessLevels",
    listDescription: "Access levels, by alias.",
    list: listOf({
      name: "AccessLevel",
      type: AccessLevelType,
      filter: AccessLevelFilter,
      orderBy: { alias: "Its alias.", title: "Its title.", ...byCreation },
    }),
    lookup: {
      arguments: { alias: "Its alias, or a former one." },
      find: ({ actor, accessLevels }, { alias = "" }) => accessLevels.named(actor, alias),
    },
  }),
  recordMutations({
    ...subject,
    payload: recordPayload("accessLevel", "access level", AccessLevelType),
    descriptions: { create: "Makes an access level.", delete: "Deletes an access level that guards nothing." },
    cascade: "Also deletes its entitlements, and disables the Download IDs that are limited to it.",
  }),
];
