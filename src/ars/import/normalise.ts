// ARS checks little, so its records may hold what ours can't. Each function gives the nearest value that they can.
import { aliasFromTitle, freeAlias } from "../../catalogue/aliases.js";
import { joomlaLimits } from "../../joomla/identity.js";
import { VERSION_SYNTAX } from "../../joomla/version.js";
import { cutTo } from "../../runtime/text.js";

export function clipped(text: string, length: number): string {
  return cutTo(text.trim(), length);
}

/** The first of `base`, `base-2`, `base-3`, … that is free. It is then taken. */
export function claimAlias(taken: Set<string>, ...sources: string[]): string {
  const base = (sources.map(aliasFromTitle).find(Boolean) ?? "ars").slice(0, 90);
  const alias = freeAlias([base], taken);
  taken.add(alias);
  return alias;
}

/** Ways to write a version, best first. PHP reads every separator alike, so Joomla ranks them all the same. */
export function spellingsOf(version: string): string[] {
  const given = version.trim();
  const joined = VERSION_SYNTAX.test(given) ? given : given.replace(/[^0-9A-Za-z.]+/g, "-");
  const short = joined.slice(0, joomlaLimits.version).replace(/^[^0-9A-Za-z]+|[^0-9A-Za-z]+$/g, "");
  const best = /\d/.test(short) ? short : `${short.slice(0, joomlaLimits.version - 2) || "0"}.0`;
  return [best, ...["-", "_", "+"].map((mark) => best.replace(/[._+-](?=[0-9A-Za-z]+$)/, mark))];
}
