import { JSONResolver as Json } from "graphql-scalars";
import { InputType } from "type-graphql";
import { NonNullField, NullableField } from "./kit/fields.js";

@InputType({ description: "A condition on one searchable custom field. A record with no value never meets it." })
export class CustomFilter {
  @NonNullField(() => String, "The field's key.")
  key!: string;

  @NullableField(() => Json, "The value, exactly as it is stored.")
  equals?: unknown;

  @NullableField(() => Json, "The lowest number, or the earliest date.")
  atLeast?: unknown;

  @NullableField(() => Json, "The highest number, or the latest date.")
  atMost?: unknown;
}
