import type { arsMenuItems } from "../../platform/db/tables/ars.js";
import { groupBy } from "../../runtime/group-by.js";

export type MenuItem = typeof arsMenuItems.$inferSelect;

/** A URL may have a folder, a language or both before a menu item's path. */
const MAX_LEADING_SEGMENTS = 4;

/** The menu items of the Joomla site that ran ARS, as Joomla's router finds them. */
export class Menu {
  private readonly byId: Map<number | null, MenuItem>;
  private readonly byPath: Map<string, MenuItem[]>;
  private readonly homes: MenuItem[];
  private readonly depth: number;

  constructor(items: MenuItem[]) {
    this.byId = new Map(items.map((item) => [item.menuId, item]));
    this.byPath = groupBy(items, (item) => item.path);
    this.homes = items.filter((item) => item.home);
    this.depth = items.reduce((deepest, { path }) => Math.max(deepest, path.split("/").length), 0);
  }

  withId(id: number): MenuItem | undefined {
    return this.byId.get(id);
  }

  /** The item whose path comes first in `segments`, the longest of those, and the segments after it. */
  find(segments: string[], language: string, { atStartOnly }: { atStartOnly: boolean }) {
    for (let start = 0; start <= (atStartOnly ? 0 : MAX_LEADING_SEGMENTS); start++) {
      for (let end = Math.min(segments.length, start + this.depth); end > start; end--) {
        const items = this.byPath.get(segments.slice(start, end).join("/")) ?? [];
        const item = inLanguage(items, segments[start - 1] ?? language);
        if (item) return { item, rest: segments.slice(end) };
      }
    }
    return undefined;
  }

  /** Joomla leaves the front page's own path out of the URLs below it. */
  findHome(segments: string[], language: string) {
    const [first = "", ...others] = segments;
    const isPrefix = this.homes.some((item) => item.language === first) || /^[a-z]{2}(-[a-z]{2})?$/.test(first);
    const item = inLanguage(this.homes, isPrefix ? first : language);
    return item && { item, rest: isPrefix ? others : segments };
  }
}

function inLanguage(items: MenuItem[], language: string): MenuItem | undefined {
  return items.find((item) => item.language === language) ?? items.find((item) => !item.language) ?? items[0];
}
