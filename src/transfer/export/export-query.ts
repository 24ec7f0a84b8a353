import { and, sql, type SQL } from "drizzle-orm";
import { versionKey } from "../../joomla/version.js";
import { columnOf, isAnyOf } from "../../platform/db/row-sets.js";
import { customers } from "../../platform/db/tables/access.js";
import { isStorable, moment } from "../../platform/records/field-schemas.js";
import type { Actor } from "../../platform/records/permissions.js";
import { Refusal } from "../../platform/records/result.js";
import type { Entity, Field } from "../entities/entity.js";
import type { ExportOptions, FilterOperator } from "../options.js";
import { refusal } from "../refusal.js";
import { CellReader } from "../values/cell-reader.js";
import { ambiguousDate, EitherDate } from "../values/date.js";
import { EitherNumber } from "../values/number.js";

export type StoredField = Field & { value: SQL };

interface Selection {
  entity: Entity;
  actor: Actor;
  options: ExportOptions;
  customer: string | null;
  /** One for each column. Null where the database has nothing to give. */
  fields: (StoredField | null)[];
  named(name: string, option: string): StoredField;
}

const COMPARISONS: Record<Exclude<FilterOperator, "contains">, string> = {
  equals: "is not distinct from",
  not_equals: "is distinct from",
  less_than: "<",
  at_most: "<=",
  greater_than: ">",
  at_least: ">=",
};

const commaList = (parts: SQL[]) => sql.join(parts, sql`, `);

function refuse(field: Field, message: string): never {
  throw refusal("INVALID", `The filter on ${field.name} can't be used. ${message}`);
}

/** The two sides of a comparison. A filter's value is read as a cell of that field would be. */
function sides(field: StoredField, text: string, isEquality: boolean, { dateOrder }: ExportOptions): [SQL, SQL] {
  const reader = new CellReader({ ...field, role: undefined }, { dateOrder }, false, Infinity);
  const cell = reader.read(text);
  const read = cell instanceof EitherNumber ? reader.numbers.resolve(cell, true) : cell;
  const value = read instanceof EitherDate ? ambiguousDate : (read ?? null);
  if (value instanceof Refusal) refuse(field, value.message);
  const isCollection = field.type === "list" || field.type === "json";
  if (!isEquality && (value === null || isCollection)) refuse(field, "Only EQUALS and NOT_EQUALS apply here.");
  if (value === null) return [isCollection ? sql`nullif(to_jsonb(${field.value}), '[]')` : field.value, sql`null`];

  const json = JSON.stringify(value);
  if (!isStorable(text) || json.includes("\\u0000")) refuse(field, "Remove the NUL.");
  if (isCollection) return [sql`(to_jsonb(${field.value}) @> ${json}::text::jsonb)`, sql`true`];
  if (field.type === "date") {
    const date = moment.safeParse(new Date(value as number)).data ?? refuse(field, "Give a date from 1970 on.");
    return [field.value, sql`${date.toISOString()}::text::timestamptz`];
  }
  if (typeof value !== "string")
    return [field.value, sql`${json}::text::${sql.raw(field.type === "boolean" ? "boolean" : "numeric")}`];
  if (isEquality || field.sortKey === null)
    return [sql`slipway_lower(${field.value})`, sql`slipway_lower(${value.trim()})`];
  return [
    field.sortKey,
    field.type === "version" ? sql`${versionKey(value)}` : sql`${field.choices.indexOf(value) + 1}`,
  ];
}

function filterOn(field: StoredField, operator: FilterOperator, text: string, options: ExportOptions): SQL {
  if (operator === "contains") return sql`strpos(slipway_lower(${field.value}::text), slipway_lower(${text})) > 0`;
  const [left, right] = sides(field, text, operator === "equals" || operator === "not_equals", options);
  return sql`${left} ${sql.raw(COMPARISONS[operator])} ${right}`;
}

function ofCustomer({ name, source, fields }: Entity, email: string): SQL {
  const property =
    source.table === (customers as object) ? "id" : fields.find((field) => field.reference === "customer")?.property;
  if (property === undefined) {
    const cure = "Export customers, entitlements, download-ids or downloads.";
    throw refusal("INVALID", `${name} belong to no customer. ${cure}`);
  }
  return sql`${columnOf(source.table, property)} in (select id from ${customers} as holder where holder.email = ${email})`;
}

/** Text that is a number, as order numbers are, sorts as one. */
function sortKeys({ type, value, sortKey }: StoredField): SQL[] {
  if (type !== "text") return [sortKey ?? value];
  return [
    sql`case when ${value} ~ '^-?[0-9]{1,30}([.][0-9]{1,30})?$' then ${value}::numeric end`,
    sql`slipway_lower(${value})`,
  ];
}

/** Selects `cells`, a JSON array for each row. The database sorts and groups, so that the server holds one batch. */
export function exportQuery(selection: Selection): SQL {
  const { entity, actor, options, customer, fields } = selection;
  const { table, categoryField } = entity.source;
  const where = and(
    sql`true`,
    categoryField && actor.categoryIds ? isAnyOf(columnOf(table, categoryField), actor.categoryIds) : undefined,
    customer === null ? undefined : ofCustomer(entity, customer),
    ...(options.filters ?? []).map(({ field, operator, value }) =>
      filterOn(selection.named(field, "filters"), operator, value, options),
    ),
  );
  const cells = sql`to_json(array[${commaList(fields.map((field) => (field ? sql`to_json(${field.value})` : sql`null`)))}]::json[])`;
  const sorting = (options.sortBy ?? []).flatMap(({ field, direction }) =>
    sortKeys(selection.named(field, "sortBy")).map(
      (key) => sql`${key} ${sql.raw(direction === "desc" ? "desc" : "asc")} nulls last`,
    ),
  );
  const order = commaList([...sorting, sql`${table.id}`]);
  const groups = (options.groupBy ?? []).map((field) => selection.named(field, "groupBy").value);
  if (groups.length === 0) return sql`select ${cells} as cells from ${table} where ${where} order by ${order}`;

  // Of each group, only the row that sorts first is exported.
  const ranked = sql`select ${table.id} as id, row_number() over (partition by ${commaList(groups)} order by ${order}) as place
    from ${table} where ${where}`;
  return sql`select ${cells} as cells from ${table}
    where ${table.id} in (select id from (${ranked}) as ranked where place = 1) order by ${order}`;
}
