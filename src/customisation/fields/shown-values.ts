import type { CustomisableKind, CustomValues } from "../../platform/records/custom-values.js";
import { groupBy } from "../../runtime/group-by.js";
import { itemPathIn, valueOf } from "./custom-field.js";
import type { ShownFields } from "./custom-fields.js";
import type { ItemPath } from "./item-path.js";

export interface ShownValue {
  key: string;
  label: string;
  type: string;
  text: string;
  url: string | null;
  /** A download to offer in place of the text, if the visitor may see it. */
  item: ItemPath | null;
}

export interface VariantChoice<Item> {
  key: string;
  label: string;
  editions: { name: string; items: Item[] }[];
}

/** A record's public values, except those that a page shows as a choice or as an input. */
export function shownValues(fields: ShownFields, kind: CustomisableKind, values: CustomValues): ShownValue[] {
  return fields.of(kind).flatMap((field) => {
    const { key, label, type, fieldType } = field;
    const value = valueOf(values, key);
    if (!field.public || value === undefined || fieldType?.marksEditions || fieldType?.filledByCustomer) return [];
    return [{ key, label, type, ...fields.render(field, value), item: itemPathIn(field, value) }];
  });
}

/** Sorts a release's items into editions, in the order of the field's options. An item joins the first choice it can. */
export function variantChoices<Item extends { custom: CustomValues }>(
  fields: ShownFields,
  items: Item[],
): { choices: VariantChoice<Item>[]; others: Item[] } {
  const choices: VariantChoice<Item>[] = [];
  let others = items;
  for (const field of fields.of("item").filter((field) => field.public && field.fieldType?.marksEditions)) {
    if (field.control?.kind === "item") continue;
    const groups = groupBy(others, (item) => valueOf(item.custom, field.key));
    others = groups.get(undefined) ?? [];
    const editions = [...new Set([...(field.control?.options ?? []), ...groups.keys()])].flatMap((value) => {
      const members = groups.get(value);
      return value === undefined || !members ? [] : [{ name: fields.render(field, value).text, items: members }];
    });
    if (editions.length > 0) choices.push({ key: field.key, label: field.label, editions });
  }
  return { choices, others };
}
