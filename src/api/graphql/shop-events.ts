import { Ctx, FieldResolver, ID, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import { subjectOf, shopEventList, type ShopEvent } from "../../integrations/shops/shop-events.js";
import { filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField, objectType } from "./kit/fields.js";
import { toPayload } from "./kit/payloads.js";
import { IdOf, recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { shopApi, ShopType } from "./shops.js";

const ShopEventStatus = enumOf<ShopEvent["status"]>("ShopEventStatus", "What has become of a shop's event.", {
  pending: "It is stored, and a job is about to apply it.",
  applied: "It has had its effect.",
  ignored: "It changes nothing, or was dismissed.",
  waiting: "It needs another event, and is applied when that comes.",
  unmapped: "It names a product that the shop's list lacks.",
  failed: "It can't be read or applied in full.",
});

const UnmappedProduct = objectType("UnmappedProduct", "A product that a shop's list lacks.", {
  externalId: NonNullField(() => String, "Its id in the shop."),
  title: NullableField(() => String, "What the shop calls it."),
});

@ObjectType("ShopEvent", {
  implements: NodeType,
  description: "What a shop has sent. It is kept for 30 days, or for 180 while it is open.",
})
class ShopEventType extends NodeType {
  @NonNullField(() => String, "The shop's id of it, or a hash of its body.")
  externalId!: string;

  @NonNullField(() => String, "Such as `invoice.paid`.")
  type!: string;

  @NonNullField(() => DateTime, "When it first arrived.")
  receivedAt!: Date;

  @NonNullField(() => ShopEventStatus, "What has become of it.")
  status!: ShopEvent["status"];

  @NullableField(() => String, "Why it is open or ignored, or what it left as it was.")
  note!: string | null;

  @NonNullField(() => [UnmappedProduct], "The products that must be mapped before it can be applied.")
  unmappedProducts!: ShopEvent["unmappedProducts"];
}

const shopEventApi = recordApi({
  kind: { ...shopEventList, name: "shopEvent" },
  type: ShopEventType,
  list: {
    name: "shopEvents",
    description: "What shops have sent, newest first. It needs an admin token.",
    filter: filterType("ShopEventFilter", "Conditions on shop events.", {
      search: [String, "Text in the type, the note, an email address, or one of the shop's ids."],
      shopId: [ID, "Its shop's id."],
      status: [ShopEventStatus, "Its status."],
      open: [Boolean, "Whether it is waiting, unmapped or failed."],
    }),
    orderBy: { receivedAt: "When it first arrived." },
  },
});

@Resolver(() => ShopEventType)
class ShopEventResolver extends uses("shopEvents") {
  @FieldResolver(() => [String], { description: "The email address, and the shop's ids, that it is about." })
  about(@Root() event: ShopEvent) {
    return subjectOf(event);
  }

  @FieldResolver(() => Boolean, { description: "Whether enough of it was kept to apply it again." })
  canReplay(@Root() event: ShopEvent) {
    return event.facts.length > 0;
  }

  @Mutation(() => shopEventApi.Payload, {
    description: "Applies an event again, in a job. Its purchase gets what its products are mapped to now.",
  })
  async shopEventReplay(@IdOf("shop event") id: string, @Ctx() { actor }: Context) {
    return toPayload("shopEvent", await this.shopEvents.replay(actor, id));
  }

  @Mutation(() => shopEventApi.Payload, {
    description: "Takes an open event off the dashboard. What it says still counts, if the rest arrives.",
  })
  async shopEventDismiss(@IdOf("shop event") id: string, @Ctx() { actor }: Context) {
    return toPayload("shopEvent", await this.shopEvents.dismiss(actor, id));
  }
}

export const resolvers = [
  ...shopEventApi.resolvers,
  ShopEventResolver,
  shopEventApi.asListField(ShopType, "shopId", "What it has sent, newest first."),
  shopApi.asField(ShopEventType, { description: "The shop that sent it." }),
];
