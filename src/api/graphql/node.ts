import { Arg, Ctx, ID, Query, Resolver } from "type-graphql";
import { isForbidden } from "../../platform/records/result.js";
import type { Context } from "./kit/context.js";
import { NodeSource } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";

@Resolver()
class NodeResolver {
  @Query(() => NodeType, {
    nullable: true,
    description: "Any record, by its id. Null when there is none that this token may read.",
  })
  async node(@Arg("id", () => ID, { description: "Its id." }) id: string, @Ctx() { actor, resolvers }: Context) {
    for (const source of resolvers.values()) {
      if (!(source instanceof NodeSource)) continue;
      const row = await source.reader.get(actor, id).catch((error: unknown) => {
        if (isForbidden(error)) return null;
        throw error;
      });
      if (row) return { ...row, __typename: source.typeName };
    }
    return null;
  }
}

export const resolvers = [NodeResolver];
