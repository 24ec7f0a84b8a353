import { Arg, Ctx, FieldResolver, ID, Int, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import type { EntitlementStatus } from "../../licensing/entitlement-status.js";
import { entitlementKind, type Entitlement } from "../../licensing/entitlements.js";
import type { Actor } from "../../platform/records/permissions.js";
import { accessLevelField } from "./access-levels.js";
import { customerApi, CustomerType, MadeForCustomer } from "./customers.js";
import { byCreation, filterType } from "./kit/connections.js";
import { IdempotencyKey, ConfirmingActor, type Context, type GivenKey } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { toPayload } from "./kit/payloads.js";
import { IdOf, recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

const EntitlementStatusEnum = enumOf<EntitlementStatus>("EntitlementStatus", "What an entitlement grants just now.", {
  active: "It opens its level.",
  pending: "It has not started.",
  expired: "It has ended. It may still open past releases and those for lapsed customers.",
  revoked: "It was revoked, and grants nothing.",
});

const RevocationReason = enumOf<NonNullable<Entitlement["revokedReason"]>>(
  "RevocationReason",
  "Why an entitlement was revoked.",
  {
    manual: "Someone revoked it, for good.",
    refund: "Its source reported a refund. Only a connected shop undoes that, when it is paid again.",
    missing: "Its source, an import or a shop, no longer listed it. It comes back when it is listed again, or renewed.",
  },
);

@MadeForCustomer
@ObjectType("Entitlement", {
  implements: NodeType,
  description: "One subscription of a customer to an access level. Any one is enough.",
})
export class EntitlementType extends RecordType {
  @InputOnly(() => String, "The alias of the access level that it opens.", "required")
  accessLevel!: string;

  @NullableField(() => String, "The order or subscription in the shop.", "optional")
  externalId!: string | null;

  @NullableField(() => DateTime, "When it starts. Null for at once.", "optional")
  startsAt!: Date | null;

  @NullableField(() => DateTime, "When it ends. Null for never. A day with no time lasts through that day.", "optional")
  expiresAt!: Date | null;

  @NonNullField(() => Boolean, "Whether its shop renews it by itself, so that its end needs no reminder.", "optional")
  renews!: boolean;

  @NonNullField(() => Boolean, "Whether what was released before its end stays available after it.", "optional")
  keepsPastReleases!: boolean;

  @NullableField(() => Int, "How many sites may use it. Null for any number.", "optional")
  maxSites!: number | null;

  @NullableField(() => DateTime, "When it was revoked.")
  revokedAt!: Date | null;

  @NullableField(() => RevocationReason, "Why it was revoked.")
  revokedReason!: Entitlement["revokedReason"];

  @NonNullField(
    () => String,
    "What granted it: `default` for your own shop, `ars`, `manual` for a gift, or a name of yours.",
    "optional",
  )
  source!: string;
}

const EntitlementFilter = filterType("EntitlementFilter", "Conditions on entitlements.", {
  search: [
    String,
    "Text in the external id, the source, the level's alias or title, or the customer's email address or name.",
  ],
  customerId: [ID, "Its customer's id."],
  accessLevel: [String, "The alias of its access level."],
  externalId: [String, "Exactly this external id."],
  source: [String, "What granted it."],
  status: [EntitlementStatusEnum, "Its status."],
  expiresSince: [DateTime, "Ends at or after this."],
  expiresBefore: [DateTime, "Ends before this."],
});

const entitlementApi = recordApi({
  kind: entitlementKind,
  type: EntitlementType,
  list: {
    name: "entitlements",
    description: "Entitlements, oldest first.",
    filter: EntitlementFilter,
    orderBy: {
      ...byCreation,
      expiresAt: "Its end. One with none is the latest.",
      accessLevel: "The alias of its level.",
    },
  },
  writer: "entitlements",
  mutations: {
    delete: "Deletes an entitlement. For a refund, revoke it, so that a repeated call can't bring it back.",
  },
});

/** The argument `onlyNew` of a create mutation that is otherwise safe to repeat. */
export const OnlyNew = (noun: string) =>
  Arg("onlyNew", () => Boolean, {
    nullable: true,
    description: `Fails with TAKEN if the ${noun} exists, and changes nothing.`,
  });

@Resolver(() => EntitlementType)
class EntitlementResolver extends uses("entitlements") {
  @FieldResolver(() => EntitlementStatusEnum, { description: "What it grants just now." })
  status(@Root() entitlement: Entitlement) {
    return this.entitlements.statusOf(entitlement);
  }

  @Mutation(() => entitlementApi.Payload, {
    description:
      "Gives a customer an access level. Safe to repeat: the same customer, source, level and external id (with none, the same start) is the same entitlement, and a later end renews it.",
  })
  async entitlementCreate(
    @Arg("input", () => entitlementApi.CreateInput, { description: "The new entitlement." }) input: object,
    @OnlyNew("order") onlyNew: boolean | null | undefined,
    @ConfirmingActor() actor: Actor,
    @IdempotencyKey() key: GivenKey,
  ) {
    return toPayload(
      "entitlement",
      await this.entitlements.create({ ...actor, ...key }, input, { onlyNew: onlyNew ?? false }),
    );
  }

  @Mutation(() => entitlementApi.Payload, {
    description: "Gives an entitlement more time. It refuses an end that has passed, or that would shorten it.",
  })
  async entitlementRenew(
    @IdOf("entitlement") id: string,
    @Arg("expiresAt", () => DateTime, {
      nullable: true,
      description: "Its new end. It must be given, and null is never.",
    })
    expiresAt: Date | null | undefined,
    @Ctx() { actor }: Context,
  ) {
    return toPayload("entitlement", await this.entitlements.renew(actor, id, expiresAt));
  }

  @Mutation(() => entitlementApi.Payload, {
    description:
      "Ends an entitlement for good, as for a refund. Repeating the call that made it doesn't bring it back.",
  })
  async entitlementRevoke(@IdOf("entitlement") id: string, @Ctx() { actor }: Context) {
    return toPayload("entitlement", await this.entitlements.revoke(actor, id));
  }
}

export const resolvers = [
  ...entitlementApi.resolvers,
  EntitlementResolver,
  entitlementApi.asListField(CustomerType, "customerId", "Their entitlements, oldest first."),
  customerApi.asField(EntitlementType, { description: "Whose it is." }),
  accessLevelField(EntitlementType, "The level that it opens."),
];
