import { Arg, Ctx, Mutation, ObjectType, Query, Resolver } from "type-graphql";
import type { Context } from "./kit/context.js";
import { deriveInput, NonNullField, NullableField } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { uses } from "./kit/services.js";

@ObjectType({ description: "Which mails customers get." })
class MailSettings {
  @NullableField(() => String, "The sender, from SLIPWAY_MAIL_FROM. Null when the server sends no mail at all.")
  from!: string | null;

  @NonNullField(() => Boolean, "A welcome with a sign-in link, after a shop's first sale to a customer.", "optional")
  welcome!: boolean;

  @NonNullField(() => Boolean, "The form on `/account` that sends a customer a sign-in link.", "optional")
  lostDownloadId!: boolean;

  @NonNullField(() => Boolean, "A reminder before the end of an entitlement that doesn't renew itself.", "optional")
  reminder!: boolean;
}

const UpdateInput = deriveInput(MailSettings, "update", "MailSettingsUpdateInput", "The mails to turn on or off.");
const SettingsPayload = payloadOf("MailSettingsPayload", "mailSettings", () => MailSettings, "The mail settings.");
const TestPayload = payloadOf("MailTestPayload", "sent", () => Boolean, "True when the mail server has taken it.");

@Resolver()
class MailResolver extends uses("mail", "mailSettings") {
  @Query(() => MailSettings, { name: "mailSettings", description: "Which mails are sent. It needs an admin token." })
  read(@Ctx() { actor }: Context) {
    return this.mailSettings.get(actor);
  }

  @Mutation(() => SettingsPayload, { description: "Turns mails on or off." })
  async mailSettingsUpdate(
    @Arg("input", () => UpdateInput, { description: "What to change." }) input: object,
    @Ctx() { actor }: Context,
  ) {
    return toPayload("mailSettings", await this.mailSettings.update(actor, input));
  }

  @Mutation(() => TestPayload, { description: "Sends a short mail, and waits for the mail server's answer." })
  async mailTest(
    @Arg("to", () => String, { description: "The address to send it to." }) to: string,
    @Ctx() { actor }: Context,
  ) {
    return toPayload("sent", await this.mail.sendTest(actor, to));
  }
}

export const resolvers = [MailResolver];
