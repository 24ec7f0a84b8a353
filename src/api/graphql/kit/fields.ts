// A record's fields are declared once, on its object type. Its create and update inputs are derived from that.
import "reflect-metadata";
import { Field, InputType, ObjectType, type ClassType } from "type-graphql";

export type TypeThunk = NonNullable<Parameters<typeof Field>[0]>;

/** How a field appears in the inputs. What is "create only" is not in the update input. */
type Writable = "required" | "optional" | "required, create only" | "optional, create only";

interface InputField {
  name: string;
  type: TypeThunk;
  description: string;
  writable: Writable;
}

const inputFields = new WeakMap<object, InputField[]>();

/** A field of the inputs alone, such as the id or alias of what the type shows as an object. */
export function InputOnly(type: TypeThunk, description: string, writable: Writable): PropertyDecorator {
  return (prototype, name) => {
    inputFields.set(prototype, [
      ...(inputFields.get(prototype) ?? []),
      { name: String(name), type, description, writable },
    ]);
  };
}

const fieldDecorator =
  (nullable: boolean) =>
  (type: TypeThunk, description: string, writable?: Writable): PropertyDecorator =>
  (prototype, name) => {
    // A simple field gets GraphQL's own resolver, which is quicker and calls a value that is a function.
    Field(type, { description, nullable, simple: true })(prototype, name);
    if (writable) InputOnly(type, description, writable)(prototype, name);
  };

/** A field that is never null. */
export const NonNullField = fieldDecorator(false);

/** A field that may be null, or left out of an input. */
export const NullableField = fieldDecorator(true);

const typeWithFields =
  (decorator: typeof ObjectType | typeof InputType) =>
  (name: string, description: string, fields: Record<string, PropertyDecorator>): ClassType => {
    // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Its fields are added below.
    class Type {}
    decorator(name, { description })(Type);
    for (const [field, decorate] of Object.entries(fields)) decorate(Type.prototype, field);
    return Type;
  };

/** A type that only shows what a service answers with, and so needs no class of its own. */
export const objectType = typeWithFields(ObjectType);

/** An input whose values go to a service as they are. */
export const inputType = typeWithFields(InputType);

function inputFieldsOf(prototype: object | null): InputField[] {
  return prototype
    ? [...(inputFields.get(prototype) ?? []), ...inputFieldsOf(Object.getPrototypeOf(prototype) as object | null)]
    : [];
}

export function deriveInput(
  source: ClassType,
  purpose: "create" | "update",
  name: string,
  description: string,
): ClassType {
  @InputType(name, { description })
  // eslint-disable-next-line @typescript-eslint/no-extraneous-class -- Its fields are added below.
  class Input {}

  for (const field of inputFieldsOf(source.prototype)) {
    if (purpose === "update" && field.writable.endsWith("create only")) continue;
    const nullable = purpose === "update" || field.writable.startsWith("optional");
    Field(field.type, { description: field.description, nullable })(Input.prototype, field.name);
  }
  return Input;
}
