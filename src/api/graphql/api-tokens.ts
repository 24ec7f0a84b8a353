import { Arg, Ctx, ID, InputType, Mutation, ObjectType, Query, Resolver } from "type-graphql";
import type { Role } from "../../platform/records/permissions.js";
import { byCreation, listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { Payload, spreadPayload, toPayload } from "./kit/payloads.js";
import { IdOf, recordInput, recordMutations, recordPayload, recordQueries } from "./kit/record-resolvers.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";

const RoleEnum = enumOf<Role>("Role", "What an API token may do.", {
  read: "Read the catalogue and statistics. No keys, no customers, and no real URL of a protected link.",
  publish: "Read and write the catalogue, and upload.",
  customers:
    "Read and write customers, entitlements and Download IDs, read the download log, and make sign-in and download links.",
  admin:
    "Everything, and alone: tokens, settings, access levels, field definitions, paths on the server, the audit log and backups.",
});

@ObjectType("ApiToken", {
  implements: NodeType,
  description: "A key to this API. Only a hash of its secret is stored.",
})
class ApiTokenType extends RecordType {
  @NonNullField(() => String, "What it is for. The audit log shows this.", "required")
  name!: string;

  @NonNullField(() => [RoleEnum], "What it may do.", "required")
  roles!: Role[];

  @NullableField(() => [ID], "The categories that it is limited to. Null for all.", "optional")
  categoryIds!: number[] | null;

  @NullableField(() => DateTime, "When it stops working. Null for never.", "optional")
  expiresAt!: Date | null;

  @NullableField(() => DateTime, "When it was revoked.")
  revokedAt!: Date | null;

  @NullableField(() => DateTime, "When it was last used, to the minute.")
  lastUsedAt!: Date | null;
}

@InputType({ description: "Conditions on API tokens." })
class ApiTokenFilter {
  @NullableField(() => String, "Text in the name.")
  search?: string;

  @NullableField(() => RoleEnum, "One of its roles.")
  role?: Role;

  @NullableField(() => Boolean, "Whether it is revoked.")
  revoked?: boolean;
}

@ObjectType({ description: "A new API token, with its secret." })
class ApiTokenCreatePayload extends Payload {
  @NullableField(() => ApiTokenType, "The API token. Null on failure.")
  apiToken?: ApiTokenType;

  @NullableField(() => String, "What to send as `Authorization: Bearer`. It is shown this once. Null on failure.")
  secret?: string;
}

@ObjectType({ description: "The token of this request." })
class Viewer {
  @NonNullField(() => String, "Its name.")
  name!: string;

  @NonNullField(() => [RoleEnum], "What it may do.")
  roles!: Role[];

  @NullableField(() => [ID], "The categories that it is limited to. Null for all.")
  categoryIds!: number[] | null;
}

const subject = {
  name: "apiToken",
  noun: "API token",
  type: ApiTokenType,
  service: (context: Context) => context.apiTokens,
};
const ApiTokenPayload = recordPayload("apiToken", "API token", ApiTokenType);
const ApiTokenCreateInput = recordInput(subject, "create");

@Resolver()
class ApiTokenResolver {
  @Query(() => Viewer, { description: "What the token of this request may do." })
  viewer(@Ctx() { actor }: Context) {
    return actor;
  }

  @Mutation(() => ApiTokenCreatePayload, { description: "Makes an API token, and shows its secret once." })
  async apiTokenCreate(
    @Arg("input", () => ApiTokenCreateInput, { description: "The new API token." }) input: object,
    @Ctx() { actor, apiTokens }: Context,
  ) {
    return spreadPayload(await apiTokens.issue(actor, input));
  }

  @Mutation(() => ApiTokenPayload, { description: "Stops a token for good, and keeps it on record." })
  async apiTokenRevoke(@IdOf("API token") id: string, @Ctx() { actor, apiTokens }: Context) {
    return toPayload("apiToken", await apiTokens.revoke(actor, id));
  }
}

export const apiTokenResolvers = [
  ApiTokenResolver,
  recordQueries({
    ...subject,
    plural: "apiTokens",
    listDescription: "API tokens, oldest first.",
    list: listOf({
      name: "ApiToken",
      type: ApiTokenType,
      filter: ApiTokenFilter,
      orderBy: { ...byCreation, name: "Its name.", lastUsedAt: "Its last use. One that was never used is the latest." },
    }),
  }),
  recordMutations({
    ...subject,
    payload: ApiTokenPayload,
    descriptions: { delete: "Deletes an API token. The audit log keeps its name." },
  }),
];
