import "reflect-metadata";
import { registerEnumType } from "type-graphql";

const nameOf = (value: string) =>
  value
    .replace(/([a-z])([A-Z])/g, "$1_$2")
    .replace(/[-.]/g, "_")
    .toUpperCase();

/**
 * An enum, from each value as services know it to its description: `missing-key` and `releasedAt` are
 * `MISSING_KEY` and `RELEASED_AT` outside. `names` overrides that.
 */
export function enumOf<Value extends string>(
  name: string,
  description: string,
  values: Record<Value, string>,
  names: Partial<Record<NoInfer<Value>, string>> = {},
): Record<string, Value> {
  const entries = (Object.keys(values) as Value[]).map((value) => [names[value] ?? nameOf(value), value] as const);
  const members = Object.fromEntries(entries);
  const valuesConfig = Object.fromEntries(entries.map(([member, value]) => [member, { description: values[value] }]));
  registerEnumType(members, { name, description, valuesConfig });
  return members;
}
