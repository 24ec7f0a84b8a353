import { createParameterDecorator } from "type-graphql";
import { confirming } from "../../../platform/records/permissions.js";
import type { Context } from "./context.js";

/** Gives a mutation the argument `confirm`, and its resolver the actor who did or didn't pass it. */
export const ConfirmingActor = () =>
  createParameterDecorator<Context>(({ context, args }) => confirming(context.actor, args.confirm === true), {
    arg: {
      name: "confirm",
      typeFunc: () => Boolean,
      options: { nullable: true, description: "Accepts the effects that CONFIRMATION_REQUIRED would name." },
    },
  });
