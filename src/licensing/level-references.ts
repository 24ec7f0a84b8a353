import { sql, type SQL } from "drizzle-orm";
import type { PgColumn } from "drizzle-orm/pg-core";
import { withCure } from "../platform/records/cures.js";
import type { Db } from "../platform/db/database.js";
import { accessLevels } from "../platform/db/tables/access.js";
import { lookedUp } from "../platform/records/conditions.js";
import { requiredText } from "../platform/records/field-schemas.js";
import type { PendingRecord, Write } from "../platform/records/record-kind.js";

export const PUBLIC = "public";
export const REGISTERED = "registered";

export function isBuiltIn(alias: string): boolean {
  return alias === PUBLIC || alias === REGISTERED;
}

/** An access level, named by its alias. */
export const levelAlias = requiredText(100).toLowerCase();

export function unknownLevelMessage(alias: string) {
  return withCure(
    `No access level has the alias "${alias}".`,
    "createLevel",
    "An admin creates one with accessLevelCreate.",
  );
}

/** Each alias that a level has or had, with the one that it has now. */
export function currentAliases(levels: { alias: string; formerAliases: string[] }[]): Map<string, string> {
  return new Map(levels.flatMap(({ alias, formerAliases }) => [alias, ...formerAliases].map((name) => [name, alias])));
}

export async function loadCurrentAliases(db: Db): Promise<Map<string, string>> {
  return currentAliases(await db.select().from(accessLevels));
}

export function currentAliasOf(alias: string): SQL {
  return sql`coalesce((select alias from ${accessLevels} where ${alias} = any(former_aliases)), ${alias})`;
}

export const levelTitleOf = (column: PgColumn) => lookedUp(accessLevels.title, accessLevels.alias, column);

/** True where the column holds the level that has or had this alias. */
export function isLevel(column: PgColumn, alias: string): SQL {
  return sql`${column} = ${currentAliasOf(alias)}`;
}

/** Refuses each record whose level doesn't exist, and replaces a former alias with today's. */
export async function checkLevelReferences<Field extends string = "accessLevel">(
  write: Write,
  batch: PendingRecord<Record<NoInfer<Field>, string | null>, unknown>[],
  field = "accessLevel" as Field,
) {
  const referring = batch.filter((pending) => pending.changes(field) && !isBuiltIn(pending.row[field] ?? PUBLIC));
  if (referring.length === 0) return;
  const known = await loadCurrentAliases(write.tx);
  for (const pending of referring) {
    const alias = pending.row[field] ?? PUBLIC;
    const current = known.get(alias);
    if (current) pending.row[field] = current;
    else pending.refuse("NOT_FOUND", field, unknownLevelMessage(alias));
  }
}
