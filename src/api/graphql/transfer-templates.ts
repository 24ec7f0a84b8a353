import { ObjectType } from "type-graphql";
import { exportOptions, importOptions } from "../../transfer/options.js";
import type { Template } from "../../transfer/templates.js";
import { byCreation, filterType } from "./kit/connections.js";
import { NonNullField, type TypeThunk } from "./kit/fields.js";
import { recordApi } from "./kit/record-api.js";
import { NodeType, RecordType } from "./kit/record-types.js";
import { apiTypeOf } from "./kit/schema-types.js";
import { TransferEntity } from "./transfer-fields.js";

const TemplateFilter = filterType("TemplateFilter", "Conditions on templates.", {
  search: [String, "Text in the name."],
  entity: [TransferEntity, "Its entity."],
});

function resolversOf(direction: "import" | "export", typeName: string, optionsType: ReturnType<TypeThunk>) {
  @ObjectType(typeName, { implements: NodeType, description: `A saved, named set of ${direction} options.` })
  class TemplateType extends RecordType {
    @NonNullField(() => String, `What an ${direction} calls it by.`, "required")
    name!: string;

    @NonNullField(
      () => TransferEntity,
      "What it is for. Changing it takes the role that writes this entity.",
      "required",
    )
    entity!: string;

    @NonNullField(() => optionsType, "Its options. An update replaces them all.", "optional")
    options!: object;
  }

  const noun = `${direction} template`;
  const service = `${direction}Templates` as const;
  return recordApi<Template>({
    kind: { name: `${direction}Template`, noun },
    type: TemplateType,
    reader: service,
    writer: service,
    list: {
      name: service,
      description: `The ${noun}s of the entities that the token may read, by name.`,
      filter: TemplateFilter,
      orderBy: { name: "Its name.", ...byCreation },
    },
    lookup: {
      arguments: { name: "Its name." },
      find: (reader, actor, { name = "" }) => reader.findBy(actor, "name", name),
    },
    mutations: { create: `Saves ${direction} options under a name.`, delete: `Deletes an ${noun}.` },
  }).resolvers;
}

export const resolvers = [
  ...resolversOf("import", "ImportTemplate", apiTypeOf(importOptions)),
  ...resolversOf("export", "ExportTemplate", apiTypeOf(exportOptions)),
];
