// The filters of a public page. They work on the records that the page may show, so they tell nothing of any other.
import type { CustomisableKind, CustomValues } from "../../platform/records/custom-values.js";
import { itemPathIn, valueOf, type CustomField } from "./custom-field.js";
import type { ShownFields } from "./custom-fields.js";
import { plainValues, type FieldValue } from "./value-schemas.js";

interface SpecificationInput {
  /** The name of its query parameter. */
  name: string;
  label: string;
  /** Which bound of a range it is. */
  end?: "min" | "max";
  type: "select" | "number" | "date";
  /** Empty when the visitor chose nothing. */
  value: string;
  options: { value: string; text: string }[];
}

export interface SpecificationFilter {
  key: string;
  label: string;
  inputs: SpecificationInput[];
}

type Query = Readonly<Record<string, unknown>>;
type Criterion = { input: SpecificationInput; admits: (value: FieldValue) => boolean };

const byText = new Intl.Collator("en", { numeric: true }).compare;

function chosenIn(query: Query, name: string): string {
  const chosen: unknown = [query[name]].flat().at(-1);
  return typeof chosen === "string" ? chosen.trim() : "";
}

/** A bound that is no number or date is ignored, like any query parameter that means nothing. */
function range({ key, label }: CustomField, type: "number" | "date", query: Query): Criterion[] {
  return (["min", "max"] as const).map((end) => {
    const name = `custom.${key}.${end}`;
    const bound = plainValues[type].safeParse(chosenIn(query, name)).data ?? "";
    return {
      input: { name, label, end, type, value: String(bound), options: [] },
      admits: (value) => (end === "min" ? value >= bound : value <= bound),
    };
  });
}

function choice(fields: ShownFields, field: CustomField, held: Set<FieldValue>, query: Query): Criterion {
  const name = `custom.${field.key}`;
  const chosen = chosenIn(query, name);
  const values =
    field.control?.options?.filter((option) => held.has(option)) ??
    [...held].sort((a, b) => byText(String(a), String(b)));
  const options = values.map((value) => ({ value: String(value), text: fields.render(field, value).text }));
  // An old link may ask for a value that nothing has any more. The form must still show why the list is empty.
  if (chosen !== "" && !options.some(({ value }) => value === chosen)) options.push({ value: chosen, text: chosen });
  return {
    input: { name, label: field.label, type: "select", value: chosen, options },
    admits: (value) => String(value) === chosen,
  };
}

/** A filter for each public, searchable field that some of the records have, and the records that the query leaves. */
export function specifications<Shown extends { custom: CustomValues }>(
  fields: ShownFields,
  kind: CustomisableKind,
  records: Shown[],
  query: Query,
): { filters: SpecificationFilter[]; matching: Shown[]; isFiltered: boolean } {
  const filters: SpecificationFilter[] = [];
  let matching = records;
  for (const field of fields.of(kind).filter((field) => field.public && field.searchable)) {
    const { key, label, valueType } = field;
    const held = new Set(records.flatMap((record) => valueOf(record.custom, key) ?? []));
    // Its options would name items that the visitor may not see.
    if (field.control?.kind === "item" || [...held].some((value) => itemPathIn(field, value))) continue;
    const criteria =
      valueType === "number" || valueType === "date"
        ? range(field, valueType, query)
        : [choice(fields, field, held, query)];
    const chosen = criteria.filter(({ input }) => input.value !== "");
    if (held.size > 0 || chosen.length > 0) filters.push({ key, label, inputs: criteria.map(({ input }) => input) });
    for (const { admits } of chosen) {
      matching = matching.filter((record) => {
        const value = valueOf(record.custom, key);
        return value !== undefined && admits(value);
      });
    }
  }
  return { filters, matching, isFiltered: matching !== records };
}
