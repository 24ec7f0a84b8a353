// Schemas that carry their names and descriptions, so that the API can make its types from them.
import { z } from "zod";

export const apiTypes = z.registry<{ name: string; description?: string; values?: Record<string, string> }>();

/** A field that may be left out. */
export const optional = <Schema extends z.ZodType>(schema: Schema, description: string) =>
  schema.optional().describe(description);

export function objectOf<Shape extends z.ZodRawShape>(name: string, description: string, shape: Shape) {
  const schema = z.strictObject(shape);
  apiTypes.add(schema, { name, description });
  return schema;
}

/** An enum, from each value to its description. */
export function choiceOf<Value extends string>(name: string, description: string, values: Record<Value, string>) {
  const schema = z.enum(Object.keys(values) as [Value]);
  apiTypes.add(schema, { name, description, values });
  return schema;
}

/** Says that the API has a type for this value already. */
export function asApiType<Schema extends z.ZodType>(name: "ID" | "Date" | "OrderDirection", schema: Schema): Schema {
  const copy = schema.clone();
  apiTypes.add(copy, { name });
  return copy;
}
