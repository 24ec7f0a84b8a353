import { Ctx, FieldResolver, ObjectType, Query, Resolver, Root } from "type-graphql";
import type { StoredProblem } from "../../catalogue/doctor.js";
import type { Params } from "../../platform/records/result.js";
import { categoryField } from "./categories.js";
import { ItemType } from "./items.js";
import type { Context } from "./kit/context.js";
import { NonNullField } from "./kit/fields.js";
import { WarningCodeEnum } from "./kit/payloads.js";
import { JsonObject } from "./kit/scalars.js";
import { ReleaseType } from "./releases.js";
import { UpdateStreamType } from "./update-streams.js";

@ObjectType("CatalogueProblem", {
  description: "Something stored that gives a file away, or keeps updates from sites.",
})
class CatalogueProblemType {
  @NonNullField(() => WarningCodeEnum, "For programs.")
  code!: StoredProblem["code"];

  @NonNullField(() => String, "For people: the record, the cause and the cure.")
  message!: string;

  @NonNullField(() => JsonObject, "For programs: the facts that the message names.")
  params!: Params;
}

@Resolver(() => CatalogueProblemType)
class CatalogueProblemResolver {
  @Query(() => [CatalogueProblemType], {
    description: "Applies the rules of every write to all that is stored, in the categories that the token reaches.",
  })
  catalogueProblems(@Ctx() { actor, load, doctor }: Context) {
    // Asked for under many aliases, it still runs once.
    return load.batch("catalogue problems", actor, async (askers) => {
      const problems = await doctor.problems(actor);
      return askers.map(() => problems);
    });
  }

  @FieldResolver(() => ReleaseType, { nullable: true, description: "The release that it is in." })
  release(@Root() { releaseId }: StoredProblem, @Ctx() { load, releases }: Context) {
    return load.one(releases, "id", releaseId);
  }

  @FieldResolver(() => ItemType, { nullable: true, description: "The item, where one is at fault." })
  item(@Root() { itemId }: StoredProblem, @Ctx() { load, items }: Context) {
    return load.one(items, "id", itemId);
  }

  @FieldResolver(() => UpdateStreamType, { nullable: true, description: "The update stream, where it concerns one." })
  updateStream(@Root() { streamId }: StoredProblem, @Ctx() { load, updateStreams }: Context) {
    return load.one(updateStreams, "id", streamId);
  }
}

export const catalogueProblemResolvers = [CatalogueProblemResolver, categoryField(CatalogueProblemType)];
