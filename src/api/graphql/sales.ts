import { visit, type GraphQLResolveInfo } from "graphql";
import { Arg, Ctx, Info, InputType, Int, Mutation, ObjectType, Resolver } from "type-graphql";
import type { RecordedBuyer } from "../../licensing/buyers.js";
import type { Actor } from "../../platform/records/permissions.js";
import { customerApi, CustomerType } from "./customers.js";
import { DownloadIdType } from "./download-ids.js";
import { EntitlementType, OnlyNew } from "./entitlements.js";
import { ConfirmingActor, type Context } from "./kit/context.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { Payload, spreadPayload, toPayload } from "./kit/payloads.js";
import { DateTime, JsonObject } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

@InputType({ description: "Who bought." })
class SaleCustomerInput {
  @NonNullField(() => String, "Their email address.")
  email!: string;

  @NullableField(() => String, "Their id in the shop. With it, they stay one customer when their address changes.")
  externalId?: string | null;

  @NullableField(() => String, "A person's or a company's name.")
  name?: string | null;

  @NullableField(() => JsonObject, "The values of custom fields, by key.")
  custom?: object | null;
}

@InputType({ description: "What was bought." })
class SaleEntitlementInput {
  @NonNullField(() => String, "The alias of the access level that it opens.")
  accessLevel!: string;

  @NonNullField(() => String, "The order or subscription in the shop. A renewal has the same one.")
  externalId!: string;

  @NullableField(() => DateTime, "When it starts. At once unless given.")
  startsAt?: Date | null;

  @NullableField(() => DateTime, "When it ends. It must be given, and null is never.")
  expiresAt?: Date | null;

  @NullableField(() => Boolean, "Whether your shop renews it by itself, so that its end needs no reminder.")
  renews?: boolean | null;

  @NullableField(() => Boolean, "Whether what was released before its end stays available after it.")
  keepsPastReleases?: boolean | null;

  @NullableField(
    () => Int,
    "How many sites may use it, and null for any number. A repeat can raise it, and a renewal can lower it too.",
  )
  maxSites?: number | null;
}

@InputType({ description: "A sale or a renewal." })
class SaleInput {
  @NullableField(() => String, "Your name for the shop that the external ids belong to. It is `default` unless given.")
  source?: string | null;

  @NonNullField(() => SaleCustomerInput, "Who bought.")
  customer!: SaleCustomerInput;

  @NonNullField(() => SaleEntitlementInput, "What was bought.")
  entitlement!: SaleEntitlementInput;
}

@ObjectType({ description: "The answer of a mutation: what a sale has recorded, or why it has not." })
class SalePayload extends Payload {
  @NullableField(
    () => CustomerType,
    "The customer. Null on failure, and where the answer asks for the keys of one from another source.",
  )
  customer?: object | null;

  @NullableField(() => EntitlementType, "The entitlement. Null whenever `customer` is.")
  entitlement?: object | null;

  @NullableField(
    () => DownloadIdType,
    "The key to show the buyer. Null on failure, and for a customer from another source.",
  )
  downloadId?: object | null;
}

function asksForKeys({ fieldNodes, fragments }: GraphQLResolveInfo): boolean {
  const names = new Set<string>();
  for (const node of [...fieldNodes, ...Object.values(fragments)])
    visit(node, { Field: ({ name }) => void names.add(name.value) });
  return names.has("primaryDownloadId") || names.has("downloadIds");
}

/** When a customer's keys must not be shown, the whole customer is left out, because the key fields can't be null. */
function shownCustomer({ customer, mayShowKey }: RecordedBuyer, info: GraphQLResolveInfo) {
  return mayShowKey || !asksForKeys(info) ? customer : null;
}

@Resolver()
class SaleResolver extends uses("downloadIds", "sales") {
  @Mutation(() => SalePayload, {
    description:
      "Records a sale or a renewal: the customer, their first Download ID and the entitlement, all or nothing. Safe to repeat, in any order.",
  })
  async saleRecord(
    @Arg("input", () => SaleInput, { description: "The sale." }) input: SaleInput,
    @Ctx() { actor }: Context,
    @Info() info: GraphQLResolveInfo,
  ) {
    const sale = await this.sales.record(actor, input);
    if (!sale.ok) return spreadPayload(sale);
    const { customer, entitlement, mayShowKey } = sale.value;
    const downloadId = async () =>
      mayShowKey ? (await this.downloadIds.findPrimaries(actor, [customer.id]))[0] : null;
    const shown = shownCustomer(sale.value, info);
    return spreadPayload({ ...sale, value: shown ? { customer, entitlement, downloadId } : {} });
  }

  @Mutation(() => customerApi.Payload, {
    description:
      "Makes a customer, with a primary Download ID. Safe to repeat: one with this external id or email is brought up to date, and keeps their keys. The external id belongs to the input's `source`. A customer from another source keeps their email address, and is left out of an answer that asks for their keys.",
  })
  async customerCreate(
    @Arg("input", () => customerApi.CreateInput, { description: "The new customer." }) input: object,
    @OnlyNew("customer") onlyNew: boolean | null | undefined,
    @ConfirmingActor() actor: Actor,
    @Info() info: GraphQLResolveInfo,
  ) {
    const buyer = await this.sales.recordCustomer(actor, input, { onlyNew: onlyNew ?? false });
    return toPayload("customer", buyer.ok ? { ...buyer, value: shownCustomer(buyer.value, info) } : buyer);
  }
}

export const resolvers = [SaleResolver];
