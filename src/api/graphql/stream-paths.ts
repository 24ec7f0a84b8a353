import { Arg, Ctx, FieldResolver, Mutation, Resolver, Root } from "type-graphql";
import type { UpdateStream } from "../../catalogue/rows.js";
import type { Actor } from "../../platform/records/permissions.js";
import { ConfirmingActor } from "./kit/confirm.js";
import type { Context } from "./kit/context.js";
import { toPayload } from "./kit/payloads.js";
import { IdOf } from "./kit/record-resolvers.js";
import { UpdateStreamPayload, UpdateStreamType } from "./update-streams.js";

const Path = () =>
  Arg("path", () => String, { description: "A path such as /updates/example.xml, or a whole URL with it." });

@Resolver(() => UpdateStreamType)
export class StreamPathResolver {
  @Mutation(() => UpdateStreamPayload, {
    description:
      "Has an update stream's XML answer at one more path, such as that of the file it replaces. It needs an admin token.",
  })
  async updateStreamPathAttach(
    @IdOf("update stream") id: string,
    @Path() path: string,
    @Ctx() { actor, streamPaths }: Context,
  ) {
    return toPayload("updateStream", await streamPaths.attach(actor, id, path));
  }

  @Mutation(() => UpdateStreamPayload, {
    description: "Stops an update stream from answering at an attached path. It needs an admin token.",
  })
  async updateStreamPathDetach(
    @IdOf("update stream") id: string,
    @Path() path: string,
    @ConfirmingActor() actor: Actor,
    @Ctx() { streamPaths }: Context,
  ) {
    return toPayload("updateStream", await streamPaths.detach(actor, id, path));
  }

  @FieldResolver(() => [String], { description: "The attached paths, at which its XML answers too." })
  async paths(@Root() stream: UpdateStream, @Ctx() { load, streamPaths }: Context) {
    return (await load.many(streamPaths, "streamId", stream.id)).map(({ path }) => path);
  }
}
