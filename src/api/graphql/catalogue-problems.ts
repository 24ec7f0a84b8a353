import { Ctx, ObjectType, Query, Resolver } from "type-graphql";
import type { StoredProblem } from "../../catalogue/doctor.js";
import type { Params } from "../../platform/records/result.js";
import { categoryField } from "./categories.js";
import { itemApi } from "./items.js";
import type { Context } from "./kit/context.js";
import { NonNullField } from "./kit/fields.js";
import { WarningCodeEnum } from "./kit/payloads.js";
import { JsonObject } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { releaseApi } from "./releases.js";
import { updateStreamApi } from "./update-streams.js";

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

@Resolver()
class CatalogueProblemResolver extends uses("doctor") {
  @Query(() => [CatalogueProblemType], {
    description: "Applies the rules of every write to all that is stored, in the categories that the token reaches.",
  })
  catalogueProblems(@Ctx() { actor, load }: Context) {
    // The doctor runs once, even if a query asks for this under many aliases.
    return load.once("catalogue problems", () => this.doctor.problems(actor));
  }
}

export const resolvers = [
  CatalogueProblemResolver,
  categoryField(CatalogueProblemType),
  releaseApi.asField(CatalogueProblemType, { description: "The release that it is in.", nullable: true }),
  itemApi.asField(CatalogueProblemType, { description: "The item, where one is at fault.", nullable: true }),
  updateStreamApi.asField(CatalogueProblemType, {
    description: "The update stream, where it concerns one.",
    nullable: true,
    from: "streamId",
  }),
];
