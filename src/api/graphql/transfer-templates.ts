import { InputType, ObjectType, type ClassType } from "type-graphql";
import type { EntityName } from "../../transfer/entities/entity.js";
import { byCreation, listOf } from "./kit/connections.js";
import type { Context } from "./kit/context.js";
import { NonNullField, NullableField } from "./kit/fields.js";
import { recordMutations, recordPayload, recordQueries } from "./kit/record-resolvers.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { TransferEntity } from "./transfer-fields.js";
import { ExportOptionsType, ImportOptionsType } from "./transfer-options.js";

@InputType({ description: "Conditions on templates." })
class TemplateFilter {
  @NullableField(() => String, "Text in the name.")
  search?: string;

  @NullableField(() => TransferEntity, "Its entity.")
  entity?: EntityName;
}

function resolversOf(direction: "import" | "export", typeName: string, optionsType: ClassType): ClassType[] {
  @ObjectType(typeName, { implements: NodeType, description: `A saved, named set of ${direction} options.` })
  class TemplateType extends RecordType {
    @NonNullField(() => String, `What an ${direction} calls it by.`, "required")
    name!: string;

    @NonNullField(
      () => TransferEntity,
      "What it is for. Changing it takes the role that writes this entity.",
      "required",
    )
    entity!: EntityName;

    @NonNullField(() => optionsType, "Its options. An update replaces them all.", "optional")
    options!: object;
  }

  const service = (context: Context) => context[`${direction}Templates`];
  const subject = { name: `${direction}Template`, noun: `${direction} template`, type: TemplateType, service };
  const orderBy = { name: "Its name.", ...byCreation };
  return [
    recordQueries({
      ...subject,
      plural: `${subject.name}s`,
      listDescription: `The ${subject.noun}s of the entities that the token may read, by name.`,
      list: listOf({ name: typeName, type: TemplateType, filter: TemplateFilter, orderBy }),
      lookup: {
        arguments: { name: "Its name." },
        find: (context, { name = "" }) => service(context).findBy(context.actor, "name", name),
      },
    }),
    recordMutations({
      ...subject,
      payload: recordPayload(subject.name, subject.noun, TemplateType),
      descriptions: { create: `Saves ${direction} options under a name.`, delete: `Deletes an ${subject.noun}.` },
    }),
  ];
}

export const templateResolvers = [
  ...resolversOf("import", "ImportTemplate", ImportOptionsType),
  ...resolversOf("export", "ExportTemplate", ExportOptionsType),
];
