import type { Aliased } from "../../platform/records/former-aliases.js";
import { groupBy } from "../../runtime/group-by.js";
import type { Field } from "../entities/entity.js";
import type { MergeRow } from "./merge-row.js";

type Titled = Aliased & { title: string };

export const titleKey = (title: string) => title.normalize().toLowerCase().replace(/\s+/g, " ");

/** Finds a category, a stream or an access level by its alias, a former alias or its title. */
export class AliasDirectory {
  private readonly byAlias: Map<string, Titled[]>;
  private readonly byTitle: ReadonlyMap<string, Titled[]>;

  constructor(records: Titled[]) {
    this.byAlias = new Map(
      records.flatMap((record) => [record.alias, ...record.formerAliases].map((alias) => [alias, [record]])),
    );
    this.byTitle = groupBy(records, (record) => titleKey(record.title));
  }

  /** Gives the row the record's id or alias, or refuses it where there are several. False where there is none. */
  resolve(name: string, row: MergeRow, field: Field, by: "id" | "alias" = "id"): boolean {
    const found =
      this.byAlias.get(name) ?? this.byTitle.get(titleKey(name)) ?? this.byAlias.get(name.toLowerCase()) ?? [];
    if (found.length === 1) row.properties[field.property] = found[0]?.[by];
    if (found.length > 1) {
      const aliases = found.map(({ alias }) => alias).join(", ");
      row.refuse("AMBIGUOUS", field.name, `Several have this title. Write the alias of one: ${aliases}.`);
    }
    return found.length > 0;
  }
}
