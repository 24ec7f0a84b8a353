import { boolean, integer, jsonb, pgTable, primaryKey, text, uniqueIndex } from "drizzle-orm/pg-core";
import { recordColumns } from "./columns.js";

export const valueTypes = ["text", "number", "boolean", "date"] as const;

export const fieldDefinitions = pgTable(
  "field_definitions",
  {
    ...recordColumns(),
    recordKind: text({ enum: ["category", "release", "item", "customer", "downloadId"] }).notNull(),
    key: text().notNull(),
    label: text().notNull(),
    description: text(),
    type: text().notNull(),
    parameters: jsonb().$type<Record<string, unknown>>().notNull().default({}),
    /** Follows from the type. It is stored so that values can be filtered and exported once their plugin is gone. */
    valueType: text({ enum: valueTypes }).notNull(),
    /** Spelled as text, whatever the value's type. */
    defaultValue: text(),
    required: boolean().notNull().default(false),
    public: boolean().notNull().default(false),
    searchable: boolean().notNull().default(false),
    ordering: integer().notNull().default(0),
  },
  (table) => [uniqueIndex("field_definitions_key").on(table.recordKind, table.key)],
);

/** The key-value store of every plugin. */
export const pluginEntries = pgTable(
  "plugin_entries",
  {
    plugin: text().notNull(),
    key: text().notNull(),
    /** JSON as text, because jsonb refuses some strings and reorders keys. */
    value: text().notNull(),
  },
  (table) => [primaryKey({ columns: [table.plugin, table.key] })],
);
