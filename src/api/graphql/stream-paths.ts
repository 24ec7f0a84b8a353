import { Arg, Ctx, FieldResolver, Mutation, Resolver, Root } from "type-graphql";
import type { UpdateStream } from "../../catalogue/rows.js";
import { streamPathKind } from "../../delivery/feeds/stream-path-kind.js";
import type { Actor } from "../../platform/records/permissions.js";
import { ConfirmingActor, type Context } from "./kit/context.js";
import { toPayload } from "./kit/payloads.js";
import { IdOf } from "./kit/record-api.js";
import { uses } from "./kit/services.js";
import { updateStreamApi, UpdateStreamType } from "./update-streams.js";

const Path = () =>
  Arg("path", () => String, { description: "A path such as /updates/example.xml, or a whole URL with it." });

@Resolver(() => UpdateStreamType)
class StreamPathResolver extends uses("streamPaths") {
  @Mutation(() => updateStreamApi.Payload, {
    description:
      "Has an update stream's XML answer at one more path, such as that of the file it replaces. It needs an admin token.",
  })
  async updateStreamPathAttach(@IdOf("update stream") id: string, @Path() path: string, @Ctx() { actor }: Context) {
    return toPayload("updateStream", await this.streamPaths.attach(actor, id, path));
  }

  @Mutation(() => updateStreamApi.Payload, {
    description: "Stops an update stream from answering at an attached path. It needs an admin token.",
  })
  async updateStreamPathDetach(
    @IdOf("update stream") id: string,
    @Path() path: string,
    @ConfirmingActor() actor: Actor,
  ) {
    return toPayload("updateStream", await this.streamPaths.detach(actor, id, path));
  }

  @FieldResolver(() => [String], { description: "The attached paths, at which its XML answers too." })
  async paths(@Root() stream: UpdateStream, @Ctx() { load }: Context) {
    return (await load.many(streamPathKind, "streamId", stream.id)).map(({ path }) => path);
  }
}

export const resolvers = [StreamPathResolver];
