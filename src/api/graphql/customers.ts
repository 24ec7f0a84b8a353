import { Arg, Ctx, ID, Mutation, ObjectType, Resolver, type ClassType } from "type-graphql";
import { customerKind } from "../../licensing/customers.js";
import { badQuery } from "../../platform/records/result.js";
import { byCreation, filterType } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { findByFilter, IdOf, recordApi } from "./kit/record-api.js";
import { NodeType } from "./kit/record-types.js";
import { uses } from "./kit/services.js";
import { customFilterField, CustomisableType } from "./shared-fields.js";

@ObjectType("Customer", { implements: NodeType, description: "Someone who has Download IDs." })
export class CustomerType extends CustomisableType {
  @NonNullField(() => String, "Unique, and stored in lower case.", "required")
  email!: string;

  @NullableField(() => String, "A person's or a company's name.", "optional")
  name!: string | null;

  @NullableField(() => String, "Their id in your own shop, which is the source `default`. Unique.", "optional")
  externalId!: string | null;

  @NonNullField(() => [String], "Their other ids, each as a source, a colon and the id, such as `ars:42`.", "optional")
  sourceIds!: string[];

  @NonNullField(
    () => String,
    "Where they came from. No other source changes their email address, or is told their key.",
    "optional",
  )
  source!: string;

  @NonNullField(
    () => [String],
    "The addresses of customers who were merged into them, which still name them.",
    "optional",
  )
  otherEmails!: string[];

  @NonNullField(() => Boolean, "Whether all their Download IDs are refused.", "optional")
  blocked!: boolean;

  @NullableField(
    () => String,
    "The language of mail to them, such as `de`. It follows their choice on the pages.",
    "optional",
  )
  language!: string | null;
}

const referenceFields = [
  ["customerId", ID, "The customer's id. Give this, `customerEmail` or `customerExternalId`."],
  ["customerEmail", String, "The customer's email address."],
  ["customerExternalId", String, "The customer's id in the shop."],
  ["customerSource", String, "The source of `customerExternalId`, such as `ars`. It is `default` unless given."],
] as const;

/** For an input that names a customer. */
export function NamesCustomer({ prototype }: ClassType): void {
  for (const [name, type, description] of referenceFields) NullableField(() => type, description)(prototype, name);
}

/** For a record whose create input names its customer. */
export function MadeForCustomer({ prototype }: ClassType): void {
  for (const [name, type, description] of referenceFields)
    InputOnly(() => type, description, "optional, create only")(prototype, name);
}

const CustomerFilter = filterType("CustomerFilter", "Conditions on customers.", {
  search: [String, "Text in the email address, the name or the external id, or a whole Download ID."],
  email: [String, "Exactly this email address."],
  externalId: [String, "Exactly this external id."],
  source: [String, "The source of `externalId`, which is `default` unless given. By itself, where they came from."],
  blocked: [Boolean, "Whether they are blocked."],
  accessLevel: [String, "The alias of a level that they have an active entitlement to."],
  ...customFilterField,
});

const CustomerErasePayload = payloadOf("CustomerErasePayload", "deletedId", () => ID, "The id that the customer had.");

export const customerApi = recordApi({
  kind: customerKind,
  type: CustomerType,
  list: {
    name: "customers",
    description: "Customers, by email address.",
    filter: CustomerFilter,
    orderBy: { email: "Their email address.", name: "Their name.", ...byCreation },
  },
  lookup: {
    arguments: {
      email: "Their email address.",
      externalId: "Their id in the shop.",
      source: "The source of `externalId`, such as `ars`. It is `default` unless given.",
    },
    find(reader, actor, given) {
      if (given.email === undefined && given.externalId === undefined)
        throw badQuery("Give an externalId with the source.");
      return findByFilter(reader, actor, given);
    },
  },
  mutations: {
    delete: "Deletes a customer. The download log keeps their addresses, which `customerErase` removes too.",
    cascade: "Also deletes their entitlements and add-on Download IDs.",
  },
});

@Resolver()
class CustomerResolver extends uses("customerErasure", "customerMerge") {
  @Mutation(() => customerApi.Payload, {
    name: "customerMerge",
    description:
      "Makes one customer of two, for good. The one who stays gets the other's keys, entitlements, ids, address and downloads.",
  })
  async merge(
    @Arg("id", () => ID, { description: "The id of the customer who goes." }) id: string,
    @Arg("intoId", () => ID, { description: "The id of the customer who stays." }) intoId: string,
    @Ctx() { actor }: Context,
  ) {
    return toPayload("customer", await this.customerMerge.merge(actor, id, intoId));
  }

  @Mutation(() => CustomerErasePayload, {
    description:
      "Deletes a customer with all that is theirs, and takes their email, labels and addresses out of every log and report. Their downloads still count.",
  })
  async customerErase(@IdOf("customer") id: string, @Ctx() { actor }: Context) {
    return toPayload("deletedId", await this.customerErasure.erase(actor, id));
  }
}

export const resolvers = [...customerApi.resolvers, CustomerResolver];
