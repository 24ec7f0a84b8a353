import {
  Arg,
  Ctx,
  FieldResolver,
  ID,
  InputType,
  Mutation,
  ObjectType,
  Resolver,
  Root,
  type ClassType,
} from "type-graphql";
import { badQuery } from "../../platform/records/result.js";
import { byCreation, listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { payloadOf, toPayload } from "./kit/payloads.js";
import { IdOf, recordMutations, recordPayload, recordQueries } from "./kit/record-resolvers.js";
import { NodeType } from "./kit/record-types.js";
import { CustomisableFilter, CustomisableType } from "./shared-fields.js";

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

@InputType({ description: "Conditions on customers." })
class CustomerFilter extends CustomisableFilter {
  @NullableField(() => String, "Text in the email address, the name or the external id, or a whole Download ID.")
  search?: string;

  @NullableField(() => String, "Exactly this email address.")
  email?: string;

  @NullableField(() => String, "Exactly this external id.")
  externalId?: string;

  @NullableField(
    () => String,
    "The source of `externalId`, which is `default` unless given. By itself, where they came from.",
  )
  source?: string;

  @NullableField(() => Boolean, "Whether they are blocked.")
  blocked?: boolean;

  @NullableField(() => String, "The alias of a level that they have an active entitlement to.")
  accessLevel?: string;
}

const CustomerErasePayload = payloadOf("CustomerErasePayload", "deletedId", () => ID, "The id that the customer had.");

export const CustomerPayload = recordPayload("customer", "customer", CustomerType);

@Resolver()
class CustomerResolver {
  @Mutation(() => CustomerPayload, {
    description:
      "Makes one customer of two, for good. The one who stays gets the other's keys, entitlements, ids, address and downloads.",
  })
  async customerMerge(
    @Arg("id", () => ID, { description: "The id of the customer who goes." }) id: string,
    @Arg("intoId", () => ID, { description: "The id of the customer who stays." }) intoId: string,
    @Ctx() { actor, customerMerge }: Context,
  ) {
    return toPayload("customer", await customerMerge.merge(actor, id, intoId));
  }

  @Mutation(() => CustomerErasePayload, {
    description:
      "Deletes a customer with all that is theirs, and takes their email, labels and addresses out of every log and report. Their downloads still count.",
  })
  async customerErase(@IdOf("customer") id: string, @Ctx() { actor, customerErasure }: Context) {
    return toPayload("deletedId", await customerErasure.erase(actor, id));
  }
}

/** Gives a type the field `customer`, from the id that its row holds. */
export function customerField(owner: ClassType, description: string, { nullable = false } = {}): ClassType {
  @Resolver(() => owner)
  class CustomerField {
    @FieldResolver(() => CustomerType, { description, nullable })
    customer(@Root() row: { customerId: number | null }, @Ctx() { load, customers }: Context) {
      return load.one(customers, "id", row.customerId);
    }
  }
  return CustomerField;
}

export const customerSubject = {
  name: "customer",
  noun: "customer",
  type: CustomerType,
  service: (context: Context) => context.customers,
};

export const customerResolvers = [
  CustomerResolver,
  recordQueries({
    ...customerSubject,
    plural: "customers",
    listDescription: "Customers, by email address.",
    list: listOf({
      name: "Customer",
      type: CustomerType,
      filter: CustomerFilter,
      orderBy: { email: "Their email address.", name: "Their name.", ...byCreation },
    }),
    lookup: {
      arguments: {
        email: "Their email address.",
        externalId: "Their id in the shop.",
        source: "The source of `externalId`, such as `ars`. It is `default` unless given.",
      },
      find: async ({ actor, customers }, filter) => {
        if (filter.email === undefined && filter.externalId === undefined)
          throw badQuery("Give an externalId with the source.");
        return (await customers.page(actor, { first: 1, filter })).nodes[0] ?? null;
      },
    },
  }),
  recordMutations({
    ...customerSubject,
    payload: CustomerPayload,
    descriptions: {
      delete: "Deletes a customer. The download log keeps their addresses, which `customerErase` removes too.",
    },
    cascade: "Also deletes their entitlements and add-on Download IDs.",
  }),
];
