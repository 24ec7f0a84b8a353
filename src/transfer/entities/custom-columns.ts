import { sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { newField, type Field } from "./entity.js";

export const CUSTOM_PREFIX = "custom.";

/** As much of a custom field as its column takes. */
export interface CustomColumn {
  key: string;
  required: boolean;
  valueType: "text" | "number" | "boolean" | "date";
}

function typedValue(custom: PgColumn, { key, valueType }: CustomColumn): SQL {
  const text = sql`(${custom} ->> ${key}::text)`;
  if (valueType === "date") return sql`(${text} || 'T00:00:00Z')::timestamptz`;
  return valueType === "text" ? text : sql`${text}::${sql.raw(valueType === "number" ? "numeric" : "boolean")}`;
}

/** The column `custom.KEY`. Its definition checks the values, on the write path. */
export function customColumn(custom: PgColumn, definition: CustomColumn): Field {
  return newField(CUSTOM_PREFIX + definition.key, {
    type: definition.valueType,
    customKey: definition.key,
    isRequired: definition.required,
    isExportedByDefault: true,
    value: typedValue(custom, definition),
  });
}
