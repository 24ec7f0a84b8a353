import type { Db } from "../platform/db/database.js";
import { accessLevels } from "../platform/db/tables/access.js";

/** For each access level, the levels that it opens: itself, those it includes, and so on. */
export type LevelBundles = ReadonlyMap<string, ReadonlySet<string>>;

export function expandBundles(levels: Iterable<{ alias: string; includes: string[] }>): LevelBundles {
  const included = new Map([...levels].map((level) => [level.alias, level.includes]));
  const opened = (alias: string) => {
    const found = new Set([alias]);
    // A set's loop also visits what is added during it.
    for (const level of found) for (const next of included.get(level) ?? []) found.add(next);
    return found;
  };
  return new Map([...included.keys()].map((alias) => [alias, opened(alias)]));
}

export async function loadBundles(db: Db): Promise<LevelBundles> {
  return expandBundles(await db.select().from(accessLevels));
}
