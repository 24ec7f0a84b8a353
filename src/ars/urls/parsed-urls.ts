import { CUT_OUT, MAX_PATTERN_LENGTH, MAX_PATTERNS, splitUrl } from "../../delivery/key-in-url.js";
import type { Query } from "../../delivery/offers/site-query.js";
import type { Menu } from "./menu.js";
import { parseArsUrl, type ArsTarget } from "./parse-url.js";

type ParsedUrl = { target: ArsTarget; query: Query; hasRoute: boolean };

/** Reading an ARS URL costs more than deciding on its download, so it is done once for all sites' keys and hosts. */
export class ParsedUrls {
  private readonly byPattern = new Map<string, ParsedUrl>();
  private menu: Menu | undefined;

  read(url: string, menu: Menu, isRouted: (path: string) => boolean): ParsedUrl | undefined {
    if (menu !== this.menu || this.byPattern.size >= MAX_PATTERNS) this.byPattern.clear();
    this.menu = menu;
    const { pattern, dlid, site } = splitUrl(url);
    const parsed = this.byPattern.get(pattern) ?? this.parse(pattern, menu, isRouted);
    if (!parsed || !(dlid ?? site)) return parsed;
    const query = { ...parsed.query };
    if (dlid && query.dlid === CUT_OUT) query.dlid = dlid;
    if (site && query.site === CUT_OUT) query.site = site;
    return { target: parsed.target, query, hasRoute: parsed.hasRoute };
  }

  private parse(pattern: string, menu: Menu, isRouted: (path: string) => boolean): ParsedUrl | undefined {
    const hasRoute = isRouted(pattern.replace(/\?.*/s, ""));
    const found = parseArsUrl(pattern, menu, { hasRoute });
    if (!found) return undefined;
    const parsed = { ...found, hasRoute };
    // A signed link, or a key or a host that stayed in the pattern, is one customer's alone.
    const isShared = !found.query.link && !found.query.dlid?.trim() && !found.query.site?.trim();
    if (isShared && pattern.length <= MAX_PATTERN_LENGTH) this.byPattern.set(pattern, parsed);
    return parsed;
  }
}
