import { Arg, Ctx, InputType, Int, Mutation, ObjectType, Resolver } from "type-graphql";
import { DEFAULT_SIGN_IN_SECONDS, MAX_SIGN_IN_SECONDS } from "../../delivery/pages/account/sign-ins.js";
import { NamesCustomer } from "./customers.js";
import type { Context } from "./kit/context.js";
import { NullableField } from "./kit/fields.js";
import { Payload, spreadPayload } from "./kit/payloads.js";
import { DateTime, Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

@NamesCustomer
@InputType({ description: "The customer to sign in." })
class SignInLinkCreateInput {
  @NullableField(
    () => Int,
    `How long the link works: ${DEFAULT_SIGN_IN_SECONDS} unless given, and ${MAX_SIGN_IN_SECONDS} at most.`,
  )
  expiresInSeconds?: number;
}

@ObjectType({ description: "A link that signs one customer in, once." })
class SignInLinkPayload extends Payload {
  @NullableField(() => Url, "The link, which is shown only here. Null on failure.")
  url?: string;

  @NullableField(() => DateTime, "When it stops working. Null on failure.")
  expiresAt?: Date;
}

@Resolver()
class AccountResolver extends uses("signIns") {
  @Mutation(() => SignInLinkPayload, {
    description:
      "Makes a single-use, short-lived link to a customer's account page, for a shop to redirect to or to mail.",
  })
  async signInLinkCreate(
    @Arg("input", () => SignInLinkCreateInput, { description: "For whom." }) input: object,
    @Ctx() { actor }: Context,
  ) {
    return spreadPayload(await this.signIns.createLink(actor, input));
  }
}

export const resolvers = [AccountResolver];
