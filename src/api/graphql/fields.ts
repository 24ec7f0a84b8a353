import { JSONResolver as Json } from "graphql-scalars";
import { FieldResolver, Int, ObjectType, Resolver, Root } from "type-graphql";
import { defaultValueOf, type FieldDefinition } from "../../customisation/fields/custom-field.js";
import type { CustomisableKind } from "../../platform/records/custom-values.js";
import { FieldControlType, RecordKind } from "./field-types.js";
import { byCreation, filterType } from "./kit/connections.js";
import { NonNullField, InputOnly, NullableField } from "./kit/fields.js";
import { recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { JsonObject } from "./kit/scalars.js";
import { uses } from "./kit/services.js";

const DEFAULT_VALUE = "What a new record gets when it gives no value.";

@ObjectType("FieldDefinition", {
  implements: NodeType,
  description: "A custom field: data of the vendor's own on one kind of record.",
})
class FieldDefinitionType extends RecordType {
  @NonNullField(() => RecordKind, "The kind of record that has the field.", "required, create only")
  recordKind!: CustomisableKind;

  @NonNullField(
    () => String,
    "Its name in `custom`, and in the column `custom.KEY`: a letter, then a-z, 0-9 and _.",
    "required, create only",
  )
  key!: string;

  @NonNullField(() => String, "The name that people see.", "required")
  label!: string;

  @NullableField(() => String, "Help for whoever fills it in.", "optional")
  description!: string | null;

  @NonNullField(() => String, "The name of one of `fieldTypes`, such as `text`, `number` or `choice`.", "required")
  type!: string;

  @NonNullField(
    () => JsonObject,
    "The type's settings. In an update, one that is left out stays, and null restores its default.",
    "optional",
  )
  parameters!: object;

  @InputOnly(() => Json, DEFAULT_VALUE, "optional")
  defaultValue!: unknown;

  @NonNullField(
    () => Boolean,
    "Whether a new record needs a value, and a value can't be cleared. False unless given.",
    "optional",
  )
  required!: boolean;

  @NonNullField(() => Boolean, "Whether values show on the pages and in the JSON feed. False unless given.", "optional")
  public!: boolean;

  @NonNullField(
    () => Boolean,
    "Whether lists can be filtered by it, and the pages too where it is public. False unless given.",
    "optional",
  )
  searchable!: boolean;

  @NonNullField(() => Int, "Its place among the fields of its kind, lowest first.", "optional")
  ordering!: number;
}

const FieldDefinitionFilter = filterType("FieldDefinitionFilter", "Conditions on field definitions.", {
  search: [String, "Text in the key or the label."],
  recordKind: [RecordKind, "The kind of record that has the field."],
  type: [String, "The name of its type."],
});

const fieldDefinitionApi = recordApi({
  kind: { name: "fieldDefinition", noun: "field definition" },
  type: FieldDefinitionType,
  list: {
    name: "fieldDefinitions",
    description: "The definitions of custom fields, in the vendor's order.",
    filter: FieldDefinitionFilter,
    orderBy: { ordering: "The vendor's order.", key: "Its key.", label: "Its label.", ...byCreation },
  },
  reader: "fieldDefinitions",
  writer: "fieldDefinitions",
  mutations: {
    create: "Adds a custom field to one kind of record.",
    update: "Changes a custom field. It fails where a stored value would no longer fit.",
    delete: "Deletes a custom field that no record has a value for.",
    cascade: "Also deletes its values.",
  },
});

@Resolver(() => FieldDefinitionType)
class FieldDefinitionFields extends uses("fieldDefinitions") {
  @FieldResolver(() => Json, { nullable: true, description: DEFAULT_VALUE })
  defaultValue(@Root() definition: FieldDefinition) {
    return defaultValueOf(definition);
  }

  @FieldResolver(() => FieldControlType, {
    nullable: true,
    description: "The input for a value. Null when the type's plugin is gone: the values are kept, and can't be set.",
  })
  control(@Root() definition: FieldDefinition) {
    return this.fieldDefinitions.controlOf(definition);
  }
}

export const resolvers = [...fieldDefinitionApi.resolvers, FieldDefinitionFields];
