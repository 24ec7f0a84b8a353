import { Arg, Ctx, FieldResolver, Int, Mutation, ObjectType, Query, Resolver } from "type-graphql";
import type { Context } from "./kit/context.js";
import { NonNullField, deriveInput, NullableField } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { Url } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

@ObjectType({ description: "What the site says of itself. All of it is public." })
class Settings {
  @NonNullField(() => Int, "Rises with every change. It is 0 until the first.")
  revision!: number;

  @NonNullField(() => String, "The name on the pages and in the collections.", "optional")
  name!: string;

  @NullableField(() => String, "Shown on the front page.", "optional")
  description!: string | null;

  @NullableField(() => String, "Where customers buy or renew.", "optional")
  renewalUrl!: string | null;

  @NonNullField(
    () => [String],
    "Patterns of hosts that take no place of a site limit, such as `*.ddev.site`.",
    "optional",
  )
  stagingHosts!: string[];

  @NonNullField(
    () => [String],
    "The languages of the pages and of mail, such as `de`. The first is the fallback.",
    "optional",
  )
  languages!: string[];
}

const SettingsUpdateInput = deriveInput(
  Settings,
  "update",
  "SettingsUpdateInput",
  "Changes to the settings. A field that is left out stays, and null clears one.",
);
const SettingsPayload = payloadOf("SettingsPayload", "settings", () => Settings, "The settings.");

@Resolver(() => Settings)
class SettingsResolver extends uses("vendorSettings", "links") {
  @Query(() => Url, { description: "The address at which sites and visitors reach this server." })
  publicUrl() {
    return this.links.base;
  }

  @Query(() => Settings, { description: "The site's name, description, renewal link and languages." })
  settings() {
    return this.vendorSettings.get();
  }

  @FieldResolver(() => [String], {
    description: "The languages that can be turned on: Slipway's own, and the theme's.",
  })
  availableLanguages() {
    return this.vendorSettings.availableLanguages();
  }

  @Mutation(() => SettingsPayload, { description: "Changes the site's name, description, renewal link or languages." })
  async settingsUpdate(
    @Arg("input", () => SettingsUpdateInput, { description: "What to change." }) input: object,
    @Arg("revision", () => Int, {
      nullable: true,
      description: "The revision that was read. The update fails if there is a newer one.",
    })
    revision: number | null | undefined,
    @Ctx() { actor }: Context,
  ) {
    return toPayload("settings", await this.vendorSettings.update(actor, input, revision));
  }
}

export const resolvers = [SettingsResolver];
