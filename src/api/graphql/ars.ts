import { Arg, Ctx, FieldResolver, ID, Mutation, Resolver, Root, type ClassType } from "type-graphql";
import { arsIdOfLevel } from "../../ars/api/translation.js";
import type { ArsNames } from "../../ars/ars-names.js";
import { AccessLevelType } from "./access-levels.js";
import { categoryApi, CategoryType } from "./categories.js";
import { EnvironmentType } from "./environments.js";
import { ItemType } from "./items.js";
import type { Context } from "./kit/context.js";
import { toPayload } from "./kit/payloads.js";
import { SafeInt } from "./kit/scalars.js";
import { uses, type ResolverClass } from "./kit/services.js";
import { ReleaseType } from "./releases.js";
import { UpdateStreamType } from "./update-streams.js";

type Row = { id: number; alias: string };

function arsIdField(owner: ClassType, idOf = (names: ArsNames, row: Row) => names.arsId(row.id)): ResolverClass {
  @Resolver(() => owner)
  class ArsIdField extends uses("arsIds") {
    @FieldResolver(() => SafeInt, {
      description: "Its id in ARS's URLs and JSON:API: the one that it had there, or one from 1,000,000,000 up.",
    })
    async arsId(@Root() row: Row) {
      return idOf(await this.arsIds.names(), row);
    }
  }
  return ArsIdField;
}

@Resolver(() => CategoryType)
class ArsDirectoryResolver extends uses("arsDirectories") {
  @FieldResolver(() => String, {
    nullable: true,
    description:
      "The folder under SLIPWAY_IMPORT_DIR from which ARS's JSON:API takes its files. Only an admin sees it.",
  })
  arsDirectory(@Root() category: Row, @Ctx() { actor, load }: Context) {
    return load.batch("ARS directories", category.id, (ids) => this.arsDirectories.findAll(actor, ids));
  }

  @Mutation(() => categoryApi.Payload, {
    description: "Sets the folder from which ARS's JSON:API takes a category's files. It needs an admin token.",
  })
  async arsDirectorySet(
    @Arg("categoryId", () => ID, { description: "The category." }) categoryId: string,
    @Arg("directory", () => String, {
      nullable: true,
      description: "A folder under SLIPWAY_IMPORT_DIR. Null clears it.",
    })
    directory: string | null,
    @Ctx() { actor }: Context,
  ) {
    return toPayload("category", await this.arsDirectories.set(actor, categoryId, directory));
  }
}

export const resolvers = [
  ...[CategoryType, ReleaseType, ItemType, UpdateStreamType, EnvironmentType].map((type) => arsIdField(type)),
  arsIdField(AccessLevelType, arsIdOfLevel),
  ArsDirectoryResolver,
];
