import { JSONResolver as Json } from "graphql-scalars";
import { InputType, ObjectType } from "type-graphql";
import type { FilterFields } from "./kit/connections.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { RecordType } from "./kit/record-types.js";
import { JsonObject } from "./kit/scalars.js";

@ObjectType()
export abstract class CustomisableType extends RecordType {
  @NonNullField(
    () => JsonObject,
    "The values of custom fields, by key. In an update, a key that is left out stays, and null clears one.",
    "optional",
  )
  custom!: Record<string, unknown>;
}

@InputType({ description: "A condition on one searchable custom field. A record with no value never meets it." })
class CustomFilter {
  @NonNullField(() => String, "The field's key.")
  key!: string;

  @NullableField(() => Json, "The value, exactly as it is stored.")
  equals?: unknown;

  @NullableField(() => Json, "The lowest number, or the earliest date.")
  atLeast?: unknown;

  @NullableField(() => Json, "The highest number, or the latest date.")
  atMost?: unknown;
}

export const customFilterField: FilterFields = { custom: [[CustomFilter], "Conditions on searchable custom fields."] };

/** A category, a release or an item. A download must pass the access levels of all three. */
@ObjectType()
export abstract class GuardedType extends CustomisableType {
  @InputOnly(
    () => String,
    "The alias of the access level that a download must pass. Unless given, a category or a release is `public`, and an item takes its edition's. It can't be cleared.",
    "optional",
  )
  accessLevel!: string;

  @NullableField(
    () => String,
    "Where a person without access is sent. The item's is used first, then its release's, then its category's.",
    "optional",
  )
  noAccessUrl!: string | null;
}

export const GUARD_DESCRIPTION = "A download must pass the levels of its category, its release and its item.";
