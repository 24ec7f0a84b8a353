import { Arg, Ctx, Query, Resolver } from "type-graphql";
import { entitySources } from "../../transfer/entities/entities.js";
import type { ValueType } from "../../transfer/values/value-type.js";
import type { Context } from "./kit/context.js";
import { enumOf } from "./kit/enums.js";
import { NonNullField, objectType } from "./kit/fields.js";
import { uses } from "./kit/services.js";

export const TransferEntity = enumOf(
  "TransferEntity",
  "What one import or export is about. Import what others name first: access levels, environments, categories, streams, item defaults, releases, items, customers, entitlements, Download IDs.",
  Object.fromEntries(entitySources.map(({ name, description }) => [name, description])),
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

const TransferField = objectType("TransferField", "A field that the columns of an import or an export can stand for.", {
  name: NonNullField(() => String, "Such as released_at, or custom.KEY for a custom field."),
  type: NonNullField(() => TransferValueType, "What its cells hold."),
  choices: NonNullField(() => [String], "The values that a choice allows. Empty for other types."),
  key: NonNullField(() => Boolean, "Whether it is part of the key that identifies a row."),
  required: NonNullField(() => Boolean, "Whether a new record needs it."),
  importable: NonNullField(() => Boolean, "Whether an import can set it."),
  exportable: NonNullField(() => Boolean, "Whether an export can have it."),
  exportedByDefault: NonNullField(() => Boolean, "Whether an export has it when no columns are chosen."),
});

@Resolver()
class TransferFieldResolver extends uses("transferEntities") {
  @Query(() => [TransferField], { description: "The fields of an entity in imports and exports, its key first." })
  async transferFields(
    @Arg("entity", () => TransferEntity, { description: "The entity." }) entity: string,
    @Ctx() { actor }: Context,
  ) {
    return (await this.transferEntities.listFields(actor, entity)).map((field) => ({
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
