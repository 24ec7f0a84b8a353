/** A Download ID where Joomla and our own links put it: last in the query, or just before `dummy`. */
const KEY_AT_END = /([\w:-]{1,200})(&dummy=my\.\w+)?$/y;
const NAME = "dlid=";

/** Caches of URLs keep no longer pattern, and no more of them, because anyone can make up URLs. */
export const MAX_PATTERN_LENGTH = 300;
export const MAX_PATTERNS = 20_000;

/** All sites' URLs for one feed or file have the same `pattern`. A space stands for the key, since no URL can hold one. */
export function splitUrl(url: string): { pattern: string; key?: string } {
  const at = url.lastIndexOf(NAME);
  const queryAt = url.indexOf("?");
  if (queryAt < 0 || at <= queryAt || (url[at - 1] !== "?" && url[at - 1] !== "&")) return { pattern: url };
  KEY_AT_END.lastIndex = at + NAME.length;
  const match = KEY_AT_END.exec(url);
  return match ? { pattern: `${url.slice(0, at + NAME.length)} ${match[2] ?? ""}`, key: match[1] } : { pattern: url };
}
