import { looseName, nearestName, suggestName } from "./names.js";
import type { ImportOptions } from "./options.js";
import { refusal } from "./refusal.js";

type ColumnRule = NonNullable<ImportOptions["columns"]>[number];

export type ColumnUse<Field> =
  | { use: "field"; field: Field; rule?: ColumnRule }
  | { use: "skip" }
  /** `decidesAccess` is set where the column looks like a purchase's status or its end. */
  | { use: "unknown"; suggestion: string | null; decidesAccess?: boolean };

const STATUS_WORDS =
  /\b(status|statut|estado|stato)|status\b|^(is )?(state|active|paid|published|enabled|disabled|refunded|cancell?ed)$|\b(subscription|order|payment|licen[cs]e) state\b/;
const END_WORDS =
  /\b(ends?|ended|ending|enddate|until|till|thru|through|to date|date to|(valid|paid|active) to|next (payment|bill\w*|charge)|renews|renewal (date|at|on)|ende|bis)\b|expir|ablauf/;
// The end of a trial or a card, and a switch that says whether a subscription will be renewed.
const OTHER_ENDS = /\b(trial|card|cancel at period end)\b/;

/** The field of a purchase that a header sounds like, where passing over it could give access by accident. */
function accessFieldLike(header: string): "status" | "expires_at" | null {
  const words = header
    .slice(0, 200)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .toLowerCase()
    .replace(/[^\p{L}]+/gu, " ")
    .trim();
  if (STATUS_WORDS.test(words)) return "status";
  return END_WORDS.test(words) && !OTHER_ENDS.test(words) ? "expires_at" : null;
}

/** Finds a field however its name is spelled. `option` says where the name was given. */
export function fieldNamed<Field extends { name: string }>(
  fields: readonly Field[],
  name: string,
  option: string,
): Field {
  const field = findField(fields, name);
  if (field) return field;
  const names = fields.map((each) => each.name);
  throw refusal("NOT_FOUND", `${option} names "${name}", which is not a field. ${suggestName(name, names)}`);
}

export function findField<Field extends { name: string }>(fields: readonly Field[], name: string): Field | undefined {
  return (
    fields.find((field) => field.name === name) ?? fields.find((field) => looseName(field.name) === looseName(name))
  );
}

/** The names that a header may have, for telling it from a title. */
export function knownNames(fields: readonly { name: string }[], { columns = [] }: ImportOptions): Set<string> {
  return new Set([...fields, ...columns].flatMap(({ name }) => looseName(name ?? "") || []));
}

/** The entry of the option `columns` that is about a column. Skipping an object in JSON skips all that is in it. */
function ruleFor(rules: ColumnRule[], name: string, position: number): ColumnRule | undefined {
  // A record may have both customer_id and customer.id.
  const spelling = (text: string) =>
    text
      .split(/(?<=\w)\.(?=\w)/)
      .map(looseName)
      .join(".");
  const loose = spelling(name);
  return (
    rules.find((rule) => rule.position === position) ??
    rules.find((rule) => rule.name === name) ??
    rules.find((rule) => loose !== "" && spelling(rule.name ?? "") === loose) ??
    rules.find((rule) => rule.skip && name.startsWith(`${rule.name}.`))
  );
}

/** Says what a column is for: as the options map it by position or by name, or else as its name says. */
export function useOfColumn<Field extends { name: string; isImported: boolean }>(
  fields: readonly Field[],
  { columns = [], skipUnknownColumns }: ImportOptions,
  name: string,
  position: number,
): ColumnUse<Field> {
  const rule = ruleFor(columns, name, position);
  if (rule?.field !== undefined) return { use: "field", field: fieldNamed(fields, rule.field, "columns"), rule };
  if (rule) return { use: "skip" };
  const field = findField(fields, name);
  if (field) return { use: "field", field };
  const names = fields.filter((each) => each.isImported).map((each) => each.name);
  const accessField = names.includes("expires_at") ? accessFieldLike(name) : null;
  if (accessField) return { use: "unknown", suggestion: accessField, decidesAccess: true };
  const loose = looseName(name);
  if (skipUnknownColumns || loose === "skip") return { use: "skip" };
  // A shop's export names its customers by a column of email addresses, which no spelling would lead to `customer`.
  const namesCustomer = loose.includes("mail") && names.includes("customer");
  return { use: "unknown", suggestion: namesCustomer ? "customer" : nearestName(name, names) };
}
