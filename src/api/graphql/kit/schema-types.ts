import { mapValues } from "es-toolkit";
import { ID, InputType, Int, type ClassType } from "type-graphql";
import { z } from "zod";
import { apiTypes } from "../../../platform/records/described-schemas.js";
import { OrderDirection } from "./connections.js";
import { enumOf } from "./enums.js";
import { NonNullField, NullableField, objectType, type TypeThunk } from "./fields.js";
import { Day } from "./scalars.js";

type ApiType = ReturnType<TypeThunk>;

const typesByName = new Map<string, ApiType>(Object.entries({ ID, Date: Day, OrderDirection }));

/** An object may be given to a call and read back, so it is both the type `Name` and the input `NameInput`. */
function objectTypeOf(name: string, description: string, { shape }: z.ZodObject): ClassType {
  const fields = mapValues(shape as Record<string, z.ZodType>, (field) => {
    const [type, decorator] = [apiTypeOf(field), field.safeParse(undefined).success ? NullableField : NonNullField];
    return decorator(() => type, field.description ?? "");
  });
  const type = objectType(name, description, fields);
  InputType(`${name}Input`, { description })(type);
  return type;
}

/** The GraphQL type of a schema that was declared with the functions of `described-schemas.ts`. */
export function apiTypeOf(schema: z.core.$ZodType): ApiType {
  const { name, description = "", values = {} } = apiTypes.get(schema) ?? {};
  if (name) {
    const type =
      typesByName.get(name) ??
      (schema instanceof z.ZodObject ? objectTypeOf(name, description, schema) : enumOf(name, description, values));
    typesByName.set(name, type);
    return type;
  }
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable || schema instanceof z.ZodDefault)
    return apiTypeOf(schema.unwrap());
  if (schema instanceof z.ZodArray) return [apiTypeOf(schema.element)] as ApiType;
  return schema instanceof z.ZodBoolean ? Boolean : schema instanceof z.ZodNumber ? Int : String;
}
