import { Ctx, Mutation, ObjectType, Query, Resolver } from "type-graphql";
import type { Context } from "./kit/context.js";
import { NonNullField } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { DateTime } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

@ObjectType("RestoreHold", {
  description: "After a restore, webhooks, mail, plugins' events and the removal of files wait for `restoreHoldLift`.",
})
class RestoreHoldType {
  @NonNullField(() => DateTime, "When the backup was taken.")
  backupCreatedAt!: Date;

  @NonNullField(() => DateTime, "When it was restored.")
  restoredAt!: Date;
}

const LiftPayload = payloadOf("RestoreHoldLiftPayload", "lifted", () => Boolean, "False if nothing was on hold.");

@Resolver()
class RestoreHoldResolver extends uses("goingLive") {
  @Query(() => RestoreHoldType, {
    nullable: true,
    description: "The hold that a restore has left, or null on a live server. It needs an admin token.",
  })
  restoreHold(@Ctx() { actor }: Context) {
    return this.goingLive.findHold(actor);
  }

  @Mutation(() => LiftPayload, {
    description:
      "Says that this restored server is the live one, so that it does what was on hold. It can't be undone.",
  })
  async restoreHoldLift(@Ctx() { actor }: Context) {
    return toPayload("lifted", await this.goingLive.liftHold(actor));
  }
}

export const resolvers = [RestoreHoldResolver];
