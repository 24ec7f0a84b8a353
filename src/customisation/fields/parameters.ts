import { z } from "zod";
import { failure, success, type Result } from "../../platform/records/result.js";
import { validate } from "../../platform/records/validate.js";
import { controlSchema } from "./controls.js";
import type { FieldControl, FieldType } from "./field-type.js";
import { isBlank, schemaOf } from "./value-schemas.js";

export type Parameters = Record<string, unknown>;

/** Each parameter of the type, with its default where none is given. What the type doesn't know is left out. */
export function withDefaults(type: FieldType, given: Parameters): Parameters {
  const declared = Object.entries(type.parameters ?? {});
  const valueOf = (name: string) => (Object.hasOwn(given, name) ? given[name] : null);
  return Object.fromEntries(declared.map(([name, { defaultValue }]) => [name, valueOf(name) ?? defaultValue ?? null]));
}

/** Checks the parameters that a caller gave, and lays them over those that are kept. A blank one gets its default. */
export function checkParameters(type: FieldType, kept: Parameters, given: Parameters): Result<Parameters> {
  const declared = new Map(Object.entries(type.parameters ?? {}));
  const parameters = { ...kept };
  const errors = Object.entries(given).flatMap(([name, value]) => {
    const control = declared.get(name)?.control;
    if (!control) {
      const cure = declared.size > 0 ? `It has ${[...declared.keys()].join(", ")}.` : "It has none.";
      const message = `The type ${type.name} has no parameter "${name}". ${cure}`;
      return [{ code: "INVALID" as const, field: ["parameters", name], message }];
    }
    const schema = z.object({ parameters: z.object({ [name]: schemaOf(control).nullable() }) });
    const checked = validate(schema, { parameters: { [name]: isBlank(value) ? null : value } });
    if (checked.ok) Object.assign(parameters, checked.value.parameters);
    return checked.ok ? [] : checked.errors;
  });
  return errors.length > 0 ? { ok: false, errors } : success(withDefaults(type, parameters));
}

/** Fails where the parameters contradict each other, or the type can't describe an input for them. */
export function controlFor(type: FieldType, parameters: Parameters): Result<FieldControl> {
  let described: unknown;
  try {
    described = type.control(parameters);
  } catch (error) {
    return failure("INVALID", "parameters", `The type ${type.name} refuses these parameters: ${String(error)}`);
  }
  const control = validate(controlSchema, described);
  if (control.ok) {
    if (control.value.kind !== "list") return control;
    return failure("INVALID", "type", `The type ${type.name} has the control "list", which only a parameter may have.`);
  }
  const errors = control.errors.map((error) => {
    const ofParameter = error.field?.filter((name) => Object.hasOwn(parameters, name)) ?? [];
    return { ...error, field: ["parameters", ...ofParameter] };
  });
  return { ok: false, errors };
}
