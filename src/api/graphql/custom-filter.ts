import { JSONResolver as Json } from "graphql-scalars";
import { InputType } from "type-graphql";
import { Always, Maybe } from "./kit/fields.js";

@InputType({ description: "A condition on one searchable custom field. A record with no value never meets it." })
export class CustomFilter {
  @Always(() => String, "The field's key.")
  key!: string;

  @Maybe(() => Json, "The value, exactly as it is stored.")
  equals?: unknown;

  @Maybe(() => Json, "The lowest number, or the earliest date.")
  atLeast?: unknown;

  @Maybe(() => Json, "The highest number, or the latest date.")
  atMost?: unknown;
}
