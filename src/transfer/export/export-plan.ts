import { withCure } from "../../platform/records/cures.js";
import { authorize, may, type Actor } from "../../platform/records/permissions.js";
import { someOf } from "../../runtime/text.js";
import { fieldNamed, findField } from "../column-mapping.js";
import { CUSTOM_PREFIX } from "../entities/derive-fields.js";
import type { Entity, Field } from "../entities/entity.js";
import { looseName } from "../names.js";
import type { ExportOptions } from "../options.js";
import { refusal } from "../refusal.js";
import { compileReplacements, type Rewrite } from "../replacements.js";
import { placeholdersOf } from "../writing/custom-xml.js";
import { valueText, type Value } from "../writing/layout.js";
import { createTableWriter } from "../writing/write-table.js";
import { exportQuery, type StoredField } from "./export-query.js";

type ChosenColumn = NonNullable<ExportOptions["columns"]>[number];

interface Column extends Pick<ChosenColumn, "default" | "required"> {
  name: string;
  /** Null for a column of fixed text. */
  field: StoredField | null;
  rewrite: Rewrite | null;
}

export type ExportPlan = ReturnType<typeof planExport>;

const RECORDS_NAMED = 5;

const isStored = (field: Field): field is StoredField => field.value !== null;

function toValue(cell: unknown, { type, customKey }: Field): Value {
  if (cell === null) return null;
  if (type !== "date") return type === "json" ? { json: cell } : (cell as Value);
  const date = new Date(cell as string);
  // A custom date is a day, with no time.
  return customKey === null ? date : date.toISOString().slice(0, 10);
}

function rewritten(value: Value, rewrite: Rewrite | null): Value {
  if (rewrite === null || value === null) return value;
  if (Array.isArray(value)) return value.map(rewrite).filter(Boolean);
  const before = valueText(value) ?? "";
  const after = rewrite(before);
  return after === before ? value : after;
}

/** The cells of a row are those of its columns, and then those of its record's key. */
async function* finalValues(batches: AsyncIterable<unknown[][]>, columns: Column[]): AsyncGenerator<Value[][]> {
  // Every required column that is empty somewhere is gathered, so that one attempt shows all that must be filled in.
  const missing = new Map<Column, { count: number; records: string[] }>();
  const finalValue = (cells: unknown[], column: Column, index: number): Value => {
    const value = column.field && rewritten(toValue(cells[index], column.field), column.rewrite);
    if ((column.default === undefined && !column.required) || valueText(value)) return value;
    if (column.default !== undefined) return column.default;
    const empty = missing.get(column) ?? { count: 0, records: [] };
    missing.set(column, empty);
    if (++empty.count <= RECORDS_NAMED) empty.records.push(`"${cells.slice(columns.length).join(" ").trim()}"`);
    return null;
  };
  for await (const rows of batches)
    yield rows.map((cells) => columns.map((column, index) => finalValue(cells, column, index)));
  const causes = [...missing].map(([{ name, field }, { count, records }]) => {
    const column = field && field.name !== name ? `${name} (${field.name})` : name;
    return `${column} is required, and is empty for ${someOf(records, RECORDS_NAMED, count)}.`;
  });
  const cure = "Fill it in, leave those out by a filter, or give the column a default.";
  if (causes.length > 0) throw refusal("REQUIRED", `${causes.join(" ")} ${cure}`);
}

/** In custom XML the placeholders are the columns. Each is a column that the options name, or else a field. */
function chosenColumns(
  entity: Entity,
  actor: Actor,
  { columns = [], customXml, format = "xml" }: ExportOptions,
): ChosenColumn[] {
  if (customXml && format === "xml") {
    return placeholdersOf(customXml).map((name) => ({
      ...(columns.find((column) => looseName(column.name ?? column.field ?? "") === looseName(name)) ?? {
        field: name,
      }),
      name,
    }));
  }
  if (columns.length > 0) return columns;
  const readable = entity.fields.filter(
    (field) => field.isExportedByDefault && (!field.read || may(actor, field.read)),
  );
  return readable.map((field) => ({ field: field.name }));
}

/** A template that is shared between servers may name custom fields that this one lacks. A default stands in for one. */
function replaceUndefinedFields(entity: Entity, columns: ChosenColumn[]): ChosenColumn[] {
  const isUndefined = ({ field }: ChosenColumn) => field?.startsWith(CUSTOM_PREFIX) && !findField(entity.fields, field);
  const needed = new Set(
    columns.filter((column) => isUndefined(column) && column.default === undefined).map(({ field }) => field),
  );
  if (needed.size > 0) {
    const cause = `These custom fields are not defined for ${entity.name}: ${[...needed].join(", ")}.`;
    const advice = withCure(
      cause,
      "defineColumns",
      "Check the spelling, define each with fieldDefinitionCreate, or give its column a default.",
    );
    throw refusal("NOT_FOUND", advice);
  }
  return columns.map((column) =>
    isUndefined(column) ? { name: column.name ?? column.field, default: column.default } : column,
  );
}

/** Checks the options against the entity and the actor's rights, with no database. */
export function planExport(
  entity: Entity,
  actor: Actor,
  options: ExportOptions,
  customer: string | null,
  cellBytes: number,
) {
  authorize(actor, entity.source.read);
  const stored = entity.fields.filter(isStored);
  const named = (name: string, option: string) => {
    const field = fieldNamed(stored, name, option);
    if (field.read) authorize(actor, field.read);
    return field;
  };
  const chosen = chosenColumns(entity, actor, options);
  const known = replaceUndefinedFields(entity, chosen);
  const isStoodInFor = (name: string) => chosen.some(({ field }, index) => field === name && !known[index]?.field);
  const rules = (options.replacements ?? [])
    .filter((rule) => !isStoodInFor(rule.field))
    .map((rule) => ({ ...rule, field: named(rule.field, "replacements").name }));
  const columns = known.map((column): Column => {
    const field = column.field === undefined ? null : named(column.field, options.customXml ? "customXml" : "columns");
    const rewrite = compileReplacements(
      rules.filter((rule) => rule.field === field?.name),
      cellBytes,
    );
    return { ...column, name: column.name ?? field?.name ?? "", field, rewrite };
  });
  const names = columns.map(({ name }) => name);
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw refusal("TAKEN", `Two columns are called "${repeated}". Give one another name.`);

  const isNamedById = entity.hasSecretKey || !stored.some(({ isKey }) => isKey);
  const naming = stored.filter((field) => (isNamedById ? field.name === "id" : field.isKey));
  const fields = [...columns.map(({ field }) => field), ...(columns.some((column) => column.required) ? naming : [])];
  return {
    writer: createTableWriter(entity.name, names, options),
    query: exportQuery({ entity, actor, options, customer, named, fields }),
    /** Makes the values to write from the cells that the query gives. */
    toValues: (batches: AsyncIterable<unknown[][]>) => finalValues(batches, columns),
  };
}
