import { Arg, Ctx, ID, Query, Resolver } from "type-graphql";
import { isForbidden } from "../../platform/records/result.js";
import type { Context } from "./kit/context.js";
import { nodeReaders } from "./kit/record-resolvers.js";
import { NodeType } from "./kit/record-types.js";

@Resolver()
export class NodeResolver {
  @Query(() => NodeType, {
    nullable: true,
    description: "Any record, by its id. Null when there is none that this token may read.",
  })
  async node(@Arg("id", () => ID, { description: "Its id." }) id: string, @Ctx() context: Context) {
    for (const [__typename, reader] of nodeReaders) {
      const row = await reader(context)
        .get(context.actor, id)
        .catch((error: unknown) => {
          if (isForbidden(error)) return null;
          throw error;
        });
      if (row) return { ...row, __typename };
    }
    return null;
  }
}
