import { Arg, Ctx, FieldResolver, Int, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import { shopKind, type Shop } from "../../integrations/shops/shops.js";
import { byCreation, filterType } from "./kit/connections.js";
import { IdempotencyKey, type Context, type GivenKey } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { InputOnly, inputType, NonNullField, NullableField, objectType } from "./kit/fields.js";
import { Payload, spreadPayload, toPayload } from "./kit/payloads.js";
import { aliasLookup, IdOf, recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

const ShopKind = enumOf<Shop["kind"]>("ShopKind", "Which system a shop is.", {
  stripe: "Stripe.",
  paddle: "Paddle Billing.",
  woocommerce: "WooCommerce, with or without Subscriptions.",
  joomla: "The user groups of a Joomla site.",
});

const FOR_LIFE =
  "Whether a one-time purchase never ends. Only WooCommerce needs it, since its orders don't say whether they start a subscription.";

const productFields = {
  externalId: NonNullField(() => String, "The shop's id of the price, product, payment link or user group."),
  accessLevel: NullableField(() => String, "The alias of the level that it opens. Null if it opens nothing."),
  days: NullableField(() => Int, "How long a one-time purchase lasts. With none, it never ends."),
  maxSites: NullableField(() => Int, "How many sites each one bought allows. Null for any number."),
};

const ShopProduct = objectType("ShopProduct", "What one of a shop's products gives.", {
  ...productFields,
  forLife: NonNullField(() => Boolean, FOR_LIFE),
});

const ShopProductInput = inputType("ShopProductInput", "What one of a shop's products gives.", {
  ...productFields,
  forLife: NullableField(() => Boolean, FOR_LIFE),
});

@ObjectType("Shop", { implements: NodeType, description: "A shop whose events make customers and entitlements." })
export class ShopType extends RecordType {
  @NonNullField(() => String, "Its name in URLs. A former one keeps working.", "required")
  alias!: string;

  @NonNullField(() => ShopKind, "Which system it is.", "required, create only")
  kind!: Shop["kind"];

  @InputOnly(
    () => String,
    "What the shop signs its events with. It is never shown again. The one that it replaces works for 24 more hours.",
    "optional",
  )
  secret!: string | null;

  @NullableField(() => DateTime, "When the secret before the present one stops working.")
  formerSecretExpiresAt!: Date | null;

  @InputOnly(() => [ShopProductInput], "All of its products. A change replays the events that are open.", "optional")
  products!: Shop["products"];

  @NonNullField(() => Boolean, "Whether events from Stripe's test mode grant access.", "optional")
  testMode!: boolean;

  @NonNullField(() => String, "The source of its customers and entitlements. It stays when the shop is renamed.")
  source!: string;

  @NullableField(
    () => String,
    "The source that has this shop's ids of customers from before it was connected. For Stripe and Paddle it is `default`, and for Joomla `ars`, unless given.",
    "optional",
  )
  earlierSource!: string | null;
}

@ObjectType({ description: "A shop, with its secret if Slipway has just made one." })
class ShopSecretPayload extends Payload {
  @NullableField(() => ShopType, "The shop. Null on failure.")
  shop?: ShopType;

  @NullableField(() => String, "What to enter in the shop. It is shown this once. Null if the call gave the secret.")
  secret?: string;
}

export const shopApi = recordApi({
  kind: shopKind,
  type: ShopType,
  list: {
    name: "shops",
    description: "Shops, by alias. It needs an admin token.",
    filter: filterType("ShopFilter", "Conditions on shops.", {
      search: [String, "Text in the alias or the kind."],
      kind: [ShopKind, "Its kind."],
    }),
    orderBy: { alias: "Its alias.", ...byCreation },
  },
  lookup: aliasLookup,
  mutations: {
    delete: "Disconnects a shop. Its customers and entitlements stay, and are no longer renewed or revoked.",
    cascade: "Deletes its events too.",
  },
});

@Resolver(() => ShopType)
class ShopResolver extends uses("shops", "shopEvents", "links") {
  @FieldResolver(() => String, { description: "Where the shop sends its events." })
  eventsUrl(@Root() shop: Shop) {
    return this.links.shopEvents(shop);
  }

  @FieldResolver(() => Boolean, { description: "Whether it has a secret. With none, every event is refused." })
  hasSecret(@Root() shop: Shop) {
    return shop.secret !== null;
  }

  @FieldResolver(() => [ShopProduct], { description: "What each of its products gives." })
  products(@Root() shop: Shop) {
    return this.shops.productsOf(shop);
  }

  @Mutation(() => ShopSecretPayload, {
    description: "Connects a shop. For WooCommerce and Joomla, it makes a secret if none is given.",
  })
  async shopCreate(
    @Arg("input", () => shopApi.CreateInput, { description: "The new shop." }) input: object,
    @Ctx() { actor }: Context,
  ) {
    return spreadPayload(await this.shops.connect(actor, input));
  }

  @Mutation(() => ShopSecretPayload, { description: "Replaces a shop's secret. For a while, both work." })
  async shopSecretRotate(
    @IdOf("shop") id: string,
    @Arg("secret", () => String, {
      nullable: true,
      description: "The new one. For WooCommerce and Joomla, leave it out to have one made.",
    })
    secret: string | null | undefined,
    @Arg("overlapHours", () => Int, {
      nullable: true,
      description: "How long the old one works on: 24 by default, and at most 720.",
    })
    overlapHours: number | null | undefined,
    @Ctx() { actor }: Context,
    @IdempotencyKey() key: GivenKey,
  ) {
    return spreadPayload(await this.shops.rotateSecret({ ...actor, ...key }, id, { secret, overlapHours }));
  }

  @Mutation(() => shopApi.Payload, { description: "Tries all of a shop's open events again, in a job." })
  async shopReplay(@IdOf("shop") id: string, @Ctx() { actor }: Context) {
    return toPayload("shop", await this.shopEvents.replayAll(actor, id));
  }
}

export const resolvers = [...shopApi.resolvers, ShopResolver];
