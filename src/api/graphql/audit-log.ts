import { ID, InputType, ObjectType } from "type-graphql";
import { listOf } from "./kit/connections.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { recordQueries } from "./kit/record-resolvers.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";

@ObjectType({
  description: "What one field was, and became. Keys and personal data are redacted, and long values are cut.",
})
class FieldChange {
  @NonNullField(() => String, "The field's name.")
  field!: string;

  @NullableField(() => String, "Its value before.")
  from!: string | null;

  @NullableField(() => String, "Its value after.")
  to!: string | null;
}

@ObjectType("AuditEntry", { implements: NodeType, description: "One change, and the token that made it." })
class AuditEntryType extends NodeType {
  @NonNullField(() => DateTime, "When it was made.")
  at!: Date;

  @NullableField(() => ID, "The API token's id. Null for SLIPWAY_ADMIN_TOKEN, a customer, and the server itself.")
  tokenId!: number | null;

  @NonNullField(() => String, "The name that the token had then.")
  tokenName!: string;

  @NonNullField(() => String, "Such as `release.publish`.")
  action!: string;

  @NullableField(() => ID, "The id of the record that changed.")
  recordId!: number | null;

  @NullableField(() => String, "The record's alias, version or name.")
  label!: string | null;

  @NonNullField(() => [FieldChange], "The fields that changed.")
  changes!: FieldChange[];
}

@InputType({ description: "Conditions on the audit log." })
class AuditEntryFilter {
  @NullableField(() => String, "Text in the action, the label or the token's name.")
  search?: string;

  @NullableField(() => String, "Exactly this action.")
  action?: string;

  @NullableField(() => ID, "The API token's id.")
  tokenId?: string;

  @NullableField(() => ID, "The record's id.")
  recordId?: string;

  @NullableField(() => DateTime, "Made at or after this.")
  since?: Date;

  @NullableField(() => DateTime, "Made before this.")
  before?: Date;
}

export const auditResolvers = [
  recordQueries({
    name: "auditEntry",
    noun: "entry of the audit log",
    plural: "auditEntries",
    type: AuditEntryType,
    service: (context) => context.auditLog,
    listDescription: "The audit log, newest first.",
    list: listOf({
      name: "AuditEntry",
      type: AuditEntryType,
      filter: AuditEntryFilter,
      orderBy: { at: "When it was made." },
    }),
  }),
];
