import { Args, Ctx, FieldResolver, ID, InputType, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import type { Customer } from "../../licensing/customers.js";
import { accessLevelField } from "./access-levels.js";
import { customerField, CustomerType, MadeForCustomer } from "./customers.js";
import { byCreation, listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { toPayload } from "./kit/payloads.js";
import { IdOf, recordMutations, recordPayload, recordQueries } from "./kit/record-resolvers.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";
import { CustomisableFilter, CustomisableType } from "./shared-fields.js";

@MadeForCustomer
@ObjectType("DownloadId", {
  implements: NodeType,
  description: "A key that a customer enters in Joomla. Each has one primary ID, and any number of add-on IDs.",
})
export class DownloadIdType extends CustomisableType {
  @NonNullField(
    () => String,
    "32 hex digits, unless an existing key of 16 characters or more is brought.",
    "optional, create only",
  )
  key!: string;

  @NullableField(() => String, "What it is for, such as a site.", "optional")
  label!: string | null;

  @NonNullField(
    () => Boolean,
    "Whether it is the customer's primary ID. A new primary ID disables the old one.",
    "optional",
  )
  primary!: boolean;

  @NonNullField(() => Boolean, "A disabled key is refused. True unless given.", "optional")
  enabled!: boolean;

  @InputOnly(() => String, "The alias of the one access level that an add-on ID is limited to.", "optional")
  accessLevel!: string | null;

  @NullableField(() => DateTime, "When another key took its place. It stays disabled from then on.")
  replacedAt!: Date | null;

  @NullableField(() => DateTime, "When a download with it was last allowed, to within ten minutes.")
  lastUsedAt!: Date | null;
}

@InputType({ description: "Conditions on Download IDs." })
class DownloadIdFilter extends CustomisableFilter {
  @NullableField(() => String, "Text in the label or the key.")
  search?: string;

  @NullableField(() => ID, "Its customer's id.")
  customerId?: string;

  @NullableField(() => String, "Exactly this key.")
  key?: string;

  @NullableField(() => Boolean, "Whether it is a primary ID.")
  primary?: boolean;

  @NullableField(() => Boolean, "Whether it is enabled.")
  enabled?: boolean;
}

const list = listOf({
  name: "DownloadId",
  type: DownloadIdType,
  filter: DownloadIdFilter,
  orderBy: { ...byCreation, label: "Its label.", lastUsedAt: "Its last use. One that was never used is the latest." },
});
const DownloadIdPayload = recordPayload("downloadId", "Download ID", DownloadIdType);

@Resolver(() => CustomerType)
class DownloadIdResolver {
  @FieldResolver(() => DownloadIdType, { description: "Their main key." })
  primaryDownloadId(@Root() customer: Customer, @Ctx() { actor, load, downloadIds }: Context) {
    return load.batch("primary Download IDs", customer.id, (ids) => downloadIds.primariesOf(actor, ids));
  }

  @FieldResolver(() => list.Connection, { description: "Their primary, add-on and replaced keys, oldest first." })
  downloadIds(
    @Root() customer: Customer,
    @Args(() => list.Arguments) request: object,
    @Ctx() { load, downloadIds }: Context,
  ) {
    return load.page(downloadIds, "customerId", customer.id, request);
  }

  @Mutation(() => DownloadIdPayload, {
    description: "Replaces a key, and answers with the new one. The old one stays on record, disabled.",
  })
  async downloadIdRegenerate(@IdOf("Download ID") id: string, @Ctx() { actor, downloadIds }: Context) {
    return toPayload("downloadId", await downloadIds.regenerate(actor, id));
  }
}

const subject = {
  name: "downloadId",
  noun: "Download ID",
  type: DownloadIdType,
  service: (context: Context) => context.downloadIds,
};

export const downloadIdResolvers = [
  DownloadIdResolver,
  customerField(DownloadIdType, "Whose it is."),
  accessLevelField(DownloadIdType, "The one level that an add-on ID is limited to.", { nullable: true }),
  recordQueries({
    ...subject,
    plural: "downloadIds",
    listDescription: "Download IDs, oldest first.",
    list,
    lookup: {
      arguments: { key: "Its key." },
      find: async ({ actor, downloadIds }, filter) =>
        (await downloadIds.page(actor, { first: 1, filter })).nodes[0] ?? null,
    },
  }),
  recordMutations({
    ...subject,
    payload: DownloadIdPayload,
    descriptions: {
      create: "Makes an add-on Download ID, or brings in an existing key.",
      delete: "Deletes an add-on Download ID.",
    },
  }),
];
