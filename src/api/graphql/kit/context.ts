import { createParameterDecorator } from "type-graphql";
import { confirming, type Actor } from "../../../platform/records/permissions.js";
import type { CostMeter } from "./cost-meter.js";
import type { Loaders } from "./loaders.js";

/** What the resolvers know of one request. */
export interface Context {
  actor: Actor;
  meter: CostMeter;
  load: Loaders;
  /** This server's instance of each resolver class. */
  resolvers: ReadonlyMap<unknown, object>;
}

/** Gives a mutation the argument `confirm`, and its resolver the actor who did or didn't pass it. */
export const ConfirmingActor = () =>
  createParameterDecorator<Context>(({ context, args }) => confirming(context.actor, args.confirm === true), {
    arg: {
      name: "confirm",
      typeFunc: () => Boolean,
      options: { nullable: true, description: "Accepts the effects that CONFIRMATION_REQUIRED would name." },
    },
  });

export type GivenKey = Pick<Actor, "idempotencyKey">;

/** Gives a mutation that makes one write the argument `idempotencyKey`. Its resolver adds the result to the actor. */
export const IdempotencyKey = () =>
  createParameterDecorator<Context>(
    ({ args }): GivenKey => ({ idempotencyKey: args.idempotencyKey as string | undefined }),
    {
      arg: {
        name: "idempotencyKey",
        typeFunc: () => String,
        options: {
          nullable: true,
          description: "Any unique text. Once a call with it has succeeded, another fails with ALREADY_DONE.",
        },
      },
    },
  );
