import { ID, ObjectType } from "type-graphql";
import { auditLog } from "../../platform/records/audit-trail.js";
import { filterType } from "./kit/connections.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { recordApi } from "./kit/record-api.js";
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

const AuditEntryFilter = filterType("AuditEntryFilter", "Conditions on the audit log.", {
  search: [String, "Text in the action, the label, the changes or the token's name."],
  action: [String, "Exactly this action."],
  tokenId: [ID, "The API token's id."],
  recordId: [ID, "The record's id."],
  since: [DateTime, "Made at or after this."],
  before: [DateTime, "Made before this."],
});

const auditEntryApi = recordApi({
  kind: { ...auditLog, name: "auditEntry" },
  type: AuditEntryType,
  list: {
    name: "auditEntries",
    description: "The audit log, newest first.",
    filter: AuditEntryFilter,
    orderBy: { at: "When it was made." },
  },
});

export const resolvers = auditEntryApi.resolvers;
