import { Arg, Ctx, Mutation, ObjectType, Query, Resolver } from "type-graphql";
import type { Context } from "./kit/context.js";
import { NonNullField, deriveInput, NullableField } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

@ObjectType({ description: "What the site says of itself. All of it is public." })
class Settings {
  @NonNullField(() => String, "The name on the pages and in the collections.", "optional")
  name!: string;

  @NullableField(() => String, "Shown on the front page.", "optional")
  description!: string | null;

  @NullableField(() => String, "Where customers buy or renew.", "optional")
  renewalUrl!: string | null;
}

const SettingsUpdateInput = deriveInput(
  Settings,
  "update",
  "SettingsUpdateInput",
  "Changes to the settings. A field that is left out stays, and null clears one.",
);
const SettingsPayload = payloadOf("SettingsPayload", "settings", () => Settings, "The settings.");

@Resolver()
class SettingsResolver extends uses("vendorSettings", "links") {
  @Query(() => Url, { description: "The address at which sites and visitors reach this server." })
  publicUrl() {
    return this.links.base;
  }

  @Query(() => Settings, { description: "The site's name, description and renewal link." })
  settings() {
    return this.vendorSettings.get();
  }

  @Mutation(() => SettingsPayload, { description: "Changes the site's name, description or renewal link." })
  async settingsUpdate(
    @Arg("input", () => SettingsUpdateInput, { description: "What to change." }) input: object,
    @Ctx() { actor }: Context,
  ) {
    return toPayload("settings", await this.vendorSettings.update(actor, input));
  }
}

export const resolvers = [SettingsResolver];
