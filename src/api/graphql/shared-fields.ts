import { InputType, ObjectType } from "type-graphql";
import { CustomFilter } from "./custom-filter.js";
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

@InputType()
export abstract class CustomisableFilter {
  @NullableField(() => [CustomFilter], "Conditions on searchable custom fields.")
  custom?: CustomFilter[];
}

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
