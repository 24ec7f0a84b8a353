import { authorize, type Actor } from "../../platform/records/permissions.js";
import type { ReadDependencies } from "../../platform/records/record-reader.js";
import { RecordService } from "../../platform/records/record-service.js";
import { customField, type FieldDefinition, type FieldTypes } from "./custom-field.js";
import { definitionKind } from "./definition-kind.js";
import type { FieldControl, FieldType } from "./field-type.js";

export class FieldDefinitions extends RecordService<FieldDefinition> {
  constructor(
    dependencies: ReadDependencies,
    private readonly fieldTypes: FieldTypes,
  ) {
    super(dependencies, definitionKind(fieldTypes));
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
