import { JSONResolver as Json } from "graphql-scalars";
import { Ctx, FieldResolver, Float, Int, ObjectType, Query, Resolver, Root } from "type-graphql";
import type { FieldControl, FieldType } from "../../customisation/fields/field-type.js";
import { customisableKinds, type CustomisableKind } from "../../platform/records/custom-values.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { uses } from "./kit/services.js";

export const RecordKind = enumOf<CustomisableKind>("RecordKind", "A kind of record that can have custom fields.", {
  category: "Categories.",
  release: "Releases.",
  item: "Items.",
  customer: "Customers.",
  downloadId: "Download IDs.",
});

const FieldControlKind = enumOf<FieldControl["kind"]>("FieldControlKind", "A kind of input in a form.", {
  text: "One line of text.",
  textarea: "Several lines of text.",
  number: "A number.",
  checkbox: "True or false.",
  date: "A day, as in `2026-03-04`.",
  url: "An http or https URL.",
  select: "One of `options`.",
  item: "An item, as `category/version/filename`. Its id is accepted too.",
  list: "A list of texts. Only parameters have it.",
});

@ObjectType("FieldControl", {
  description: "The input that a form shows for a value, and the limits that the value is held to.",
})
export class FieldControlType {
  @NonNullField(() => FieldControlKind, "The kind of input.")
  kind!: FieldControl["kind"];

  @NullableField(() => [String], "The values of a `SELECT`.")
  options?: string[];

  @NullableField(() => Float, "The lowest number.")
  min?: number;

  @NullableField(() => Float, "The highest number.")
  max?: number;

  @NullableField(() => Float, "A number must be a multiple of this.")
  step?: number;

  @NullableField(() => Int, "The longest text, in characters. Where null, 255 for `TEXT` and 65,535 for `TEXTAREA`.")
  maxLength?: number;

  @NullableField(() => String, "An example, for the empty input.")
  placeholder?: string;
}

@ObjectType({ description: "One setting of a field type." })
class FieldParameter {
  @NonNullField(() => String, "Its key in a definition's `parameters`.")
  name!: string;

  @NonNullField(() => String, "The name that people see.")
  label!: string;

  @NullableField(() => String, "What it does.")
  description?: string;

  @NonNullField(() => FieldControlType, "Its input.")
  control!: FieldControl;

  @NullableField(() => Json, "What a definition gets when it gives none.")
  defaultValue?: unknown;
}

@ObjectType("FieldType", { description: "A type of custom field, built in or from a plugin." })
class FieldTypeType {
  @NonNullField(() => String, "What a definition gives as its `type`.")
  name!: string;

  @NonNullField(() => String, "The name that people see.")
  label!: string;

  @NullableField(() => String, "What it is for.")
  description?: string;
}

@Resolver(() => FieldTypeType)
class FieldTypeResolver extends uses("fieldDefinitions") {
  @Query(() => [FieldTypeType], {
    description: "The types that a custom field can have: the built-in ones, then the plugins'.",
  })
  fieldTypes(@Ctx() { actor }: Context) {
    return this.fieldDefinitions.types(actor);
  }

  @FieldResolver(() => [RecordKind], { description: "The kinds of record that may have such a field." })
  recordKinds(@Root() type: FieldType) {
    return type.recordKinds ?? customisableKinds;
  }

  @FieldResolver(() => [FieldParameter], { description: "Its settings." })
  parameters(@Root() type: FieldType) {
    return Object.entries(type.parameters ?? {}).map(([name, parameter]) => ({ ...parameter, name }));
  }
}

export const resolvers = [FieldTypeResolver];
