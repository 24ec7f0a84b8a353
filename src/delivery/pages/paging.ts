import { range } from "es-toolkit";
import type { Query } from "../offers/site-query.js";

/** How many numbers stand on each side of the current page's. */
const NEIGHBOURS = 2;

/** `?a=b` for those that have a value, and otherwise nothing. */
export function queryString(query: Record<string, string | undefined>): string {
  const text = new URLSearchParams(Object.entries(query).filter((pair): pair is [string, string] => Boolean(pair[1])));
  return text.size > 0 ? `?${text.toString()}` : "";
}

/** One page of a list, with links that keep `kept`, the search or the filters. Undefined for a page that doesn't exist. */
export function pageOf<Entry>(all: Entry[], size: number, wanted: string | undefined, url: string, kept: Query) {
  const number = wanted ? Number(/^[1-9]\d*$/.exec(wanted)?.[0]) : 1;
  const count = Math.max(1, Math.ceil(all.length / size));
  if (!(number <= count)) return undefined;

  const urlOf = (page: number) => url + queryString({ ...kept, page: page > 1 ? String(page) : "" });
  const near = range(Math.max(1, number - NEIGHBOURS), Math.min(count, number + NEIGHBOURS) + 1);
  const listed = [...new Set([1, ...near, count])];
  return {
    entries: all.slice((number - 1) * size, number * size),
    paging: {
      number,
      count,
      total: all.length,
      url: urlOf(number),
      previousUrl: number > 1 ? urlOf(number - 1) : null,
      nextUrl: number < count ? urlOf(number + 1) : null,
      pages: listed.map((page, index) => ({
        number: page,
        url: urlOf(page),
        followsGap: page - (listed[index - 1] ?? 0) > 1,
      })),
    },
  };
}

/** Like `pageOf`, with the last page for one that doesn't exist, as after a page's only entry was deleted. */
export function pageOrLast<Entry>(all: Entry[], size: number, wanted: string | undefined, url: string, kept: Query) {
  const last = String(Math.max(1, Math.ceil(all.length / size)));
  return pageOf(all, size, wanted, url, kept) ?? pageOf(all, size, last, url, kept);
}
