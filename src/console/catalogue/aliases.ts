import slugify from "@sindresorhus/slugify";
import type { SelectOption } from "../parts/wording";

/** As the server makes a category's alias. */
export const aliasFromTitle = (title: string) => slugify(title, { decamelize: false }).slice(0, 100).replace(/-$/, "");

/** The records that have this title, in any letter case. Each record's value is its alias. */
export function withTitle(records: SelectOption<string>[], typed: string): SelectOption<string>[] {
  return records.filter(({ label }) => label.toLowerCase() === typed.trim().toLowerCase());
}

/**
 * The alias for what was typed, which may be an alias, a record's title, or the title of a new one. A title that
 * several records have is left as it is, since a guess could put a file into the wrong product.
 */
export function aliasFor(records: SelectOption<string>[], typed: string): string {
  const text = typed.trim();
  if (records.some(({ value }) => value === text)) return text;
  const [match, ...others] = withTitle(records, text);
  if (match) return others.length === 0 ? match.value : text;
  return /^[a-z0-9-]*$/.test(text) ? text : aliasFromTitle(text) || text;
}

/** The titles, and the alias in place of a title that would name several records, or another one. */
export function suggestionsFor(records: SelectOption<string>[]): string[] {
  return [...new Set(records.map(({ value, label }) => (aliasFor(records, label) === value ? label : value)))];
}
