import {
  Arg,
  Ctx,
  FieldResolver,
  InputType,
  Int,
  Mutation,
  ObjectType,
  Resolver,
  Root,
  type ClassType,
} from "type-graphql";
import { environmentKind } from "../../catalogue/environments.js";
import { normaliseEnvironmentKey } from "../../joomla/environment-key.js";
import type { Actor } from "../../platform/records/permissions.js";
import { byCreation, filterType } from "./kit/connections.js";
import { ConfirmingActor, type Context } from "./kit/context.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { Payload, spreadPayload } from "./kit/payloads.js";
import { recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { uses, type ResolverClass } from "./kit/services.js";

@ObjectType("Environment", {
  implements: NodeType,
  description: "A platform and the versions of it that an item runs on.",
})
export class EnvironmentType extends RecordType {
  @NonNullField(
    () => String,
    "`platform/version`, such as joomla/5, joomla/4.4+, joomla/^4.4 or php/8.1.",
    "required, create only",
  )
  key!: string;

  @NonNullField(() => String, "The name that people see. Made from the key unless given.", "optional")
  title!: string;
}

const EnvironmentFilter = filterType("EnvironmentFilter", "Conditions on environments.", {
  search: [String, "Text in the key or the title."],
  platform: [String, "The part of the key before the slash, such as joomla."],
});

const environmentApi = recordApi({
  kind: environmentKind,
  type: EnvironmentType,
  list: {
    name: "environments",
    description: "Environments, by key.",
    filter: EnvironmentFilter,
    orderBy: { key: "Its key.", title: "Its title.", ...byCreation },
  },
  lookup: {
    arguments: { key: "Its key." },
    find: (reader, actor, { key = "" }) => reader.findBy(actor, "key", normaliseEnvironmentKey(key)),
  },
  mutations: {
    create:
      "Makes an environment. Those of joomla, php, mysql, mariadb, postgresql and wordpress are also made on first use.",
    delete: "Deletes an environment.",
    cascade: "Also takes it off the items and item defaults that have it.",
  },
});

@InputType({ description: "An environment, and the items to add it to or remove it from." })
class EnvironmentAssignmentInput {
  @NonNullField(() => String, "The environment's key.")
  key!: string;

  @NonNullField(() => String, "The category's alias.")
  category!: string;

  @NullableField(
    () => String,
    "Only releases in this semver range. Item defaults follow only a range that includes the highest version.",
  )
  versionRange?: string;

  @NullableField(() => String, "Only items and item defaults that have the environment with this key.")
  whereEnvironment?: string;

  @NullableField(() => Boolean, "Answers as usual, and changes nothing.")
  dryRun?: boolean;
}

@ObjectType({ description: "How much an environment's addition or removal changed." })
class EnvironmentAssignmentPayload extends Payload {
  @NullableField(() => Int, "How many items changed. Null on failure.")
  itemCount?: number;

  @NullableField(() => Int, "How many item defaults changed. Null on failure.")
  itemDefaultCount?: number;
}

const Assignment = () =>
  Arg("input", () => EnvironmentAssignmentInput, { description: "Which environment, and where." });

@Resolver()
class EnvironmentAssignmentResolver extends uses("environmentAssignment") {
  @Mutation(() => EnvironmentAssignmentPayload, {
    description: "Adds an environment to many items and their defaults, as when a new Joomla comes out.",
  })
  async environmentAssign(@Assignment() input: object, @ConfirmingActor() actor: Actor) {
    return spreadPayload(await this.environmentAssignment.apply(actor, "add", input));
  }

  @Mutation(() => EnvironmentAssignmentPayload, {
    description: "Removes an environment from many items and their defaults.",
  })
  async environmentUnassign(@Assignment() input: object, @ConfirmingActor() actor: Actor) {
    return spreadPayload(await this.environmentAssignment.apply(actor, "remove", input));
  }
}

/** Gives a type the field `environments`, from the keys that its row holds. */
export function environmentsField(owner: ClassType, description: string): ResolverClass {
  @Resolver(() => owner)
  class EnvironmentsField {
    @FieldResolver(() => [EnvironmentType], { description })
    environments(@Root() row: { environments: string[] }, @Ctx() { load }: Context) {
      return load.each(environmentKind, "key", row.environments);
    }
  }
  return EnvironmentsField;
}

export const resolvers = [...environmentApi.resolvers, EnvironmentAssignmentResolver];
