import type { z } from "zod";
import type { fieldDefinitions } from "../../platform/db/tables/fields.js";
import type { CustomValues } from "../../platform/records/custom-values.js";
import type { ErrorCode } from "../../platform/records/result.js";
import { validate } from "../../platform/records/validate.js";
import { valueTypeOf } from "./controls.js";
import type { FieldControl, FieldType } from "./field-type.js";
import { parseItemPath, type ItemPath } from "./item-path.js";
import { controlFor, withDefaults } from "./parameters.js";
import { plainValues, schemaOf, type FieldValue } from "./value-schemas.js";

export type FieldDefinition = typeof fieldDefinitions.$inferSelect;

/** The built-in types and those of the plugins, by name. */
export type FieldTypes = ReadonlyMap<string, FieldType>;

/** A `problem` follows the name of the field. */
export type CheckedValue = { value: FieldValue } | { code: ErrorCode; problem: string };

/** A definition, joined with the code of its type. */
export interface CustomField extends FieldDefinition {
  /** Null where the type is gone or no longer fits, and so is `control`. Such a field keeps its values and takes no new ones. */
  fieldType: FieldType | null;
  control: FieldControl | null;
  check(given: unknown): CheckedValue;
}

export function readValue(schema: z.ZodType, given: unknown): CheckedValue {
  const result = validate(schema, given);
  if (result.ok) return { value: result.value as FieldValue };
  const { code = "INVALID", params } = result.errors[0] ?? {};
  return { code, problem: String(params?.problem) };
}

function valueCheck(type: FieldType, parameters: Record<string, unknown>, control: FieldControl): CustomField["check"] {
  const schema = schemaOf(control);
  return (given) => {
    const read = readValue(schema, given);
    if (!type.check || "problem" in read) return read;
    const failed = (cause: string): CheckedValue => ({
      code: "INVALID",
      problem: `can't be checked, because its type, ${type.name}, failed: ${cause.replace(/\.$/, "")}`,
    });
    let verdict: Partial<{ value: unknown; problem: string }> | undefined;
    try {
      verdict = type.check(read.value, parameters);
    } catch (error) {
      return failed(String(error));
    }
    if (typeof verdict?.problem === "string") return { code: "INVALID", problem: verdict.problem.replace(/\.$/, "") };
    // A value that the type has changed is checked against the control again, because it is the one that is stored.
    const normalised = verdict?.value === read.value ? read : readValue(schema, verdict?.value);
    if ("value" in normalised) return normalised;
    return failed("check() must return { problem }, or a { value } that fits the control");
  };
}

export function customField(definition: FieldDefinition, types: FieldTypes): CustomField {
  const fieldType = types.get(definition.type);
  const parameters = fieldType ? withDefaults(fieldType, definition.parameters) : definition.parameters;
  const control = fieldType && controlFor(fieldType, parameters);
  // A new version of a plugin may hold another type of value. Saving the definition converts what is stored.
  if (fieldType && control?.ok && valueTypeOf(control.value) === definition.valueType) {
    return {
      ...definition,
      parameters,
      fieldType,
      control: control.value,
      check: valueCheck(fieldType, parameters, control.value),
    };
  }
  const problem = fieldType
    ? `can't be set, because its type, ${definition.type}, has changed. Save the field's definition again`
    : `can't be set, because no plugin provides its type, ${definition.type}. Load the plugin, or change the field's type`;
  return { ...definition, fieldType: null, control: null, check: () => ({ code: "INVALID_STATE", problem }) };
}

/** The item that a value points at. A field whose plugin is gone may be such a field too. */
export function itemPathIn({ control }: CustomField, value: unknown): ItemPath | null {
  return typeof value === "string" && (!control || control.kind === "item") ? parseItemPath(value) : null;
}

export function defaultValueOf({ defaultValue, valueType }: FieldDefinition): FieldValue | null {
  return defaultValue === null ? null : (plainValues[valueType].safeParse(defaultValue).data ?? null);
}

/** A key such as `constructor` must not find what every object inherits. */
export function valueOf(values: CustomValues, key: string): FieldValue | undefined {
  return Object.hasOwn(values, key) ? (values[key] as FieldValue) : undefined;
}
