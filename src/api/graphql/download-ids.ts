import { Ctx, FieldResolver, ID, Mutation, ObjectType, Resolver, Root } from "type-graphql";
import type { Customer } from "../../licensing/customers.js";
import { downloadIdKind } from "../../licensing/download-ids.js";
import { accessLevelField } from "./access-levels.js";
import { customerApi, CustomerType, MadeForCustomer } from "./customers.js";
import { byCreation, filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { toPayload } from "./kit/payloads.js";
import { findByFilter, IdOf, recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";
import { uses } from "./kit/services.js";
import { customFilterField, CustomisableType } from "./shared-fields.js";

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

const DownloadIdFilter = filterType("DownloadIdFilter", "Conditions on Download IDs.", {
  search: [String, "Text in the label, the key, the level's title, or the customer's email address or name."],
  customerId: [ID, "Its customer's id."],
  key: [String, "Exactly this key."],
  primary: [Boolean, "Whether it is a primary ID."],
  enabled: [Boolean, "Whether it is enabled."],
  ...customFilterField,
});

export const downloadIdApi = recordApi({
  kind: downloadIdKind,
  type: DownloadIdType,
  list: {
    name: "downloadIds",
    description: "Download IDs, oldest first.",
    filter: DownloadIdFilter,
    orderBy: { ...byCreation, label: "Its label.", lastUsedAt: "Its last use. One that was never used is the latest." },
  },
  writer: "downloadIds",
  lookup: { arguments: { key: "Its key." }, find: findByFilter },
  mutations: {
    create: "Makes an add-on Download ID, or brings in an existing key.",
    delete: "Deletes an add-on Download ID.",
  },
});

@Resolver(() => CustomerType)
class DownloadIdResolver extends uses("downloadIds") {
  @FieldResolver(() => DownloadIdType, { description: "Their main key." })
  primaryDownloadId(@Root() customer: Customer, @Ctx() { actor, load }: Context) {
    return load.batch("primary Download IDs", customer.id, (ids) => this.downloadIds.findPrimaries(actor, ids));
  }

  @Mutation(() => downloadIdApi.Payload, {
    description: "Replaces a key, and answers with the new one. The old one stays on record, disabled.",
  })
  async downloadIdRegenerate(@IdOf("Download ID") id: string, @Ctx() { actor }: Context) {
    return toPayload("downloadId", await this.downloadIds.regenerate(actor, id));
  }
}

export const resolvers = [
  ...downloadIdApi.resolvers,
  DownloadIdResolver,
  downloadIdApi.asListField(CustomerType, "customerId", "Their primary, add-on and replaced keys, oldest first."),
  customerApi.asField(DownloadIdType, { description: "Whose it is." }),
  accessLevelField(DownloadIdType, "The one level that an add-on ID is limited to.", { nullable: true }),
];
