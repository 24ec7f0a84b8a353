import { Arg, Ctx, ObjectType, Query, Resolver } from "type-graphql";
import type { EntityName } from "../../transfer/entities/entity.js";
import type { ValueType } from "../../transfer/values/value-type.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField } from "./kit/fields.js";
import { uses } from "./kit/services.js";

export const TransferEntity = enumOf<EntityName>(
  "TransferEntity",
  "What one import or export is about. Import what others name first: access levels, environments, categories, streams, item defaults, releases, items, customers, entitlements, Download IDs.",
  {
    "access-levels": "Access levels.",
    environments: "Environments.",
    categories: "Categories.",
    streams: "Update streams.",
    "item-defaults": "Item defaults.",
    releases: "Releases.",
    items: "Items.",
    customers: "Customers.",
    entitlements: "Entitlements.",
    "download-ids": "Download IDs.",
    downloads: "The download log, which can only be exported.",
  },
);

const TransferValueType = enumOf<ValueType>("TransferValueType", "What the cells of a field hold.", {
  text: "Text.",
  version: "A version, which stays text and sorts as Joomla ranks it.",
  choice: "One of the field's `choices`.",
  boolean: "Yes or no.",
  integer: "A whole number.",
  number: "A number.",
  date: "A date, with or without a time. With no zone it is UTC.",
  list: "Entries separated by commas, with `\\,` for a comma of their own.",
  json: "JSON.",
});

@ObjectType({ description: "A field that the columns of an import or an export can stand for." })
class TransferField {
  @NonNullField(() => String, "Such as released_at, or custom.KEY for a custom field.")
  name!: string;

  @NonNullField(() => TransferValueType, "What its cells hold.")
  type!: ValueType;

  @NonNullField(() => [String], "The values that a choice allows. Empty for other types.")
  choices!: readonly string[];

  @NonNullField(() => Boolean, "Whether it is part of the key that identifies a row.")
  key!: boolean;

  @NonNullField(() => Boolean, "Whether a new record needs it.")
  required!: boolean;

  @NonNullField(() => Boolean, "Whether an import can set it.")
  importable!: boolean;

  @NonNullField(() => Boolean, "Whether an export can have it.")
  exportable!: boolean;

  @NonNullField(() => Boolean, "Whether an export has it when no columns are chosen.")
  exportedByDefault!: boolean;
}

@Resolver()
class TransferFieldResolver extends uses("transferEntities") {
  @Query(() => [TransferField], { description: "The fields of an entity in imports and exports, its key first." })
  async transferFields(
    @Arg("entity", () => TransferEntity, { description: "The entity." }) entity: EntityName,
    @Ctx() { actor }: Context,
  ): Promise<TransferField[]> {
    return (await this.transferEntities.fieldsOf(actor, entity)).map((field) => ({
      ...field,
      key: field.isKey,
      required: field.isRequired,
      importable: field.isImported,
      exportable: field.value !== null,
      exportedByDefault: field.isExportedByDefault,
    }));
  }
}

export const resolvers = [TransferFieldResolver];
