import { ID, InputType, ObjectType } from "type-graphql";
import { listOf } from "./kit/connections.js";
import { Always, Maybe } from "./kit/fields.js";
import { recordQueries } from "./kit/record-resolvers.js";
import { NodeType } from "./kit/record-types.js";
import { DateTime } from "./kit/scalars.js";

@ObjectType({
  description: "What one field was, and became. Keys and personal data are redacted, and long values are cut.",
})
class FieldChange {
  @Always(() => String, "The field's name.")
  field!: string;

  @Maybe(() => String, "Its value before.")
  from!: string | null;

  @Maybe(() => String, "Its value after.")
  to!: string | null;
}

@ObjectType("AuditEntry", { implements: NodeType, description: "One change, and the token that made it." })
class AuditEntryType extends NodeType {
  @Always(() => DateTime, "When it was made.")
  at!: Date;

  @Maybe(() => ID, "The API token's id. Null for SLIPWAY_ADMIN_TOKEN, a customer, and the server itself.")
  tokenId!: number | null;

  @Always(() => String, "The name that the token had then.")
  tokenName!: string;

  @Always(() => String, "Such as `release.publish`.")
  action!: string;

  @Maybe(() => ID, "The id of the record that changed.")
  recordId!: number | null;

  @Maybe(() => String, "The record's alias, version or name.")
  label!: string | null;

  @Always(() => [FieldChange], "The fields that changed.")
  changes!: FieldChange[];
}

@InputType({ description: "Conditions on the audit log." })
class AuditEntryFilter {
  @Maybe(() => String, "Text in the action, the label or the token's name.")
  search?: string;

  @Maybe(() => String, "Exactly this action.")
  action?: string;

  @Maybe(() => ID, "The API token's id.")
  tokenId?: string;

  @Maybe(() => ID, "The record's id.")
  recordId?: string;

  @Maybe(() => DateTime, "Made at or after this.")
  since?: Date;

  @Maybe(() => DateTime, "Made before this.")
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
