const PLAIN_VALUE = /[\w:.-]{1,253}(?=&|$)/y;

/** Stands for a value in a pattern. No URL can hold a space. */
export const CUT_OUT = " ";

/** Caches of URLs keep no longer pattern, and no more of them, because anyone can make up URLs. */
export const MAX_PATTERN_LENGTH = 300;
export const MAX_PATTERNS = 20_000;

/** The last value of a parameter, if it needs no decoding, and the URL without it. */
function cutOut(url: string, nameAndSign: string): [rest: string, value?: string] {
  const queryAt = url.indexOf("?");
  const at = queryAt < 0 ? -1 : url.lastIndexOf(nameAndSign);
  if (at <= queryAt || (at > queryAt + 1 && url[at - 1] !== "?" && url[at - 1] !== "&")) return [url];
  const start = at + nameAndSign.length;
  PLAIN_VALUE.lastIndex = start;
  if (!PLAIN_VALUE.test(url)) return [url];
  const end = PLAIN_VALUE.lastIndex;
  return [url.slice(0, start) + CUT_OUT + url.slice(end), url.slice(start, end)];
}

/** All sites' URLs for one feed or file have the same `pattern`, whatever their Download ID and their host. */
export function splitUrl(url: string): { pattern: string; dlid?: string; site?: string } {
  const [withoutKey, dlid] = cutOut(url, "dlid=");
  const [pattern, site] = cutOut(withoutKey, "site=");
  return { pattern, dlid, site };
}
