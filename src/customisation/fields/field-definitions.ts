import { fieldDefinitions } from "../../platform/db/tables/fields.js";
import { equals, textSearch, type Filter } from "../../platform/records/conditions.js";
import type { CustomisableKind } from "../../platform/records/custom-values.js";
import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { ReadDependencies } from "../../platform/records/record-reader.js";
import { RecordService } from "../../platform/records/record-service.js";
import { customField, type FieldDefinition, type FieldTypes } from "./custom-field.js";
import { definitionKind } from "./definition-kind.js";
import type { FieldControl, FieldType } from "./field-type.js";

export type FieldDefinitionFilter = Filter<{ search: string; recordKind: CustomisableKind; type: string }>;

export class FieldDefinitions extends RecordService<FieldDefinition, FieldDefinitionFilter> {
  constructor(
    dependencies: ReadDependencies,
    private readonly fieldTypes: FieldTypes,
  ) {
    super(dependencies, definitionKind(fieldTypes), {
      defaultOrder: { field: "ordering", direction: "asc" },
      where: (filter) => [
        textSearch([fieldDefinitions.key, fieldDefinitions.label], filter.search),
        equals(fieldDefinitions.recordKind, filter.recordKind),
        equals(fieldDefinitions.type, filter.type),
      ],
    });
  }

  /** The built-in types, then those of the plugins. */
  types(actor: Actor): FieldType[] {
    authorize(actor, this.kind.read);
    return [...this.fieldTypes.values()];
  }

  /** Null where the type's plugin is gone. */
  controlOf(definition: FieldDefinition): FieldControl | null {
    return customField(definition, this.fieldTypes).control;
  }
}
