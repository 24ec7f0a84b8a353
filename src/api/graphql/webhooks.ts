import { Arg, Ctx, FieldResolver, ID, Int, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import {
  deliveryList,
  deliveryStatus,
  type Delivery,
  type DeliveryStatus,
} from "../../integrations/webhooks/deliveries.js";
import { webhookList } from "../../integrations/webhooks/webhook-kind.js";
import { jobList } from "../../operations/jobs.js";
import { eventTypes } from "../../platform/records/events.js";
import { byCreation, filterType } from "./kit/connections.js";
import { IdempotencyKey, type Context, type GivenKey } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { Payload, spreadPayload, toPayload } from "./kit/payloads.js";
import { IdOf, recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

@ObjectType("Webhook", {
  implements: NodeType,
  description: "A URL that is told of events, in requests that are signed as Standard Webhooks.",
})
class WebhookType extends RecordType {
  @NonNullField(() => String, "Where its events are posted.", "required")
  url!: string;

  @NullableField(() => String, "What it is for.", "optional")
  description!: string | null;

  @NonNullField(() => [String], `The events that it gets, of ${eventTypes.join(", ")}.`, "required")
  events!: string[];

  @NonNullField(
    () => Boolean,
    "Turning it off gives up its pending deliveries. An answer of 410 does so too.",
    "optional",
  )
  enabled!: boolean;
}

const StatusEnum = enumOf<DeliveryStatus>("WebhookDeliveryStatus", "How far a delivery has come.", {
  pending: "It waits for its first or its next try.",
  delivered: "The receiver answered with a status from 200 to 299.",
  failed: "It is tried no more, unless it is resent.",
});

@ObjectType("WebhookDelivery", {
  implements: NodeType,
  description: "One event for one webhook. It is kept for 30 days.",
})
class WebhookDeliveryType extends NodeType {
  @NonNullField(() => String, "The event's type.")
  type!: string;

  @NonNullField(() => String, "The header `webhook-id`, which is the same in every try.")
  messageId!: string;

  @NonNullField(() => String, "The JSON that is posted.")
  body!: string;

  @NonNullField(() => DateTime, "When the event happened.")
  createdAt!: Date;

  @NonNullField(() => Int, "How often it has been tried.")
  tries!: number;

  @NullableField(() => DateTime, "When it was last tried.")
  lastTriedAt!: Date | null;

  @NullableField(() => Int, "The HTTP status of the answer to the last try. Null when there was none.")
  responseStatus!: number | null;

  @NullableField(() => String, "The first 2,000 bytes of that answer.")
  responseBody!: string | null;

  @NullableField(() => String, "Why the last try failed.")
  error!: string | null;
}

@ObjectType({ description: "A webhook, with its new secret." })
class WebhookSecretPayload extends Payload {
  @NullableField(() => WebhookType, "The webhook. Null on failure.")
  webhook?: WebhookType;

  @NullableField(() => String, "What the receiver checks signatures with. It is shown this once. Null on failure.")
  secret?: string;
}

const webhookApi = recordApi({
  kind: { ...webhookList, name: "webhook" },
  type: WebhookType,
  writer: "webhooks",
  list: {
    name: "webhooks",
    description: "Webhooks, oldest first. It needs an admin token.",
    filter: filterType("WebhookFilter", "Conditions on webhooks.", {
      search: [String, "Text in the URL, the description or the events."],
      enabled: [Boolean, "Whether it is turned on."],
    }),
    orderBy: { ...byCreation, url: "Its URL." },
  },
  mutations: { delete: "Deletes a webhook with its deliveries, also the pending ones." },
});

const deliveryApi = recordApi({
  kind: { ...deliveryList, name: "webhookDelivery" },
  type: WebhookDeliveryType,
  list: {
    name: "webhookDeliveries",
    description: "The deliveries of webhooks, newest first. It needs an admin token.",
    filter: filterType("WebhookDeliveryFilter", "Conditions on deliveries.", {
      search: [String, "Text in the body, the message's id or the error."],
      webhookId: [ID, "Its webhook's id."],
      type: [String, "Exactly this type of event."],
      status: [StatusEnum, "Its status."],
    }),
    orderBy: { createdAt: "When the event happened." },
  },
});

@Resolver(() => WebhookDeliveryType)
class WebhookResolver extends uses("webhooks") {
  @FieldResolver(() => StatusEnum, { description: "How far it has come." })
  status(@Root() delivery: Delivery) {
    return deliveryStatus(delivery);
  }

  @FieldResolver(() => DateTime, { nullable: true, description: "When its next try is due, if it is pending." })
  async nextTryAt(@Root() { jobId }: Delivery, @Ctx() { load }: Context) {
    return (await load.one(jobList, "id", jobId))?.runAt ?? null;
  }

  @Mutation(() => WebhookSecretPayload, { description: "Makes a webhook, and shows its secret once." })
  async webhookCreate(
    @Arg("input", () => webhookApi.CreateInput, { description: "The new webhook." }) input: object,
    @Ctx() { actor }: Context,
    @IdempotencyKey() key: GivenKey,
  ) {
    return spreadPayload(await this.webhooks.add({ ...actor, ...key }, input));
  }

  @Mutation(() => WebhookSecretPayload, {
    description:
      "Gives a webhook a new secret, and shows it once. For a day, requests are signed with the old one too.",
  })
  async webhookSecretRotate(@IdOf("webhook") id: string, @Ctx() { actor }: Context, @IdempotencyKey() key: GivenKey) {
    return spreadPayload(await this.webhooks.rotateSecret({ ...actor, ...key }, id));
  }

  @Mutation(() => deliveryApi.Payload, {
    description: "Posts the event `webhook.test` once, and waits for the answer.",
  })
  async webhookTest(@IdOf("webhook") id: string, @Ctx() { actor }: Context) {
    return toPayload("webhookDelivery", await this.webhooks.sendTest(actor, id));
  }

  @Mutation(() => deliveryApi.Payload, { description: "Sends a delivery again, with the same body and `webhook-id`." })
  async webhookDeliveryResend(@IdOf("delivery") id: string, @Ctx() { actor }: Context) {
    return toPayload("webhookDelivery", await this.webhooks.resend(actor, id));
  }
}

export const resolvers = [
  ...webhookApi.resolvers,
  ...deliveryApi.resolvers,
  WebhookResolver,
  webhookApi.asField(WebhookDeliveryType, { description: "Whom it is for." }),
  deliveryApi.asListField(WebhookType, "webhookId", "Its deliveries, newest first."),
];
