import { and, sql } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { ifPresent, type Condition, type Filter } from "../../platform/records/conditions.js";
import type { CustomisableKind } from "../../platform/records/custom-values.js";
import { badQuery } from "../../platform/records/result.js";
import { readValue, type FieldDefinition } from "./custom-field.js";
import { loadDefinitions } from "./custom-fields.js";
import { hasRanges, keyLiteral } from "./range-indexes.js";
import { nouns } from "./stored-values.js";
import { plainValues, type FieldValue } from "./value-schemas.js";

interface CustomFilter {
  key: string;
  equals?: unknown;
  atLeast?: unknown;
  atMost?: unknown;
}

const MAX_CONDITIONS = 100;

function operand(field: FieldDefinition, name: string, value: unknown): FieldValue {
  const { key, valueType } = field;
  if (name !== "equals" && !hasRanges(field)) {
    throw badQuery(`${name} compares numbers and dates, and ${key} holds neither. Use equals.`);
  }
  const read = readValue(plainValues[valueType], value);
  if ("problem" in read) throw badQuery(`In the filter on ${key}, ${name} ${read.problem}.`);
  return read.value;
}

function conditionOn(
  column: PgColumn,
  field: FieldDefinition,
  { key, equals, atLeast, atMost }: CustomFilter,
): Condition {
  const json = (value: unknown) => sql`${JSON.stringify(value)}::jsonb`;
  const stored = sql`${column} -> ${keyLiteral(field.key)}`;
  // The table's index leaves out records with no values, and the planner uses it only when told so.
  const holds = (value: FieldValue) => sql`${column} <> '{}' and ${column} @> ${json({ [key]: value })}`;
  const condition = and(
    ifPresent(equals, (value) => holds(operand(field, "equals", value))),
    ifPresent(atLeast, (value) => sql`${stored} >= ${json(operand(field, "atLeast", value))}`),
    ifPresent(atMost, (value) => sql`${stored} <= ${json(operand(field, "atMost", value))}`),
  );
  if (!condition) throw badQuery(`The filter on ${key} needs equals, atLeast or atMost.`);
  return condition;
}

/** The filter `custom`, which is true of the records that meet every one of its conditions. */
export function customFilter(kind: CustomisableKind, column: PgColumn): Filter {
  return async (filters: CustomFilter[], { db }) => {
    if (filters.length === 0) return undefined;
    if (filters.length > MAX_CONDITIONS)
      throw badQuery(`A filter may have at most ${MAX_CONDITIONS} conditions in custom.`);
    const definitions = await loadDefinitions(db, kind);
    const conditions = filters.map((filter) => {
      const field = definitions.find(({ key }) => key === filter.key);
      if (!field)
        throw badQuery(`There is no custom field "${filter.key}" on ${nouns[kind]}. fieldDefinitions lists them.`);
      if (!field.searchable)
        throw badQuery(`The custom field ${field.key} isn't searchable. Set searchable in its definition.`);
      return conditionOn(column, field, filter);
    });
    return and(...conditions);
  };
}
