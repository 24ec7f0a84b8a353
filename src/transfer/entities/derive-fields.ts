import { getTableColumns, sql, type SQL } from "drizzle-orm";
import type { PgColumn, PgTable } from "drizzle-orm/pg-core";
import { z } from "zod";
import { customers } from "../../platform/db/tables/access.js";
import { categories, releases, updateStreams } from "../../platform/db/tables/catalogue.js";
import { snakeCase } from "../names.js";
import type { ValueType } from "../values/value-type.js";
import { newField, type Field, type Reference } from "./entity.js";

/** A file names another record as people do, never by its id. */
const REFERENCES: Record<
  string,
  { name: string; reference: Reference; table: PgTable & { id: PgColumn }; shown: PgColumn }
> = {
  categoryId: { name: "category", reference: "category", table: categories, shown: categories.alias },
  releaseId: { name: "version", reference: "release", table: releases, shown: releases.version },
  customerId: { name: "customer", reference: "customer", table: customers, shown: customers.email },
  streamId: { name: "stream", reference: "stream", table: updateStreams, shown: updateStreams.alias },
};

export const CUSTOM_PREFIX = "custom.";

// These differ from one server to the next, so an export has them only when asked.
const LOCAL = new Set(["id", "revision", "createdAt", "updatedAt", "manifest", "yanked"]);

const COLUMN_TYPES: Record<string, ValueType> = {
  boolean: "boolean",
  number: "integer",
  date: "date",
  array: "list",
  json: "json",
};

function choicesOf(schema: z.core.$ZodType | undefined): string[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodNullable) return choicesOf(schema.unwrap());
  return schema instanceof z.ZodEnum ? schema.options.map(String) : [];
}

function lookUp(shown: PgColumn, table: PgTable & { id: PgColumn }, id: PgColumn): SQL {
  return sql`(select ${shown} from ${table} where ${table.id} = ${id})`;
}

function deriveField(property: string, columns: Record<string, PgColumn>, schema: z.ZodType | undefined): Field {
  const column = columns[property];
  const target = "version" in columns && property === "releaseId" ? undefined : REFERENCES[property];
  const name = target?.name ?? snakeCase(property);
  const choices = column?.enumValues ?? choicesOf(schema);
  const plainType = (!target && COLUMN_TYPES[column?.dataType ?? ""]) || "text";
  const type = name === "version" ? "version" : choices.length > 0 ? "choice" : plainType;

  let sortKey: SQL | null = null;
  if (type === "choice" && column) sortKey = sql`array_position(string_to_array(${choices.join()}, ','), ${column})`;
  if (type === "version" && columns.versionKey) sortKey = sql`${columns.versionKey}`;
  if (type === "version" && columns.releaseId) sortKey = lookUp(releases.versionKey, releases, columns.releaseId);
  return newField(name, {
    type,
    choices,
    property,
    reference: target?.reference ?? null,
    isImported: schema !== undefined,
    isRequired: schema !== undefined && !schema.safeParse(undefined).success,
    isExportedByDefault: column !== undefined && !LOCAL.has(property),
    value: column ? (target ? lookUp(target.shown, target.table, column) : sql`${column}`) : null,
    sortKey,
  });
}

/** A field for everything that a mutation can set, and then for everything else that the table stores. */
export function deriveFields(table: PgTable, schema: z.ZodObject | undefined): Field[] {
  const columns: Record<string, PgColumn> = getTableColumns(table);
  const shape = (schema?.shape ?? {}) as Record<string, z.ZodType>;
  const properties = new Set([...Object.keys(shape), ...Object.keys(columns)]);
  for (const internal of ["versionKey", "neverShown", "custom"]) properties.delete(internal);
  return [...properties].map((property) => deriveField(property, columns, shape[property]));
}

/** The parts of a custom field's definition that its column needs. */
interface CustomColumn {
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
