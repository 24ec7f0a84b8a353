// An alias is part of URLs that sit on customers' sites for good, so a former one keeps answering and stays reserved.
import slugify from "@sindresorhus/slugify";
import { alias } from "../platform/records/field-schemas.js";
import { formerAliases, keepFormerAliases, type Aliased } from "../platform/records/former-aliases.js";
import type { PendingRecord } from "../platform/records/record-kind.js";

export const aliasFields = { alias: alias.optional(), formerAliases };

export function aliasFromTitle(title: string): string {
  return slugify(title, { decamelize: false }).slice(0, 100).replace(/-$/, "");
}

export function answersTo(record: Aliased, alias: string): boolean {
  return record.alias === alias || record.formerAliases.includes(alias);
}

/** Every alias that these records have or had. */
export function takenAliases(records: { alias: string; formerAliases?: string[] }[]): Set<string> {
  return new Set(records.flatMap(({ alias, formerAliases = [] }) => [alias, ...formerAliases]));
}

/** The first of the wanted aliases that is free, or else the last with a number. */
export function freeAlias(wanted: string[], taken: ReadonlySet<string>): string {
  const isFree = (alias: string) => !taken.has(alias);
  let alias = wanted.find(isFree);
  for (let number = 2; alias === undefined; number++) alias = [`${wanted.at(-1)}-${number}`].find(isFree);
  return alias;
}

/** Makes missing aliases from titles, remembers replaced ones, and refuses any that another record holds or held. */
export function assignAliases<Row extends Aliased>(
  batch: PendingRecord<Row, { alias?: string }>[],
  stored: Aliased[],
  noun: string,
  titleOf: (row: Row) => string,
): void {
  for (const pending of batch) {
    const { before, input, row } = pending;
    row.alias = input.alias ?? before?.alias ?? aliasFromTitle(titleOf(row));
    if (!row.alias) {
      pending.refuse("REQUIRED", "alias", "No alias can be made from this title. Give one, of a-z, 0-9 and -.");
    }
  }
  keepFormerAliases(
    batch.filter(({ row }) => row.alias),
    stored,
    noun,
  );
}
