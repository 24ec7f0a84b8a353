import type { LevelBundles } from "../../licensing/level-bundles.js";
import { isBuiltIn } from "../../licensing/level-references.js";
import { groupBy } from "../../runtime/group-by.js";
import { allOf } from "../../runtime/text.js";
import { listed } from "../listed.js";
import type { ItemGroup } from "./item-groups.js";
import type { Levels } from "./levels.js";
import type { Run } from "./run.js";

const quoted = (aliases: string[]) => allOf(aliases.map((alias) => `"${alias}"`));

/** Names the access level of each view level, and the entitlements that open each item. */
export function reportLevels({ extract, report }: Run, levels: Levels, itemGroups: ItemGroup[], bundles: LevelBundles) {
  for (const { id, title, lackedBy } of extract.levels) {
    const alias = levels.get(id) ?? "";
    const included = [...(bundles.get(alias) ?? [])].filter((other) => other !== alias);
    const sentences = [
      `View level ${id}${title && ` (${title})`} is the ${isBuiltIn(alias) ? "built-in " : ""}access level "${alias}".`,
      included.length > 0 && `It includes ${quoted(included)}.`,
      lackedBy.length > 0 &&
        `It needs an entitlement, since "registered" would also let in these users, who have a key but not the level: ${listed(lackedBy)}.`,
    ];
    report.accessLevels.push(sentences.filter(Boolean).join(" "));
  }

  function describeNeededLevels({ accessLevels }: ItemGroup): string {
    let needed = [...new Set(accessLevels)].filter((level) => !isBuiltIn(level)).sort();
    for (const level of needed) {
      if (needed.some((other) => other !== level && bundles.get(other)?.has(level))) {
        needed = needed.filter((other) => other !== level);
      }
    }
    return quoted(needed);
  }

  for (const [needed, groups] of groupBy(itemGroups, describeNeededLevels)) {
    if (!needed) continue;
    const items = groups.flatMap((group) => group.items);
    const newest = items.reduce((a, b) => (a.id > b.id ? a : b)).name;
    report.newBuyers.push(`${needed} for ${items.length === 1 ? newest : `${items.length} items, such as ${newest}`}.`);
  }
}
