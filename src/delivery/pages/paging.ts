import type { Query } from "../offers/site-query.js";

/** One page of a list, with links that keep `kept`, the search or the filters. Undefined for a page that doesn't exist. */
export function pageOf<Entry>(all: Entry[], size: number, wanted: string | undefined, url: string, kept: Query) {
  const number = wanted ? Number(/^[1-9]\d*$/.exec(wanted)?.[0]) : 1;
  const count = Math.max(1, Math.ceil(all.length / size));
  if (!(number <= count)) return undefined;

  const urlOf = (page: number) => {
    const query = new URLSearchParams(
      Object.entries({ ...kept, page: page > 1 ? String(page) : "" }).filter(([, value]) => value),
    ).toString();
    return query ? `${url}?${query}` : url;
  };
  return {
    entries: all.slice((number - 1) * size, number * size),
    paging: {
      number,
      count,
      total: all.length,
      url: urlOf(number),
      previousUrl: number > 1 ? urlOf(number - 1) : null,
      nextUrl: number < count ? urlOf(number + 1) : null,
    },
  };
}
