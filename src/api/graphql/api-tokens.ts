import { Arg, Ctx, ID, Mutation, ObjectType, Query, Resolver } from "type-graphql";
import { apiTokenKind } from "../../platform/auth/api-tokens.js";
import type { Role } from "../../platform/records/permissions.js";
import { byCreation, filterType } from "./kit/connections.js";
import { IdempotencyKey, type Context, type GivenKey } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { Payload, spreadPayload, toPayload } from "./kit/payloads.js";
import { IdOf, recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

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

const ApiTokenFilter = filterType("ApiTokenFilter", "Conditions on API tokens.", {
  search: [String, "Text in the name."],
  role: [RoleEnum, "One of its roles."],
  revoked: [Boolean, "Whether it is revoked."],
});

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

const apiTokenApi = recordApi({
  kind: apiTokenKind,
  type: ApiTokenType,
  list: {
    name: "apiTokens",
    description: "API tokens, oldest first.",
    filter: ApiTokenFilter,
    orderBy: { ...byCreation, name: "Its name.", lastUsedAt: "Its last use. One that was never used is the latest." },
  },
  mutations: { delete: "Deletes an API token. The audit log keeps its name." },
});

@Resolver()
class ApiTokenResolver extends uses("apiTokens") {
  @Query(() => Viewer, { description: "What the token of this request may do." })
  viewer(@Ctx() { actor }: Context) {
    return actor;
  }

  @Mutation(() => ApiTokenCreatePayload, { description: "Makes an API token, and shows its secret once." })
  async apiTokenCreate(
    @Arg("input", () => apiTokenApi.CreateInput, { description: "The new API token." }) input: object,
    @Ctx() { actor }: Context,
    @IdempotencyKey() key: GivenKey,
  ) {
    return spreadPayload(await this.apiTokens.issue({ ...actor, ...key }, input));
  }

  @Mutation(() => apiTokenApi.Payload, { description: "Stops a token for good, and keeps it on record." })
  async apiTokenRevoke(@IdOf("API token") id: string, @Ctx() { actor }: Context) {
    return toPayload("apiToken", await this.apiTokens.revoke(actor, id));
  }
}

export const resolvers = [...apiTokenApi.resolvers, ApiTokenResolver];
